namespace Lint.Rules.Core;

internal static class Semicolons
{
    /// <summary>The nodes that can end with a semicolon.</summary>
    public static readonly NodeKind[] Owners =
    [
        NodeKind.BreakStatement, NodeKind.ContinueStatement, NodeKind.DebuggerStatement, NodeKind.DoWhileStatement,
        NodeKind.ExportAllDeclaration, NodeKind.ExportDefaultDeclaration, NodeKind.ExportNamedDeclaration,
        NodeKind.ExpressionStatement, NodeKind.ImportDeclaration, NodeKind.PropertyDefinition, NodeKind.ReturnStatement,
        NodeKind.ThrowStatement, NodeKind.VariableDeclaration,
    ];
}
