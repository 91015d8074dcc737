using Lint.Analysis;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Workspace;

/// <summary>
/// Reads a file's facts without any config, since a file that is ignored or misconfigured is on the page all the same.
/// </summary>
internal static class FactsReader
{
    public static PageFacts Read(string path, TextFile file, bool isVendored, RunContext run)
    {
        try
        {
            EarlierParse? parse = null;
            var isMarkup = PageScope.IsHost(path) || FileKinds.Is(path, FileKinds.Templates);
            var facts = run.LargeFiles.InTurn(file.Text, () => isMarkup
                ? ReadMarkup(path, file.Text, out parse)
                : ReadScript(path, new SourceText(file.TextWithBom), isVendored, out parse));
            if (isVendored || new Evidence(facts.Clues).IsCertain)
                return facts;
            TextFacts.Add(file.Text, facts);
            if (parse is not null && !new Evidence(facts.Clues).IsEnough)
                run.Trees.Keep(path, parse);
            return facts;
        }
        catch (Exception e) when (e is InsufficientExecutionStackException or OutOfMemoryException)
        {
            // Linting the file meets the same limit, and reports it.
            return new PageFacts { Traits = FileTraits.OpenExports };
        }
    }

    /// <summary>Only what a script's text says about whose it is, which takes no parsing.</summary>
    public static PageFacts ReadClues(string path, string text)
    {
        var facts = new PageFacts { Banner = Banner.Of(text) };
        facts.Clues.AddRange(ContentClues.OfScript(Path.GetFileName(path).ToLowerInvariant(), text, facts.Banner));
        return facts;
    }

    private static PageFacts ReadMarkup(string path, string text, out EarlierParse? parse)
    {
        var markup = EarlierMarkup.Parse(path, text, new ParserOptions());
        parse = markup;
        var (document, blocks, _) = markup;
        var facts = MarkupFacts.Of(document, blocks);
        facts.Uses.AddRange(UseReader.OfView(document, blocks));
        facts.Size = blocks.Sum(block => block.Region.Span.Length);
        PageDirectives.Read(document, facts);
        if (!FileKinds.Is(path, ".cs;"))
            IdFacts.ReadView(document, facts);
        if (FileKinds.Is(path, ".html;.htm;"))
        {
            facts.Clues.AddRange(ContentClues.OfPage(text, facts.Size));
            facts.Lines.AddRange(blocks.Where(block => block.Region.Kind != ScriptKind.Handler)
                .SelectMany(block => Copies.LinesOf(block.Plain.Source.Text)));
        }
        else
        {
            facts.Banner = Banner.OfServerCode(document);
        }
        var source = new SourceText(text);
        facts.SkippedLines.AddRange(
            blocks.Where(block => block.IsSkipped).Select(block => source.LineOf(block.Region.Span.Start)));
        return facts;
    }

    // Node.js runs a script inside a function.
    private static SyntaxTree Parse(string path, SourceText source, LanguageOptions language)
    {
        try
        {
            return ScriptParser.Parse(path, source, language);
        }
        catch (SyntaxException e) when (IsReturnInNode(source.Text, e.Offset))
        {
            var parser = language.Parser with { GlobalReturn = true, SourceType = SourceType.Script };
            return ScriptParser.Parse(path, source, language with { Parser = parser, DetectSourceType = false });
        }
    }

    private static bool IsReturnInNode(string text, int error) =>
        text.AsSpan(Math.Min(error, text.Length)).StartsWith("return") && LoadingFacts.SeemsForNode(text);

    private static PageFacts ReadScript(string path, SourceText source, bool isVendored, out EarlierParse? parse)
    {
        parse = null;
        var text = source.Text;
        var name = Path.GetFileName(path).ToLowerInvariant();
        var facts = ReadClues(path, text);
        facts.Size = text.Length;
        var isForeign = isVendored || new Evidence(facts.Clues).IsCertain;
        if (FileKinds.Is(path, ".js;") && !new Evidence(facts.Clues).IsCertain)
            facts.Lines.AddRange(Copies.LinesOf(text));
        var language = new LanguageOptions
        {
            Parser = new ParserOptions { TypeScript = FileKinds.Is(path, ".ts;.mts;.cts;.tsx;"), Jsx = true },
            DetectSourceType = !FileKinds.Is(path, ".mjs;.mts;"),
        };
        var isNodeConfig = name.Contains(".config.", StringComparison.Ordinal)
            && (text.Contains("require(", StringComparison.Ordinal)
                || text.Contains("module.exports", StringComparison.Ordinal));
        var isTaskFile = name.Split('.')[0] is "gulpfile" or "gruntfile";
        var isForNode = FileKinds.Is(path, ".cjs;.cts;") || isTaskFile || isNodeConfig;
        try
        {
            var tree = Parse(path, source, language);
            parse = new EarlierScript(tree, language.DetectSourceType);
            if (tree.Options.GlobalReturn)
                facts.Traits |= FileTraits.ReturnsAtTop | FileTraits.NeedsNode;
            if (isForNode || tree.Options.SourceType == SourceType.Module)
                facts.Traits |= FileTraits.Module;
            var scopes = isForNode ? null : ScriptFacts.Add(tree, facts, onlyDefinitions: isForeign);
            if (scopes is not null && !isForeign)
                facts.Uses.AddRange(UseReader.OfScript(tree, scopes));
            if (isForNode)
                ScriptFacts.AddImplicitGlobals(tree, facts);
        }
        catch (SyntaxException e)
        {
            if (ContentClues.IsTemplate(path, text, Math.Min(e.Offset, text.Length)))
                facts.Clues.Add(Clue.OfTool("it is a template for other code, with placeholders"));
            else if (ContentClues.IsData(text))
                facts.Clues.Add(Clue.OfTool("it holds JSON, and no script"));
            facts.Traits |= FileTraits.OpenExports;
            if (!isVendored && !new Evidence(facts.Clues).IsCertain && !isForNode)
                GuessedFacts.Add(text, facts);
        }
        return facts;
    }
}
