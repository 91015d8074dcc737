using System.Runtime.CompilerServices;
using Jint;
using Jint.Native;
using Jint.Native.Object;

namespace Lint.Scripting;

/// <summary>
/// Copies a tree of JavaScript objects into our nodes. A node that does not fit its ESTree type becomes a
/// <see cref="ForeignNode"/>.
/// </summary>
internal sealed class TreeImporter(ScriptEngine engine, ObjectTree shape, SourceText text)
{
    private readonly List<(Node Node, ObjectInstance Source)> pairs = [];

    /// <param name="root">A Program, or the root of any other tree, which then gets an empty Program around it.</param>
    /// <param name="isEstree">Whether types that share a name with ESTree's mean the same.</param>
    /// <param name="options">For the native tree.</param>
    public SyntaxViews Import(ObjectInstance root, bool isEstree, ParserOptions options)
    {
        var imported = Import(root, isEstree);
        var program = imported as Program ?? new Program { Body = [imported], End = text.Text.Length };
        var items = root["tokens"].Items().Select(token => (Source: token, IsComment: false))
            .Concat(root["comments"].Items().Select(comment => (Source: comment, IsComment: true)))
            .Where(item => item.Source.IsObject())
            .Select(item => (Source: (ObjectInstance)item.Source, Raw: ToRaw(item.Source, item.IsComment)))
            .OrderBy(item => item.Raw.Start).ToList();

        var tree = new SyntaxTree(text, options, program, [.. items.Select(item => item.Raw)]);
        var views = new SyntaxViews(engine, tree);
        foreach (var (node, source) in pairs)
        {
            if (node.Tree == tree)
                views.Adopt(node, source);
        }
        for (var i = 0; i < items.Count; i++)
        {
            var token = tree.Tokens[i + 1];
            token.Value = items[i].Source["value"].AsText() ?? token.Text;
            views.Adopt(token, items[i].Source);
        }
        return views;
    }

    private RawToken ToRaw(JsValue token, bool isComment)
    {
        var span = SpanOf(token);
        if (isComment && span.Start == 0 && text.Text.StartsWith("#!", StringComparison.Ordinal))
            ((ObjectInstance)token)["type"] = "Shebang";
        var isNamed = Enum.TryParse<TokenType>(token.At("type").AsText(), out var type) && type != TokenType.Edge;
        var namesComment = type >= TokenType.Line;
        var isKnown = isNamed && namesComment == isComment;
        return new RawToken(span.Start, span.End, isKnown ? type : isComment ? TokenType.Block : TokenType.Foreign);
    }

    private TextSpan SpanOf(JsValue source)
    {
        var (start, end) = source.At("range").IsObject()
            ? engine.ReadRange(source.At("range"))
            : new TextSpan(source.At("start").ToInt(), source.At("end").ToInt());
        start = Math.Clamp(start, 0, text.Text.Length);
        return new TextSpan(start, Math.Clamp(end, start, text.Text.Length));
    }

    private Node Import(ObjectInstance source, bool isEstree)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var type = shape.TypeOf(source);
        var node = isEstree ? NodeFactory.Create(type == "Literal" ? LiteralClassOf(source) : type) : null;
        var children = new List<Node>();
        if (node is null)
            node = new ForeignNode(type) { Children = [.. shape.ChildrenOf(source).Select(child => Import((ObjectInstance)child, isEstree))] };
        else if (!TryFill(node, source, children))
            node = new ForeignNode(type) { Children = [.. children] };
        (node.Start, node.End) = SpanOf(source);
        pairs.Add((node, source));
        return node;
    }

    private static string LiteralClassOf(ObjectInstance literal) =>
        literal["regex"].IsObject() ? nameof(RegExpLiteral)
        : literal["bigint"].IsString() ? nameof(BigIntLiteral)
        : literal["value"].IsString() ? nameof(StringLiteral)
        : literal["value"].IsNumber() ? nameof(NumberLiteral)
        : literal["value"].IsBoolean() ? nameof(BooleanLiteral)
        : nameof(NullLiteral);

    private bool TryFill(Node node, ObjectInstance source, List<Node> children)
    {
        var fits = true;
        for (var i = 0; i < node.Fields.Length; i++)
        {
            var field = node.Fields[i];
            var written = (node, field.Name) switch
            {
                (RegExpLiteral, "pattern" or "flags") => source["regex"].At(field.Name),
                (TemplateElement, "raw" or "cooked") => source["value"].At(field.Name),
                _ => source[field.Name],
            };
            var value = field.Shape switch
            {
                FieldShape.Child => ImportChild(written),
                FieldShape.Children => written.Items().Select(ImportChild).ToArray(),
                _ => written.IsObject() ? null : written.ToObject(),
            };

            // Annotations of other dialects, such as Flow's, are left out.
            fits &= node.TrySetField(i, value) || field.Shape == FieldShape.Value || field.TypeScriptOnly;
        }
        return fits;

        Node? ImportChild(JsValue written)
        {
            if (written is not ObjectInstance child || shape.TypeOf(child).Length == 0)
                return null;
            children.Add(Import(child, isEstree: true));
            return children[^1];
        }
    }
}
