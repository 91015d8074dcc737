namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-qualifier", RuleType.Suggestion,
    "Reports the name of a namespace or an enum before a member that is in scope without it.",
    Fixable = Fixable.Code, NeedsTypes = true)]
[Example("enum Size { Small, Default = Size.Small }", "enum Size { Small, Default = Small }")]
internal sealed class NoUnnecessaryQualifier : Rule
{
    public override void Register(RuleContext context)
    {
        var around = new List<TsNode>();
        Node? reported = null;
        ReadOnlySpan<NodeKind> containers = [NodeKind.TSModuleBlock, NodeKind.TSEnumDeclaration];
        context.On(containers, node => around.AddRange(DeclarationsOf(context.Types, node)));
        context.OnExit(containers, node => around.RemoveAll(DeclarationsOf(context.Types, node).Contains));
        context.On<TSQualifiedName>(node => Check(node.Left, node.Right));
        context.On<MemberExpression>(node =>
        {
            if (around.Count > 0 && IsDottedName(node))
                Check(node.Object, node.Property);
        });

        void Check(Node qualifier, Node name)
        {
            if (around.Count == 0 || reported?.Contains(name) == true)
                return;
            if (!IsOneOf(context.Types.SymbolOf(qualifier), around) || !IsInScope(context.Types, name, qualifier))
                return;
            reported = qualifier;
            context.Report(qualifier, "unnecessaryQualifier", $"'{name.Text}' is in scope. Remove '{qualifier.Text}.'.")
                .WithFix(Fix.Remove(qualifier.Parent!.Start, name.Start));
        }
    }

    /// <summary>
    /// To the checker, <c>namespace A.B</c> is one declaration inside another. As in ESLint the first counts, and
    /// after <c>export</c> the last too.
    /// </summary>
    private static List<TsNode> DeclarationsOf(FileTypes types, Node container)
    {
        if (container is not TSModuleBlock { Parent: { } declaration })
            return [types.NodeOf(container)];
        var isExported = declaration.Parent is ExportNamedDeclaration;
        return isExported ? [types.NodeOf(declaration), types.NodeOf(container).Parent!] : [types.NodeOf(declaration)];
    }

    private static bool IsDottedName(Node node) =>
        node is Identifier || (node is MemberExpression { Computed: false } member && IsDottedName(member.Object));

    private static bool IsOneOf(TsSymbol? symbol, List<TsNode> containers) =>
        symbol?.Resolved.Declarations.Any(containers.Contains) == true;

    private static bool IsInScope(FileTypes types, Node name, Node place) =>
        types.SymbolOf(name) is { } member && types.Resolve(name.Text, place, member.Flags)?.Exported == member;
}
