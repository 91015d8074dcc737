namespace Lint.Rules;

/// <summary>Where statements begin and end, which fixes must not change by accident.</summary>
internal static class StatementFacts
{
    extension(Node node)
    {
        /// <summary>Whether this is the first thing in an expression statement.</summary>
        public bool StartsStatement =>
            node.Ancestors.TakeWhile(outer => outer.Start == node.Start).Any(outer => outer is ExpressionStatement);

        /// <summary>
        /// Whether an expression with this first token would be read as a block or a declaration in this place.
        /// </summary>
        public bool WouldMisread(Token first)
        {
            if (first.Is("{"))
                return node.StartsStatement || node.TokenBefore.Is("=>");
            return first.StartsFunctionOrClass() && (node.StartsStatement || node.TokenBefore.Is("default"));
        }

        /// <summary>The statements of a program, a block, a namespace or a switch case.</summary>
        public Node[]? Statements =>
            node switch { StatementList list => list.Body, SwitchCase clause => clause.Consequent, _ => null };

        /// <summary>Whether a string as this statement could be a directive.</summary>
        public bool IsTopLevelExpressionStatement =>
            node is ExpressionStatement { Parent: Program or TSModuleBlock or BlockStatement { Parent: Function } };

        /// <summary>
        /// Whether code that starts with <c>(</c>, <c>[</c> or a backtick in place of this statement's start would
        /// continue the one before.
        /// </summary>
        public bool NeedsSemicolonBefore => node.TokenBefore is { Exists: true } before && CanBeContinued(before);
    }

    /// <summary>
    /// Whether a token starts a function or a class, which at the start of a statement is a declaration.
    /// </summary>
    public static bool StartsFunctionOrClass(this Token first) => first.Is("function") || first.Is("class")
        || (first.Is("async") && first.TokenAfter.Is("function") && first.OnSameLine(first.TokenAfter));

    /// <summary>The place of a node among its siblings, found by position so that long lists stay quick.</summary>
    public static int PositionOf(this Node[] siblings, Node node)
    {
        int low = 0, high = siblings.Length - 1;
        while (low <= high)
        {
            var middle = (low + high) >> 1;
            if (siblings[middle] == node)
                return middle;
            if (siblings[middle].Index < node.Index)
                low = middle + 1;
            else
                high = middle - 1;
        }
        return -1;
    }

    /// <summary>Each item with the one before it.</summary>
    public static IEnumerable<(T Previous, T Next)> Pairs<T>(this IReadOnlyList<T> items)
    {
        for (var i = 1; i < items.Count; i++)
            yield return (items[i - 1], items[i]);
    }

    /// <summary>The directives at the start of a program or a function.</summary>
    public static IEnumerable<ExpressionStatement> Prologue(Node node) => Prologue<StringLiteral>(node);

    /// <summary>The statements at the start of a program or a function that are just a literal of some kind.</summary>
    public static IEnumerable<ExpressionStatement> Prologue<T>(Node node) where T : Literal =>
        BodyOf(node).TakeWhile(statement => statement is ExpressionStatement { Expression: T })
            .Cast<ExpressionStatement>();

    /// <summary>The statements of a program, a block or a function. An arrow function may have none.</summary>
    public static Node[] BodyOf(Node node) => (((node as Function)?.Body ?? node) as StatementList)?.Body ?? [];

    private static bool CanBeContinued(Token last)
    {
        var owner = last.Tree.NodeAt(last.Start);
        if (last.Type == TokenType.Punctuator)
        {
            return last.Value switch
            {
                ":" or ";" or "{" or "=>" or "++" or "--" => false,
                ")" => owner is not (Loop or IfStatement or WithStatement or TSDeclareFunction) && !EndsType(owner),
                "}" => owner is ObjectExpression
                    or BlockStatement { Parent: FunctionExpression { Parent: not MethodDefinition } }
                    or ClassBody { Parent: ClassExpression },
                "]" when owner is ClassField => false,
                _ => !EndsType(owner),
            };
        }
        return owner switch
        {
            Identifier { Parent: Jump } or Identifier { Parent: VariableDeclarator { Init: null } } => false,
            Identifier or PrivateIdentifier or Literal when owner.Parent is ClassField field && field.Key == owner =>
                false,
            Jump or DebuggerStatement or DoWhileStatement or IfStatement or ReturnStatement or YieldExpression => false,
            StringLiteral { Parent: ImportDeclaration or ExportAllDeclaration or ExportNamedDeclaration } => false,
            _ => !EndsType(owner),
        };
    }

    // A line break ends a type, unless the type is part of an expression.
    private static bool EndsType(Node? last)
    {
        for (var outer = last; outer is not null && outer.End == last!.End; outer = outer.Parent)
        {
            if (outer is TSTypeAnnotation or TSTypeAliasDeclaration or TSImportEqualsDeclaration or TSAsExpression or TSSatisfiesExpression)
                return true;
        }
        return false;
    }
}
