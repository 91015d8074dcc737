namespace Lint.Rules.Core;

[Rule("space-before-function-paren", RuleType.Layout, "Requires or forbids a space before a function's parameters.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-before-function-paren")]
[Option("\"always\" | \"never\"", "Whether there is a space.")]
[Option("anonymous, named, asyncArrow", "The same, or \"ignore\", for one kind of function.")]
[Example("function start() {}", "function start () {}")]
internal sealed class SpaceBeforeFunctionParen(RuleOptions options) : Rule
{
    private readonly bool? anonymous = Read(options[0], "anonymous");
    private readonly bool? named = Read(options[0], "named");
    private readonly bool? asyncArrow = Read(options[0], "asyncArrow");

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        var wanted = node is ArrowFunctionExpression ? (node.Async && node.FirstToken.TokenAfter.Is("(") ? asyncArrow : null)
            : node.Id is not null || node.Parent is MethodDefinition or Property { Method: true } or Property { Kind: not "init" } ? named
            : node.Generator ? null : anonymous;
        if (wanted is not { } space || Gap.Before(node.FindToken("(")) is var gap && gap.HasSpace == space)
            return;
        var comments = gap.Right.CommentsBefore;
        context.Report(space ? gap.Right.Span : gap.Span, space ? "missingSpace" : "unexpectedSpace", Spacing.Advice(space, Side.Before, "the parameters")).WithFix(
            space ? gap.Spaced(true) : comments.Exists(comment => comment.Type == TokenType.Line) ? null : Fix.Replace(gap.Span, string.Concat(comments)));
    });

    private static bool? Read(Option option, string kind) =>
        option.IsObject ? option[kind].OneOf("always", "never", "ignore") switch { "ignore" => null, var word => word == "always" } : option.IsAlways(true);
}
