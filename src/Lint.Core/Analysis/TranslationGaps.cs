namespace Lint.Analysis;

/// <summary>Says where an option of an older TypeScript has no equivalent, so that a file's types may differ.</summary>
internal static class TranslationGaps
{
    public static IEnumerable<string> Find(Tsconfig project, OptionTranslator translator, SyntaxTree tree)
    {
        foreach (var option in translator.Untranslatable)
            yield return $"'{project.File}' sets '{option}', which TypeScript 7 does not have. Remove the option.";
        if (translator.LacksInterop && CallsNamespaceImport(tree))
        {
            yield return $"'{project.File}' leaves 'esModuleInterop' off, but TypeScript 7 always has it on, "
                + "and cannot call what 'import * as' gives. "
                + "Write 'import name = require()', or turn it on and import the default.";
        }
    }

    private static bool CallsNamespaceImport(SyntaxTree tree)
    {
        var names = tree.Root.Body.OfType<ImportDeclaration>()
            .SelectMany(import => import.Specifiers.OfType<ImportNamespaceSpecifier>())
            .Select(specifier => specifier.Local.Name)
            .ToHashSet();
        if (names.Count == 0 || !tree.Nodes.Any(node => node is Invocation { Callee: Identifier callee } && names.Contains(callee.Name)))
            return false;

        // The name is as likely that of a parameter.
        var scopes = new ScopeManager(tree, new ScopeOptions { Parser = tree.Options });
        return scopes.References.Any(use => use.Resolved?.Definition?.Node is ImportNamespaceSpecifier
            && use.Identifier.Parent is Invocation call && call.Callee == use.Identifier);
    }
}
