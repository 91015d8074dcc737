namespace Lint.Rules.Core;

[Rule("object-curly-newline", RuleType.Layout, "Says when the braces of an object, import or export have a line break inside them.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/object-curly-newline")]
[Option("\"always\" | \"never\"", "Whether they do.")]
[Option("consistent: true, multiline, minProperties", "In place of a word: at both braces or at neither; when the members span lines; when they number at least this many.")]
[Option("ObjectExpression, ObjectPattern, ImportDeclaration, ExportDeclaration", "The same for one kind of braces.")]
[Example("const box = {\n  width: 1 };", "const box = {\n  width: 1\n};")]
internal sealed class ObjectCurlyNewline : Rule
{
    private static readonly NodeKind[] Kinds = [NodeKind.ObjectExpression, NodeKind.ObjectPattern, NodeKind.ImportDeclaration, NodeKind.ExportNamedDeclaration];

    private readonly (bool Consistent, bool Multiline, int Min)[] styles;

    public ObjectCurlyNewline(RuleOptions options)
    {
        var each = new[] { "ObjectExpression", "ObjectPattern", "ImportDeclaration", "ExportDeclaration" }.Select(options[0].Maybe).ToList();
        styles = [.. each.Select(option => Read(each.Exists(other => other.IsSet) ? option : options[0]))];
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
        var wanted = count >= style.Min || (style.Multiline && count > 0 && open.ItemAfter.Line != close.ItemBefore.EndLine);
        if (!wanted && style.Consistent && Gap.After(open).IsOnOneLine == Gap.Before(close).IsOnOneLine)
            return;
        BracketBreaks.Check(context, open, Side.After, wanted, "expectedLinebreakAfterOpeningBrace", "unexpectedLinebreakAfterOpeningBrace", !open.ItemAfter.IsComment);
        BracketBreaks.Check(context, close, Side.Before, wanted, "expectedLinebreakBeforeClosingBrace", "unexpectedLinebreakBeforeClosingBrace", !close.ItemBefore.IsComment);
    });

    private static (bool, bool, int) Read(Option option) => !option.IsSet ? (true, false, int.MaxValue)
        : !option.NotEmpty().IsObject ? (false, false, option.IsAlways(true) ? 0 : int.MaxValue)
        : (option["consistent"].Bool(), option["multiline"].Bool(), option["minProperties"].Int(0) is > 0 and var min ? min : int.MaxValue);
}
