namespace Lint.Rules.Core;

/// <summary>Suggestions that keep an expression and stop a function from returning its value.</summary>
internal static class DiscardSuggestions
{
    /// <summary>What a function returns, or its body if that is an expression.</summary>
    public static IEnumerable<Node> ValuesOf(Function function, bool exceptVoid)
    {
        var values = function.Body is BlockStatement
            ? function.OwnReturns.Select(statement => statement.Argument).OfType<Node>()
            : [function.Body];
        return values.Where(value => !(exceptVoid && value is UnaryExpression { Operator: "void" }));
    }

    public static void SuggestVoid(this Finding finding, Node value)
    {
        var needsParens = Precedence.Of(value) < Precedence.Unary && !value.IsBetweenParens;
        var keyword = value.TokenBeforeParens;
        var space = keyword.Is("return") && keyword.End == keyword.TokenAfter.Start ? " " : "";
        var (open, close) = needsParens ? ("(", ")") : ("", "");
        TextEdit[] edits = [Fix.Before(keyword.TokenAfter, $"{space}void {open}"), Fix.After(value, close)];
        finding.Suggest("prependVoid", "Put 'void' before the value.", edits);
    }

    public static void SuggestBraces(this Finding finding, ArrowFunctionExpression function)
    {
        TextEdit[] edits = [Fix.Before(function.Arrow().TokenAfter, "{"), Fix.After(function, "}")];
        finding.Suggest("wrapBraces", "Put the body in braces.", edits);
    }
}
