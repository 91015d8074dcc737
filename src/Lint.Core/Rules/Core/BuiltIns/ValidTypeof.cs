namespace Lint.Rules.Core;

[Rule("valid-typeof", RuleType.Problem, "Reports comparisons of typeof with a value that it never gives.",
    HasSuggestions = true, Recommended = true)]
[Option("requireStringLiterals: false", "Allows only a string literal or another typeof on the other side.")]
[Example("if (typeof name === 'strnig') greet(name);", "if (typeof name === 'string') greet(name);")]
internal sealed class ValidTypeof(RuleOptions options) : Rule
{
    private readonly bool requireLiterals = options["requireStringLiterals"].Bool();

    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node is not { Operator: "typeof", Parent: BinaryExpression comparison })
            return;
        if (!Operators.IsEquality(comparison.Operator))
            return;
        var other = comparison.Left == node ? comparison.Right : comparison.Left;
        if (other.StaticString is { } value)
        {
            if (!other.IsStringLike || !IsTypeName(value))
                context.Report(other, "invalidValue",
                    $"'typeof' never gives {Wording.Excerpt(other.Text)}. Compare with the name of a type.");
        }
        else if (context.Scopes.IsGlobal(other, "undefined"))
        {
            context.Report(other, requireLiterals ? "notString" : "invalidValue",
                "'typeof' gives a string, never undefined. Compare with \"undefined\".")
                .Suggest("suggestString", "Put 'undefined' in quotes.", Fix.Replace(other, "\"undefined\""));
        }
        else if (requireLiterals && other is not UnaryExpression { Operator: "typeof" })
        {
            context.Report(other, "notString", "Compare 'typeof' with a string literal.");
        }
    });

    private static bool IsTypeName(string text) =>
        text is "symbol" or "undefined" or "object" or "boolean" or "number" or "string" or "function" or "bigint";
}
