namespace Lint.Rules.Core;

[Rule("jsx-quotes", RuleType.Layout, "Requires one kind of quotes around JSX attributes.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/jsx-quotes")]
[Option("\"prefer-double\" | \"prefer-single\"", "The kind, for values that do not hold it.")]
[Example("<a href='/home' />;", "<a href=\"/home\" />;", Jsx = true)]
internal sealed class JsxQuotes(RuleOptions options) : Rule
{
    private readonly char quote = options[0].OneOf("prefer-double", "prefer-single") == "prefer-double" ? '"' : '\'';

    public override void Register(RuleContext context) => context.On<JSXAttribute>(node =>
    {
        if (node.Value is StringLiteral value && value.Chars[0] != quote && !value.Value.Contains(quote))
            context.Report(value, "unexpected", $"Put this value in {(quote == '"' ? "double" : "single")} quotes.")
                .WithFix(Fix.Replace(value, value.Raw.Replace(value.Chars[0], quote)));
    });
}
