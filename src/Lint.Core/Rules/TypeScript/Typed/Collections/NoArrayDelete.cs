namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-array-delete", RuleType.Problem, "Reports delete on an array, which leaves a hole.",
    HasSuggestions = true, Recommended = true, NeedsTypes = true)]
[Example("const sizes = [1, 2];\ndelete sizes[0];", "const sizes = [1, 2];\nsizes.splice(0, 1);")]
internal sealed class NoArrayDelete : Rule
{
    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node is not { Operator: "delete", Argument: MemberExpression member })
            return;
        if (!context.Types.ConstrainedOf(member.Object).IsAlways(type => type.IsArrayOrTuple))
            return;
        var newLine = "\n" + new string(' ', node.Column);
        var comments = string.Concat(node.CommentsInside.Select(comment => comment.Text + newLine));
        var index = member.Property is SequenceExpression ? $"({member.Property.Text})" : member.Property.Text;
        var code = $"{comments}{member.Object.Text}.splice({index}, 1)";
        context.Report(node, "noArrayDelete", "'delete' leaves a hole in the array. Use 'splice'.")
            .Suggest("useSplice", "Use 'splice'.", Fix.Replace(node, code));
    });
}
