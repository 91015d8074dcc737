namespace Lint.Rules.Core;

/// <summary>The kinds of statement that <c>padding-line-between-statements</c> can name.</summary>
internal static class StatementKinds
{
    public static readonly string[] Names =
    [
        "*", "block-like", "cjs-export", "cjs-import", "directive", "expression", "iife", "multiline-block-like",
        "multiline-expression", "multiline-const", "multiline-let", "multiline-var", "singleline-const",
        "singleline-let", "singleline-var", "block", "empty", "function", "break", "case", "class", "const", "continue",
        "debugger", "default", "do", "export", "for", "if", "import", "let", "return", "switch", "throw", "try", "var",
        "while", "with",
    ];

    public static bool Is(Node node, string kind) => kind switch
    {
        _ when node is LabeledStatement labeled => Is(labeled.Body, kind),
        "*" => true,
        "block-like" => node is DoWhileStatement { Body: BlockStatement } || IsIife(node) || EndsWithBlock(node),
        "cjs-export" => node is ExpressionStatement { Expression: AssignmentExpression assignment }
            && IsExportTarget(assignment.Left),
        "cjs-import" => node is VariableDeclaration { Declarations: [{ Init: { } value }, ..] }
            && value.Chars.StartsWith("require("),
        "directive" => node is ExpressionStatement { Directive: not null },
        "expression" => node is ExpressionStatement { Directive: null },
        "iife" => IsIife(node),
        "block" => node is BlockStatement,
        "empty" => node is EmptyStatement,
        "function" => node is FunctionDeclaration,
        ['m', 'u', ..] => node.IsMultiline && Is(node, kind["multiline-".Length..]),
        ['s', 'i', ..] => !node.IsMultiline && Is(node, kind["singleline-".Length..]),
        _ => node.FirstToken.Is(kind),
    };

    private static bool IsIife(Node node) => node is ExpressionStatement { Expression: var value }
        && ((value as UnaryExpression)?.Argument ?? value).SkipChain is CallExpression { Callee: Function };

    private static bool EndsWithBlock(Node node)
    {
        var last = node.LastTokenBeforeSemicolon;
        return last.Is("}") && node.Tree.NodeAt(last.Start) is BlockStatement or SwitchStatement;
    }

    private static bool IsExportTarget(Node target) => target switch
    {
        Identifier { Name: "exports" } => true,
        MemberExpression { Object: Identifier { Name: "module" }, Computed: false, StaticName: "exports" } => true,
        MemberExpression member => IsExportTarget(member.Object),
        _ => false,
    };
}
