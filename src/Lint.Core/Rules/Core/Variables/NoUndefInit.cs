namespace Lint.Rules.Core;

[Rule("no-undef-init", RuleType.Suggestion, "Reports variables that are initialized to undefined.",
    Fixable = Fixable.Code)]
[Example("let selection = undefined;", "let selection;")]
internal sealed class NoUndefInit : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclarator>(node =>
    {
        if (node.Init is not Identifier { Name: "undefined" } init || context.Scopes.IsDeclared(init))
            return;
        if (node.Parent is not VariableDeclaration { Kind: "var" or "let" } declaration)
            return;

        // A var keeps its value from the last round of a loop.
        var losesComment = context.Tree.HasComments(node.Id.End, node.End);
        var canFix = declaration.Kind == "let" && node.Id is Identifier && !losesComment;
        context.Report(node, "unnecessaryUndefinedInit",
            $"'{node.Id.Text}' starts as undefined anyway. Remove the initializer.")
            .WithFix(canFix ? Fix.Remove(node.Id.End, node.End) : null);
    });
}
