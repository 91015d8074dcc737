using System.Globalization;
using System.Numerics;

namespace Lint.Syntax;

/// <summary>Shows our nodes to selectors in the shape that ESTree gives them.</summary>
internal sealed class NodeSelectorTree : SelectorTree
{
    public static readonly NodeSelectorTree Instance = new();

    public override string TypeOf(object node) => ((Node)node).Type;

    public override object? ParentOf(object node) => ((Node)node).Parent;

    public override IEnumerable<object> ChildrenOf(object node) => ((Node)node).ChildNodes;

    public override IReadOnlyList<object?>? ListHolding(object node)
    {
        var parent = ((Node)node).Parent;
        for (var i = 0; i < parent?.Fields.Length; i++)
        {
            if (parent.Fields[i].Shape == FieldShape.Children && parent.GetField(i) is Node?[] list && Array.IndexOf(list, node) >= 0)
                return list;
        }
        return null;
    }

    public override object? Property(object owner, string name) => (owner, name) switch
    {
        (Dictionary<string, object?> properties, _) => properties.GetValueOrDefault(name, Undefined),
        (not Node, _) => Undefined,
        (Node node, "type") => node.Type,
        (Node node, "parent") => node.Parent,
        (Node node, "range") => new object[] { (double)node.Start, (double)node.End },
        (Node node, "start" or "end") when !node.Tree.Options.TypeScript =>
            (double)(name == "start" ? node.Start : node.End),
        (Node node, "loc") =>
            Pair("start", Position(node.Line, node.Column), "end", Position(node.EndLine, node.EndColumn)),
        (NullLiteral, "value") => null,
        (BigIntLiteral literal, "value") => BigInteger.Parse(literal.Bigint, CultureInfo.InvariantCulture),
        (RegExpLiteral literal, "value") => Pair("source", literal.Pattern, "flags", literal.Flags),
        (RegExpLiteral literal, "regex") => Pair("pattern", literal.Pattern, "flags", literal.Flags),
        (TemplateElement element, "value") => Pair("raw", element.Raw, "cooked", element.Cooked),
        (RegExpLiteral, "pattern" or "flags") or (TemplateElement, "raw" or "cooked") => Undefined,
        (Node node, _) => Field(node, name),
    };

    private static object? Field(Node node, string name)
    {
        var fields = node.Fields;
        for (var i = 0; i < fields.Length; i++)
        {
            if (fields[i].Name == name && (!fields[i].TypeScriptOnly || node.Tree.Options.TypeScript))
                return node.GetField(i) ?? (fields[i].TypeScriptOnly || name == "directive" ? Undefined : null);
        }
        return Undefined;
    }

    private static Dictionary<string, object?> Position(double line, double column) =>
        Pair("line", line, "column", column);

    private static Dictionary<string, object?> Pair(
        string firstName, object? first, string secondName, object? second) =>
        new() { [firstName] = first, [secondName] = second };
}
