namespace Lint.Rules.Core;

/// <summary>Rewrites <c>key: function () {}</c> as <c>key() {}</c>, and back.</summary>
internal static class MethodForms
{
    public static TextEdit? ToMethod(Property node, Function function)
    {
        var (text, key) = (node.Tree.Text, KeySpan(node));
        if (node.Tree.HasComments(key.End, function.Start))
            return null;
        var head = (function.Async ? "async " : "") + (function.Generator ? "*" : "") + text[key.Start..key.End];
        var rest = function is ArrowFunctionExpression arrow
            ? WithoutArrow(arrow)
            : text[function.FindToken(function.Generator ? "*" : "function").End..function.End];
        return Fix.Replace(key.Start, node.End, head + rest);
    }

    public static TextEdit ToProperty(Property node)
    {
        var (function, key) = ((FunctionLike)node.Value, KeySpan(node));
        var keywords = (function.Async ? "async " : "") + (function.Generator ? "function*" : "function");
        return Fix.Replace(node.Start, key.End, $"{node.Tree.Source.Slice(key)}: {keywords}");
    }

    /// <summary>The parameters, in parentheses, and the body.</summary>
    private static string WithoutArrow(ArrowFunctionExpression function)
    {
        var (text, arrow) = (function.Tree.Text, function.Arrow());
        var first = function.Async ? function.FirstToken.TokenAfter : function.FirstToken;
        var signature = text[first.Start..arrow.TokenBefore.End];
        var needsParens = function.Params is [var only] && only.Start == first.Start;
        return (needsParens ? $"({signature})" : signature) + text[arrow.End..function.End];
    }

    private static TextSpan KeySpan(Property node) =>
        node.Computed ? node.FindToken("[").Through(node.Key.FindAfter("]")) : node.Key.Span;
}
