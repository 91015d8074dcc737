namespace Lint.Rules.Core;

[Rule("function-call-argument-newline", RuleType.Layout,
    "Says whether the arguments of a call have lines of their own.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-call-argument-newline")]
[Option("\"always\" | \"never\" | \"consistent\"", "\"consistent\" follows the first two arguments.")]
[Example("draw(x, y);", "draw(x,\n  y);")]
internal sealed class FunctionCallArgumentNewline(RuleOptions options) : Rule
{
    private readonly string mode = options[0].OneOf("always", "never", "consistent");

    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        if (node.Arguments is not [var first, var second, ..])
            return;
        var wanted = mode == "consistent" ? !first.OnSameLine(second) : mode == "always";
        foreach (var (_, next) in node.Arguments.Pairs().Where(pair => pair.Previous.OnSameLine(pair.Next) == wanted))
        {
            var gap = next.ItemBefore.Until(next);
            context.Report(gap, wanted ? "missingLineBreak" : "unexpectedLineBreak",
                wanted ? "Put this argument on a new line." : "Put this argument on the line of the one before.")
                .WithFix(next.ItemBefore.Type == TokenType.Line ? null : Fix.Replace(gap, wanted ? "\n" : " "));
        }
    });
}
