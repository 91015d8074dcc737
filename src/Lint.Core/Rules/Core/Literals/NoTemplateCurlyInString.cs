namespace Lint.Rules.Core;

[Rule("no-template-curly-in-string", RuleType.Problem,
    "Reports ${...} in an ordinary string, where nothing is inserted.")]
[Example("greet('Hello, ${name}');", "greet(`Hello, ${name}`);")]
internal sealed class NoTemplateCurlyInString : Rule
{
    public override void Register(RuleContext context) => context.On<StringLiteral>(node =>
    {
        for (var rest = node.Value.AsSpan(); rest.IndexOf("${") is >= 0 and var start; rest = rest[(start + 2)..])
        {
            if (rest[(start + 2)..].IndexOf('}') > 0)
            {
                context.Report(node, "unexpectedTemplateExpression",
                    "'${...}' is only text in this string; use backticks.");
                return;
            }
        }
    });
}
