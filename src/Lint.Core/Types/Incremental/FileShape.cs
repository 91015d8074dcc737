using System.Text;
using System.Text.RegularExpressions;

namespace Lint.Types;

/// <summary>What other files can see of a file. An edit that leaves it as it was changes no type in them.</summary>
/// <param name="Content">The hash of the whole text.</param>
/// <param name="Hash">
/// Leaves out layout, ordinary comments, and the bodies of functions that declare their return type.
/// </param>
/// <param name="Specifiers">The modules that it names, and its triple-slash directives.</param>
/// <param name="IsGlobal">Files see it without importing it.</param>
internal sealed partial record FileShape(long Content, long Hash, IReadOnlyList<string> Specifiers, bool IsGlobal)
{
    /// <param name="path">With forward slashes.</param>
    /// <param name="text">The file's.</param>
    /// <param name="known">A shape that the file has had.</param>
    public static FileShape Of(string path, string text, FileShape? known)
    {
        var content = InputStamp.HashOf(text);
        if (known?.Content == content)
            return known;
        if (FileKinds.Is(path, ".json;"))
            return new FileShape(content, content, [], IsGlobal: false);

        // Packages are large and seldom change, so they are not looked into.
        var tree = path.Contains("/node_modules/", StringComparison.Ordinal) ? null : ParseOrNull(path, text);
        if (tree is null)
            return new FileShape(content, content, [], IsGlobal: true);

        // In JavaScript, assignments anywhere declare things, and comments import.
        return FileKinds.Is(path, ".ts;.mts;.cts;.tsx;")
            ? new FileShape(content, HashOfOutline(tree), SpecifiersIn(tree), DeclaresGlobals(tree))
            : new FileShape(content, content, [.. SpecifiersIn(tree).Union(LooseSpecifiersIn(text))], DeclaresGlobals(tree));
    }

    /// <summary>Whether the project has the same files and imports with either shape.</summary>
    public bool HasLinksOf(FileShape other)
    {
        var isOpaque = IsGlobal && Hash == Content;
        return !isOpaque && IsGlobal == other.IsGlobal && Specifiers.SequenceEqual(other.Specifiers);
    }

    private static SyntaxTree? ParseOrNull(string path, string text)
    {
        try
        {
            var options = new ParserOptions { TypeScript = true, Jsx = !FileKinds.Is(path, ".ts;.mts;.cts;") };
            return Parser.Parse(new SourceText(text), options);
        }
        catch (Exception e) when (e is SyntaxException or InsufficientExecutionStackException)
        {
            return null;
        }
    }

    private static long HashOfOutline(SyntaxTree tree)
    {
        var bodyEnds = new Dictionary<int, int>();
        foreach (var node in tree.Nodes)
        {
            if (node is Function { ReturnType: not null, Body: var body })
                bodyEnds[body.Start] = body.End;
        }

        var outline = new StringBuilder();
        var done = 0;
        foreach (var token in tree.Tokens.Raw)
        {
            var text = tree.Text.AsSpan(token.Start..token.End);
            if (token.Start < done || text.IsEmpty || token.IsComment && !SpeaksToChecker(text))
                continue;

            // A line break can end a statement.
            var startsLine = done == 0 || tree.Text.AsSpan(done..token.Start).ContainsAny("\r\n\u2028\u2029");
            outline.Append(startsLine ? '\n' : ' ');
            if (bodyEnds.TryGetValue(token.Start, out done))
                continue;
            outline.Append(text);
            done = token.End;
        }
        return InputStamp.HashOf(outline.ToString());
    }

    private static bool SpeaksToChecker(ReadOnlySpan<char> comment) =>
        comment.StartsWith("/**") || comment.StartsWith("///") || comment.Contains("@jsx", StringComparison.Ordinal);

    private static List<string> SpecifiersIn(SyntaxTree tree)
    {
        var directives = tree.Comments.Select(comment => comment.Text).Where(text => text.StartsWith("///", StringComparison.Ordinal));
        var sources = tree.Nodes.Select(node => node switch
        {
            ImportDeclaration declaration => declaration.Source,
            ExportNamedDeclaration declaration => declaration.Source,
            ExportAllDeclaration declaration => declaration.Source,
            ImportExpression import => import.Source,
            TSImportType import => import.Source is TSLiteralType type ? type.Literal : import.Source,
            TSExternalModuleReference reference => reference.Expression,
            TSModuleDeclaration augmentation => augmentation.Id,
            _ => (Node?)null,
        });
        return [.. sources.Select(TextOf).OfType<string>().Concat(directives).Distinct()];
    }

    private static string? TextOf(Node? source) => source switch
    {
        StringLiteral literal => literal.Value,
        TemplateLiteral { Quasis: [var only] } => only.Cooked,
        _ => null,
    };

    private static IEnumerable<string> LooseSpecifiersIn(string text) =>
        LooseImport().Matches(text).Select(match => match.Groups[1].Value);

    private static bool DeclaresGlobals(SyntaxTree tree)
    {
        var body = tree.Root.Body;
        var isModule = body.Any(statement => statement
            is ImportDeclaration or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration or TSExportAssignment);
        return !isModule || body.Any(statement => statement
            is TSModuleDeclaration { Global: true } or TSModuleDeclaration { Id: StringLiteral } or TSNamespaceExportDeclaration);
    }

    [GeneratedRegex("""(?:\b(?:require|import)\s*\(|\bfrom)\s*['"`]([^'"`\n]+)""")]
    private static partial Regex LooseImport();
}
