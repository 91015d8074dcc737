using Lint.Analysis;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Workspace;

/// <summary>Reads a file's facts without any config, since a file that is ignored or misconfigured is on the page all the same.</summary>
internal static class FactsReader
{
    public static PageFacts Read(string path, TextFile file, bool isVendored, RunContext run)
    {
        try
        {
            EarlierParse? parse = null;
            var facts = run.LargeFiles.InTurn(file.Text, () => PageScope.IsHost(path)
                ? ReadMarkup(path, file.Text, out parse)
                : ReadScript(path, new SourceText(file.TextWithBom), isVendored, out parse));
            if (parse is not null && !isVendored && facts.Vendored is null)
                run.Trees.Keep(path, parse);
            return facts;
        }
        catch (Exception e) when (e is InsufficientExecutionStackException or OutOfMemoryException)
        {
            // Linting the file meets the same limit, and reports it.
            return new PageFacts { Traits = FileTraits.OpenExports };
        }
    }

    private static PageFacts ReadMarkup(string path, string text, out EarlierParse? parse)
    {
        var markup = EarlierMarkup.Parse(path, text, new ParserOptions());
        parse = markup;
        var (document, scripts, _) = markup;
        var facts = MarkupFacts.Of(document, scripts);
        var source = new SourceText(text);
        facts.SkippedLines.AddRange(scripts.Where(script => script is { Tree: null, Error: null }).Select(script => source.LineOf(script.Region.Span.Start)));
        return facts;
    }

    private static PageFacts ReadScript(string path, SourceText source, bool isVendored, out EarlierParse? parse)
    {
        parse = null;
        var text = source.Text;
        var name = Path.GetFileName(path).ToLowerInvariant();
        var facts = new PageFacts();
        if (!isVendored && (name.EndsWith("js", StringComparison.Ordinal) || name.EndsWith(".d.ts", StringComparison.Ordinal)))
        {
            var library = VendoredCode.WhyLibrary(name, text);
            facts.Vendored = VendoredCode.WhyGenerated(text) ?? library;
            facts.Traits = library is null ? FileTraits.None : FileTraits.Library;
        }
        var language = new LanguageOptions
        {
            Parser = new ParserOptions { TypeScript = FileKinds.Is(path, ".ts;.mts;.cts;.tsx;"), Jsx = true },
            DetectSourceType = !FileKinds.Is(path, ".mjs;.mts;"),
        };
        var isForNode = FileKinds.Is(path, ".cjs;.cts;") || name.Split('.')[0] is "gulpfile" or "gruntfile"
            || name.Contains(".config.", StringComparison.Ordinal) && (text.Contains("require(", StringComparison.Ordinal) || text.Contains("module.exports", StringComparison.Ordinal));
        try
        {
            var tree = ScriptParser.Parse(path, source, language);
            parse = new EarlierScript(tree, language.DetectSourceType);
            if (isForNode || tree.Options.SourceType == SourceType.Module)
                facts.Traits |= FileTraits.Module;
            if (!isForNode)
                ScriptFacts.Add(tree, facts, onlyDefinitions: isVendored || facts.Vendored is not null);
        }
        catch (SyntaxException e)
        {
            if (VendoredCode.IsTemplate(path, text, Math.Min(e.Offset, text.Length)))
                facts.Vendored ??= "it is a template for other code, with placeholders";
            facts.Traits |= FileTraits.OpenExports;
            if (!isVendored && facts.Vendored is null && !isForNode)
                ScriptFacts.Guess(text, facts);
        }
        return facts;
    }
}
