namespace Lint.Rules;

internal static class Reordering
{
    /// <summary>Sorts nodes by a key, leaving what is between them in place.</summary>
    public static IEnumerable<TextEdit> Sort<T>(IReadOnlyList<T> nodes, Func<T, string> keyOf) where T : Node =>
        nodes.Zip(nodes.OrderBy(keyOf, StringComparer.Ordinal), (place, node) => Fix.Replace(place, node.Text));
}
