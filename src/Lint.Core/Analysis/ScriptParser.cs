using Lint.Rules;

namespace Lint.Analysis;

/// <summary>Works out the language of one file from its config, its name and, without a config, its syntax.</summary>
internal static class ScriptParser
{
    /// <exception cref="SyntaxException">The text does not parse.</exception>
    public static SyntaxTree Parse(string path, SourceText text, LanguageOptions language)
    {
        var options = language.Parser;
        if (options.TypeScript)
        {
            options = Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".ts" or ".mts" or ".cts" => options with { Jsx = false },
                ".tsx" or ".jsx" or ".js" or ".mjs" or ".cjs" => options with { Jsx = true },
                _ => options,
            };
        }
        return language.DetectSourceType ? ParseEither(text, options) : Parser.Parse(text, options);
    }

    /// <summary>
    /// A file is a module only if it has module syntax. The likelier reading goes first, to parse most files once.
    /// </summary>
    private static SyntaxTree ParseEither(SourceText text, ParserOptions options)
    {
        var asScript = options with { SourceType = SourceType.Script };
        var asModule = options with { SourceType = SourceType.Module };
        var (first, second) = LooksLikeModule(text.Text) ? (asModule, asScript) : (asScript, asModule);
        SyntaxTree tree;
        try
        {
            tree = Parser.Parse(text, first);
        }
        catch (SyntaxException firstError) when (!firstError.IsLimit)
        {
            try
            {
                return Parser.Parse(text, second);
            }
            catch (SyntaxException secondError) when (secondError.Offset <= firstError.Offset)
            {
                // The reading that got further is the one that the author meant.
                throw firstError;
            }
        }
        try
        {
            return HasModuleSyntax(tree) == (first == asModule) ? tree : Parser.Parse(text, second);
        }
        catch (SyntaxException)
        {
            return tree;
        }
    }

    private static bool LooksLikeModule(string text) => StartsLine(text, "import ") || StartsLine(text, "export ");

    private static bool StartsLine(string text, string word) =>
        text.StartsWith(word, StringComparison.Ordinal) || text.Contains('\n' + word, StringComparison.Ordinal);

    private static bool HasModuleSyntax(SyntaxTree tree) => tree.Root.Body.Any(statement => statement
        is ImportDeclaration or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration or TSExportAssignment
        or TSImportEqualsDeclaration { ModuleReference: TSExternalModuleReference });
}
