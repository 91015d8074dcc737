namespace Lint.Syntax;

/// <summary>
/// A parsed selector in esquery's syntax, with an optional <c>:exit</c>. Immutable, so threads can share it.
/// </summary>
internal sealed class Selector
{
    private readonly SelectorPart root;

    private Selector(string text)
    {
        Text = text;
        IsExit = text.EndsWith(":exit", StringComparison.Ordinal);
        var parser = new SelectorParser(IsExit ? text[..^":exit".Length] : text);
        root = parser.Parse();
        AttributeCount = parser.AttributeCount;
        TypeCount = parser.TypeCount;
        NodeTypes = root.NodeTypes()?.Distinct().ToList();
    }

    public string Text { get; }

    public bool IsExit { get; }

    /// <summary>The only types of node that can match, or null if any can.</summary>
    public IReadOnlyList<string>? NodeTypes { get; }

    private int AttributeCount { get; }

    private int TypeCount { get; }

    /// <exception cref="SelectorException">The selector is not valid.</exception>
    public static Selector Parse(string text) => new(text);

    /// <summary>The order in which listeners on one node run: least specific first.</summary>
    public static int CompareSpecificity(Selector left, Selector right) =>
        left.AttributeCount != right.AttributeCount ? left.AttributeCount - right.AttributeCount
        : left.TypeCount != right.TypeCount ? left.TypeCount - right.TypeCount
        : string.CompareOrdinal(left.Text, right.Text);

    public bool Matches(object node, SelectorTree tree) => root.Matches(node, new SelectorScope(tree, null));
}
