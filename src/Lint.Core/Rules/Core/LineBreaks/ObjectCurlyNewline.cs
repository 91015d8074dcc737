namespace Lint.Rules.Core;

[Rule("object-curly-newline", RuleType.Layout,
    "Says when the braces of an object, import or export have a line break inside them.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/object-curly-newline")]
[Option("\"always\" | \"never\"", "Whether they do.")]
[Option("consistent: true, multiline, minProperties",
    "In place of a word: at both braces or at neither; when the members span lines; "
    + "when they number at least this many.")]
[Option("ObjectExpression, ObjectPattern, ImportDeclaration, ExportDeclaration", "The same for one kind of braces.")]
[Example("const box = {\n  width: 1 };", "const box = {\n  width: 1\n};")]
internal sealed class ObjectCurlyNewline : Rule
{
    private static readonly NodeKind[] Kinds =
    [
        NodeKind.ObjectExpression, NodeKind.ObjectPattern, NodeKind.ImportDeclaration, NodeKind.ExportNamedDeclaration,
    ];

    private readonly (bool Consistent, bool Multiline, int Min)[] styles;

    public ObjectCurlyNewline(RuleOptions options)
    {
        string[] keys = ["ObjectExpression", "ObjectPattern", "ImportDeclaration", "ExportDeclaration"];
        var byKind = Array.ConvertAll(keys, options[0].Maybe);
        var isSplit = Array.Exists(byKind, option => option.IsSet);
        styles = Array.ConvertAll(byKind, option => Read(isSplit ? option : options[0]));
    }

    public override void Register(RuleContext context) => context.On(Kinds, node =>
    {
        var count = node.Items.Count(item => item is not (ImportDefaultSpecifier or ImportNamespaceSpecifier));
        if (count == 0 && node is ImportDeclaration or ExportNamedDeclaration)
            return;
        var style = styles[Array.IndexOf(Kinds, node.NodeKind)];
        Token open = node.FindToken("{"), close = (node as Pattern)?.TypeAnnotation?.TokenBefore ?? node.LastToken;
        while (!close.Is("}") && node is ImportDeclaration or ExportNamedDeclaration)
            close = close.TokenBefore;
        var spansLines = count > 0 && open.ItemAfter.Line != close.ItemBefore.EndLine;
        var wanted = count >= style.Min || (style.Multiline && spansLines);
        if (!wanted && style.Consistent && Gap.After(open).IsOnOneLine == Gap.Before(close).IsOnOneLine)
            return;
        BracketBreaks.Check(context, open, Side.After, wanted,
            "expectedLinebreakAfterOpeningBrace", "unexpectedLinebreakAfterOpeningBrace",
            mayFix: !open.ItemAfter.IsComment);
        BracketBreaks.Check(context, close, Side.Before, wanted,
            "expectedLinebreakBeforeClosingBrace", "unexpectedLinebreakBeforeClosingBrace",
            mayFix: !close.ItemBefore.IsComment);
    });

    private static (bool Consistent, bool Multiline, int Min) Read(Option option)
    {
        if (!option.IsSet)
            return (Consistent: true, Multiline: false, int.MaxValue);
        if (!option.NotEmpty().IsObject)
            return (Consistent: false, Multiline: false, option.IsAlways(true) ? 0 : int.MaxValue);
        var (consistent, multiline) = (option["consistent"].Bool(), option["multiline"].Bool());
        var min = option["minProperties"].Int(0);
        return (consistent, multiline, min > 0 ? min : int.MaxValue);
    }
}
