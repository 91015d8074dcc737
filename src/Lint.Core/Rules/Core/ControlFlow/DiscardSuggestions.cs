namespace Lint.Rules.Core;

/// <summary>Suggestions that keep an expression and stop a function from returning its value.</summary>
internal static class DiscardSuggestions
{
    public static void SuggestVoid(this Finding finding, Node value)
    {
        var needsParens = Precedence.Of(value) < Precedence.Unary && !value.IsBetweenParens;
        var keyword = value.TokenBeforeParens;
        var space = keyword.Is("return") && keyword.End == keyword.TokenAfter.Start ? " " : "";
        finding.Suggest("prependVoid", "Put 'void' before the value.", Fix.Before(keyword.TokenAfter, $"{space}void {(needsParens ? "(" : "")}"), Fix.After(value, needsParens ? ")" : ""));
    }

    public static void SuggestBraces(this Finding finding, ArrowFunctionExpression function) =>
        finding.Suggest("wrapBraces", "Put the body in braces.", Fix.Before(function.Arrow().TokenAfter, "{"), Fix.After(function, "}"));
}
