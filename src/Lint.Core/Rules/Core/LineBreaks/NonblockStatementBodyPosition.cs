namespace Lint.Rules.Core;

[Rule("nonblock-statement-body-position", RuleType.Layout,
    "Says whether a body without braces starts on the line of its head.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/nonblock-statement-body-position")]
[Option("\"beside\" | \"below\" | \"any\"", "Where it starts.")]
[Option("overrides: { if, else, while, do, for }", "The same for one keyword.")]
[Example("if (done)\n  stop();", "if (done) stop();")]
internal sealed class NonblockStatementBodyPosition(RuleOptions options) : Rule
{
    private readonly Dictionary<string, string> places = new[] { "if", "else", "while", "do", "for" }.ToDictionary(
        keyword => keyword, keyword => Read(options[1]["overrides"][keyword], Read(options[0], "beside")));

    public override void Register(RuleContext context)
    {
        context.On<Loop>(node => Check(context, node.Body, node.FirstToken.Value));
        context.On<IfStatement>(node =>
        {
            Check(context, node.Consequent, "if");
            if (node.Alternate is not (null or IfStatement))
                Check(context, node.Alternate, "else");
        });
    }

    private static string Read(Option option, string fallback) =>
        option.OneOfOrNull("beside", "below", "any") ?? fallback;

    private void Check(RuleContext context, Node body, string keyword)
    {
        var (gap, beside) = (Gap.Before(body), places[keyword] == "beside");
        if (body is not BlockStatement && places[keyword] != "any" && gap.IsOnOneLine != beside)
        {
            context.Report(body, beside ? "expectNoLinebreak" : "expectLinebreak",
                $"Start this statement {(beside ? "on" : "below")} the line of its '{keyword}'.")
                .WithFix(beside ? gap.Replaced(" ") : Fix.Before(body, "\n"));
        }
    }
}
