namespace Lint.Rules.Core;

[Rule("implicit-arrow-linebreak", RuleType.Layout,
    "Says whether an arrow function's value starts on the line of its arrow.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/implicit-arrow-linebreak")]
[Option("\"beside\" | \"below\"", "Where it starts.")]
[Example("const twice = n =>\n  n * 2;", "const twice = n => n * 2;")]
internal sealed class ImplicitArrowLinebreak(RuleOptions options) : Rule
{
    private readonly bool beside = options[0].OneOf("beside", "below") == "beside";

    public override void Register(RuleContext context) => context.On<ArrowFunctionExpression>(node =>
    {
        if (node.Body is not BlockStatement && Gap.After(node.Arrow()) is var gap && gap.IsOnOneLine != beside)
        {
            context.Report(gap.Right, beside ? "unexpected" : "expected",
                $"Start this value {(beside ? "on" : "below")} the line of its arrow.")
                .WithFix(beside ? gap.Replaced(" ") : Fix.Before(gap.Right, "\n"));
        }
    });
}
