namespace Lint.Rules;

/// <summary>Questions about variables that several rules ask.</summary>
internal static class ScopeQueries
{
    extension(Definition definition)
    {
        public bool IsTypeImport =>
            definition.Parent is ImportDeclaration { ImportKind: "type" }
            || definition.Node is ImportSpecifier { ImportKind: "type" }
            or TSImportEqualsDeclaration { ImportKind: "type" };

        public bool IsExported
        {
            get
            {
                var declaration = definition.Node is VariableDeclarator ? definition.Parent : definition.Node;
                return definition.Kind != DefinitionKind.Parameter
                    && declaration?.Parent is ExportNamedDeclaration or ExportDefaultDeclaration;
            }
        }

        /// <summary>Whether an offset lies in an expression that gives the declared name its first value.</summary>
        public bool IsInitializedAt(int offset)
        {
            for (var node = definition.Name.Parent; !IsOutsideBinding(node); node = node!.Parent)
            {
                if (node is VariableDeclarator declarator)
                    return Covers(declarator.Init) || Covers((declarator.Parent!.Parent as ForEachLoop)?.Right);
                if (Covers((node as AssignmentPattern)?.Right))
                    return true;
            }
            return false;

            bool Covers(Node? node) => node?.Start <= offset && offset <= node.End;
        }
    }

    extension(Reference reference)
    {
        /// <summary>Whether it is the operand of <c>typeof</c> in a type.</summary>
        public bool IsInTypeQuery => IsQueried(reference.Identifier);
    }

    extension(Node node)
    {
        public bool IsInAmbientModule =>
            node.Tree.Options.TypeScript && node.Ancestors.Any(outer => outer is TSModuleDeclaration { Declare: true });
    }

    extension(SourceFile file)
    {
        /// <summary>As in <c>a.d.ts</c>, <c>a.d.mts</c> and <c>a.d.css.ts</c>.</summary>
        public bool IsDeclarationFile => Path.GetFileName(file.Path).ToLowerInvariant().Split('.')
            is [_, .., "d", "ts" or "cts" or "mts"] or [_, .., "d", _, "ts"];
    }

    private static bool IsOutsideBinding(Node? node) =>
        node is null or Function or Class or CatchClause or ImportDeclaration or ExportNamedDeclaration;

    private static bool IsQueried(Node name) =>
        name.Parent is TSTypeQuery || (name.Parent is TSQualifiedName && IsQueried(name.Parent));
}
