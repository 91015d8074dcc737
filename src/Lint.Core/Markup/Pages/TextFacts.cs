using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Reads the paths that a file spells out. Projects load files in too many ways to know them all, so any mention
/// counts, also in a file that does not parse.
/// </summary>
internal static partial class TextFacts
{
    private const int LongestPath = 200;
    private const int WordsOfRoute = 4;

    private static readonly string[] Extensions = [".js", ".mjs", ".html", ".htm"];

    public static void Add(string text, PageFacts facts)
    {
        facts.NamedFiles.UnionWith(FilesIn(text));
        foreach (var match in Route().EnumerateMatches(text))
        {
            var url = text.Substring(match.Index + 1, match.Length - 1).ToLowerInvariant();
            if (!url.Contains("//", StringComparison.Ordinal) && !IsOfOtherFile(url))
                facts.RouteWords.UnionWith(url.Split('/', StringSplitOptions.RemoveEmptyEntries).Take(WordsOfRoute));
        }
        if (MadeTag().IsMatch(text))
            facts.Traits |= FileTraits.MakesScriptTags;
        if (CodeBehind().IsMatch(text))
            facts.Traits |= FileTraits.CodeBehind;
        if (RuleComment().IsMatch(text))
            facts.Traits |= FileTraits.SetsRules;
    }

    /// <summary>The paths and patterns of scripts and pages, in lower case and with forward slashes.</summary>
    public static IEnumerable<string> FilesIn(string text)
    {
        foreach (var extension in Extensions)
        {
            for (var at = Next(0); at >= 0; at = Next(at + 1))
            {
                var end = at + extension.Length;
                if (end == text.Length || !Words.IsNameChar(text[end]) && text[end] != '(')
                    yield return Tidy(PathBefore(text, at) + extension);
            }

            int Next(int from) => text.IndexOf(extension, from, StringComparison.OrdinalIgnoreCase);
        }
        if (!text.Contains("IncludeDirectory", StringComparison.Ordinal))
            yield break;
        foreach (Match bundle in BundledFolder().Matches(text))
            yield return Tidy($"{bundle.Groups["folder"].Value}/*.js");
    }

    // The name may be computed, as in "/lang/" + culture + ".js".
    private static string PathBefore(string text, int extension)
    {
        var start = StartOfPath(text, extension);
        if (start < extension)
            return text[start..extension];
        var from = Math.Max(0, extension - LongestPath);
        var before = text.AsSpan(from, extension - from);
        var slash = before.LastIndexOfAny('/', '\n');
        return slash < 0 || before[slash] == '\n' ? "" : text[StartOfPath(text, from + slash)..(from + slash)] + "/*";
    }

    private static int StartOfPath(string text, int end)
    {
        var start = end;
        while (start > Math.Max(0, end - LongestPath) && IsPathChar(text[start - 1]))
            start--;
        return start;
    }

    private static bool IsPathChar(char c) =>
        Words.IsNameChar(c) || c is '-' or '.' or '/' or '\\' or '*' or '{' or '}' or '@';

    private static string Tidy(string path) => ProjectLayout.Normalize(path.Replace('\\', '/').ToLowerInvariant());

    private static bool IsOfOtherFile(string url) =>
        Path.GetExtension(url) is not ("" or ".aspx" or ".ashx" or ".asmx" or ".svc");

    [GeneratedRegex("""["'`]([\w~.${}-]{0,60}/[\w./${}-]{1,200}|\w{1,60}\.as[phm]x)""")]
    private static partial Regex Route();

    [GeneratedRegex("""createElement\(\s*["']script|["'`]<scr(ipt|["'])|\.getScript\(""", RegexOptions.IgnoreCase)]
    private static partial Regex MadeTag();

    [GeneratedRegex("""<%@[^%]{1,400}\bCodeBehind=""", RegexOptions.IgnoreCase)]
    private static partial Regex CodeBehind();

    [GeneratedRegex(@"/\*\s*eslint\s")]
    private static partial Regex RuleComment();

    [GeneratedRegex("""IncludeDirectory\(\s*@?"~(?<folder>[^"]+)""")]
    private static partial Regex BundledFolder();
}
