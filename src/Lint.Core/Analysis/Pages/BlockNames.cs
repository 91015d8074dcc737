using Lint.Syntax.Parsing;

namespace Lint.Analysis;

/// <summary>
/// The names in a script block. Its scopes depend on the globals that it is given, so this does without them.
/// </summary>
internal sealed class BlockNames
{
    public BlockNames(SyntaxTree tree)
    {
        var options = tree.Options;
        var isGlobal = options is { GlobalReturn: false, SourceType: SourceType.Script };
        foreach (var node in tree.Nodes)
        {
            if (node is Identifier name && !IsKey(name))
                All.Add(name.Name);
            else if (isGlobal)
                Declared.UnionWith(GlobalsOf(node, hasBlockScopes: options.EcmaVersion >= 2015).Select(id => id.Name));
        }
    }

    /// <summary>Those of variables, wherever they are declared.</summary>
    public HashSet<string> All { get; } = [];

    /// <summary>The globals that it declares.</summary>
    public HashSet<string> Declared { get; } = [];

    private static bool IsKey(Identifier name) => name.Parent switch
    {
        MemberExpression { Computed: false } member => member.Property == name,
        Property { Shorthand: true } => false,
        KeyedMember { Computed: false } member => member.Key == name,
        _ => false,
    };

    private static IEnumerable<Identifier> GlobalsOf(Node node, bool hasBlockScopes) => node switch
    {
        VariableDeclarator { Parent: VariableDeclaration declaration } declarator
            when IsAtTop(declaration, leavesBlocks: declaration.Kind == "var") => BoundNames.Of(declarator.Id),
        FunctionDeclaration { Id: { } id } when IsAtTop(node, leavesBlocks: !hasBlockScopes) => [id],
        ClassDeclaration { Id: { } id, Parent: Program } => [id],
        _ => [],
    };

    private static bool IsAtTop(Node declaration, bool leavesBlocks) => !declaration.Ancestors.Any(outer =>
        outer is Function or StaticBlock
        || !leavesBlocks && outer is BlockStatement or SwitchStatement or ForStatement or ForEachLoop);
}
