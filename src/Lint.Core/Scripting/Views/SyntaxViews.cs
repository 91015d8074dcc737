using Jint.Native;
using Jint.Native.Object;

namespace Lint.Scripting;

/// <summary>
/// Pairs the nodes and tokens of one tree with the objects that scripts see, making each object when it is first
/// needed.
/// </summary>
/// <param name="engine">The engine that the objects belong to.</param>
/// <param name="tree">The native tree.</param>
/// <param name="hasParents">
/// False for a parser's bare result, whose nodes get their parents from whoever walks them.
/// </param>
internal sealed class SyntaxViews(ScriptEngine engine, SyntaxTree tree, bool hasParents = true)
{
    private static readonly JsObjectLayout LocationLayout = new("start", "end");
    private static readonly JsObjectLayout PositionLayout = new("line", "column");

    private readonly ObjectInstance?[] nodes = new ObjectInstance?[tree.Nodes.Length];
    private readonly Dictionary<ObjectInstance, SyntaxElement> elements = new(ReferenceEqualityComparer.Instance);
    private readonly JsValue[] slots = new JsValue[32];
    private ObjectInstance?[]? tokens;

    public ScriptEngine Engine => engine;

    public SyntaxTree Tree => tree;

    /// <summary>Plugins expect the nodes of typescript-eslint 7 or earlier.</summary>
    public bool HasOlderShapes { get; init; }

    public JsValue Of(Node? node) => node is null
        ? JsValue.Null
        : nodes[node.Index] ?? Create(node, NodeLayouts.Of(node, hasParents), NodeLayouts.TypeOf(node));

    public JsValue Of(Token? token) => token is not { Exists: true }
        ? JsValue.Null
        : tokens?[token.Index] ?? Create(token, NodeLayouts.Of(token), NodeLayouts.TypeOf(token));

    public JsValue TokenAt(int index) => tokens?[index] ?? Of(tree.Tokens[index]);

    public JsArray Of(IReadOnlyList<SyntaxElement?> list)
    {
        var items = new JsValue[list.Count];
        for (var i = 0; i < items.Length; i++)
            items[i] = list[i] is Token token ? Of(token) : Of((Node?)list[i]);
        return new JsArray(engine.Jint, items);
    }

    /// <summary>A value from <see cref="Node.GetField"/>.</summary>
    public JsValue? ValueOf(object? field) => field switch
    {
        Node node => Of(node),
        string text => text,
        bool flag => flag,
        double number => number,
        Node?[] list => Of(list),
        _ => null,
    };

    /// <summary>The node or token that an object is the view of, if any.</summary>
    public SyntaxElement? ElementOf(JsValue value) =>
        value is ObjectInstance view ? elements.GetValueOrDefault(view) : null;

    /// <summary>Sees through copies and proxies too, by their range and type.</summary>
    public Node? NodeOf(JsValue value)
    {
        if (ElementOf(value) is not null || !value.At("range").IsTruthy())
            return ElementOf(value) as Node;
        var (span, type) = (SpanOf(value), value.At("type").AsText());
        return type == tree.Root.Type ? tree.Root : NodesAt(span.Start).FirstOrDefault(node => node.Span == span && node.Type == type);
    }

    /// <summary>The nodes that cover an offset, from the deepest outwards.</summary>
    public IEnumerable<Node> NodesAt(int offset) =>
        tree.NodeAt(offset) is { } deepest ? deepest.Ancestors.Prepend(deepest) : [];

    /// <summary>The range of a node, a token, or anything else with a <c>range</c>.</summary>
    public TextSpan SpanOf(JsValue value) => ElementOf(value)?.Span ?? engine.ReadRange(value.At("range"));

    /// <summary>Makes an object from another parser the view of the node or token that was made from it.</summary>
    public void Adopt(SyntaxElement element, ObjectInstance view)
    {
        elements[view] = element;
        if (element is Node node)
            nodes[node.Index] = view;
        else
            (tokens ??= new ObjectInstance?[tree.Tokens.Raw.Length])[((Token)element).Index] = view;
    }

    /// <summary>Before ESLint 10, a program reached only from its first token to its last.</summary>
    public void NarrowProgram()
    {
        if (tree is not { Options.TypeScript: false, Root.Body: [var first, ..] and [.., var last] })
            return;
        var view = (ObjectInstance)Of(tree.Root);
        (view["start"], view["end"]) = (first.Start, last.End);
        view["loc"] = Location(first.Start, last.End);
        view["range"] = new JsArray(engine.Jint, [first.Start, last.End]);
    }

    public JsObject Location(int start, int end) =>
        JsObject.Create(engine.Jint, LocationLayout, [Position(start), Position(end)]);

    public JsObject Position(int offset)
    {
        var position = tree.Source.PositionOf(offset);
        return JsObject.Create(engine.Jint, PositionLayout, [position.Line, position.Column]);
    }

    private JsObject Create(SyntaxElement element, JsObjectLayout layout, JsString type)
    {
        slots[0] = type;
        var view = JsObject.Create(engine.Jint, layout, slots.AsSpan(0, layout.Count), new ViewState(this, element));
        Adopt(element, view);
        if (element is Node node)
        {
            OlderMembers.AddDeprecated(this, node, view);
            if (HasOlderShapes)
                OlderMembers.AddRemoved(this, node, view);
        }
        return view;
    }
}
