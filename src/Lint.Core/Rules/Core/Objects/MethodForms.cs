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
        if (function is not ArrowFunctionExpression arrow)
            return Fix.Replace(key.Start, node.End, head + text[function.FindToken(function.Generator ? "*" : "function").End..function.End]);
        var first = function.Async ? function.FirstToken.TokenAfter : function.FirstToken;
        var signature = text[first.Start..arrow.Arrow().TokenBefore.End];
        var needsParens = function.Params is [var only] && only.Start == first.Start;
        return Fix.Replace(key.Start, node.End, head + (needsParens ? $"({signature})" : signature) + text[arrow.Arrow().End..function.End]);
    }

    public static TextEdit ToProperty(Property node)
    {
        var (function, key) = ((FunctionLike)node.Value, KeySpan(node));
        return Fix.Replace(node.Start, key.End, $"{node.Tree.Source.Slice(key)}: {(function.Async ? "async " : "")}function{(function.Generator ? "*" : "")}");
    }

    private static TextSpan KeySpan(Property node) => node.Computed ? node.FindToken("[").Through(node.Key.FindAfter("]")) : node.Key.Span;
}
