namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-mixed-enums", RuleType.Problem,
    "Reports an enum that has both numbers and strings.", NeedsTypes = true)]
[Example("enum Side { Left = 0, Right = 'right' }", "enum Side { Left = 'left', Right = 'right' }")]
internal sealed class NoMixedEnums : Rule
{
    public override void Register(RuleContext context) => context.On<TSEnumDeclaration>(node =>
    {
        if (node.Body.Members is not [var first, ..])
            return;

        // An enum may be declared in several parts, even in several files.
        var parts = context.Types.SymbolOf(node.Id)?.Declarations.Where(part => part.Kind == TsKind.EnumDeclaration);
        var leader = parts?.SelectMany(part => part.Members).FirstOrDefault() ?? context.Types.NodeOf(first);
        if (KindOf(leader) is not { } expected)
            return;
        var odd = Array.Find(node.Body.Members, member => KindOf(context.Types.NodeOf(member)) != expected);
        if (odd is null || KindOf(context.Types.NodeOf(odd)) is not { } kind)
            return;
        var message = $"'{odd.Id.Text}' is a {kind}, but '{node.Id.Name}' starts with a {expected}. Use one kind.";
        context.Report(odd.Initializer ?? odd, "mixed", message);
    });

    /// <summary>Null for a literal that no enum can have.</summary>
    private static string? KindOf(TsNode member) => member.Initializer?.Kind switch
    {
        null or TsKind.NumericLiteral => "number",
        TsKind.StringLiteral or TsKind.NoSubstitutionTemplateLiteral or TsKind.TemplateExpression => "string",
        TsKind.TrueKeyword or TsKind.FalseKeyword or TsKind.NullKeyword or TsKind.BigIntLiteral
            or TsKind.RegularExpressionLiteral => null,
        _ => member.Initializer.Type.Is(TypeFlags.StringLike) ? "string" : "number",
    };
}
