using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>What the text of a file says about how it was made. See <see cref="Banner"/> for who made it.</summary>
internal static partial class ContentClues
{
    private const int LongLine = 500;
    private const int LargeFile = 20_000;
    private const int ShortBooleans = 10;
    private const int HexEscapes = 500;
    private const int TokensOfTemplate = 3;
    private const int HeadOfPage = 2000;

    private static readonly string[] BundlerMarks =
    [
        "function __webpack_require__(", "var __webpack_modules__", ".webpackJsonp", "self[\"webpackChunk",
        "parcelRequire", "var __commonJS =", "var __defProp = Object.defineProperty", "const __VLS_ctx",
        "Object.defineProperty(exports, \"__esModule\"", "Object.defineProperty(exports, '__esModule'",
        "typeof require==\"function\"&&require", "\"function\"==typeof require&&require",
    ];

    private static readonly string[] CompilerMarks =
        ["function _classCallCheck(", "var __awaiter = (this", "var __extends = ", "var _typeof = ",
            "function _typeof("];

    /// <param name="name">The file's name, in lower case.</param>
    /// <param name="text">Its content.</param>
    /// <param name="banner">Its first comments.</param>
    public static IEnumerable<Clue> OfScript(string name, string text, string banner)
    {
        if (name.EndsWith(".d.ts", StringComparison.Ordinal)
            && banner.Contains("Type definitions for", StringComparison.OrdinalIgnoreCase))
            yield return Clue.Proof("it has the types of a library");
        if (Generator().IsMatch(banner))
            yield return Clue.OfTool("its first comment says that a tool wrote it");
        if (!name.EndsWith("js", StringComparison.Ordinal))
            yield break;
        if (WhyGenerated(text) is { } reason)
            yield return Clue.OfTool(reason);
        if (HasAny(text, CompilerMarks))
            yield return new Clue(3, "it has a compiler's helpers");

        // Projects name their own plugins jquery.*.js too, and the name has been counted.
        var repeatsName = banner.Length == 0 && name.StartsWith("jquery", StringComparison.Ordinal);
        if (text.Contains("define.amd", StringComparison.Ordinal))
            yield return new Clue(2, "it is wrapped for any module loader");
        else if (!repeatsName && Plugin().IsMatch(text))
            yield return new Clue(1, "it is a plugin for jQuery") { FitsAnyPlugin = true };
        if (text.Length >= LargeFile)
            yield return new Clue(text.Length >= 5 * LargeFile ? 2 : 1, "it is large");
        if (text.Length >= LargeFile / 2 && !Application().IsMatch(text))
            yield return new Clue(text.Length >= LargeFile
                ? 1 : 2, "it is long, yet deals with no server and no particular page");
        if (MeasureLongLines(text, withStrings: true) > text.Length / 3)
            yield return new Clue(0, "it has long lines") { OnceSufficed = true };
    }

    /// <param name="text">An HTML page.</param>
    /// <param name="script">The length of the script in it.</param>
    public static IEnumerable<Clue> OfPage(string text, int script)
    {
        if (PageGenerator().IsMatch(text.AsSpan(0, Math.Min(text.Length, HeadOfPage))))
            yield return Clue.OfTool("a browser or a documentation tool wrote it");
        else if (script >= LargeFile && script > 0.9 * text.Length && WhyGenerated(text) is { } reason)
            yield return Clue.OfTool(reason);
        else if (text.AsSpan().TrimStart().StartsWith("<template>") && HasAny(text, "export default", "<script setup"))
            yield return Clue.OfTool("it is a pattern for a component of Vue, and no page");
    }

    /// <summary>
    /// Whether a file that does not parse is a template for other code, with a placeholder where it fails.
    /// </summary>
    public static bool IsTemplate(string path, string text, int error)
    {
        var line = text[(text.AsSpan(0, error).LastIndexOf('\n') + 1)..CSharpLiterals.EndOfLine(text, error)];
        var folders = path.ToLowerInvariant().Split('/', '\\').SkipLast(1).TakeLast(8);
        var hasPlaceholder = HasAny(line, "{{", "<%", "<#", "].[") || line.TrimStart().StartsWith('@');
        return hasPlaceholder && folders.Any(folder => HasAny(folder, "template", "scaffold"))
            || Token().IsMatch(line) && Token().Count(text) >= TokensOfTemplate;
    }

    /// <summary>For a file that does not parse. A server or a script reads such a one as JSON.</summary>
    public static bool IsData(string text) => KeyAtStart().IsMatch(text);

    private static string? WhyGenerated(string text)
    {
        if (MeasureLongLines(text, withStrings: false) > text.Length / 3 || LacksLayout(text))
            return "it is minified";
        if (WasMinified(text))
            return "it is minified code that was formatted again";
        if (text.AsSpan().Count("\\x") is >= HexEscapes and var escapes && escapes > text.Length / 40)
            return "a tool wrote it, with its text in escapes";
        if (HasAny(text, BundlerMarks) || text.Contains("eval(function(p,a,c,k,e,", StringComparison.Ordinal))
            return "a bundler wrote it";
        var end = text.AsSpan().TrimEnd();
        var lastLine = end[(end.LastIndexOf('\n') + 1)..];
        return lastLine.StartsWith("//# sourceMappingURL=") ? "a compiler wrote it, with a source map" : null;
    }

    private static bool HasAny(string text, params string[] parts) =>
        Array.Exists(parts, part => text.Contains(part, StringComparison.Ordinal));

    /// <summary>
    /// The length of the long lines that are dense with code, unlike markup in a string or a table of numbers.
    /// </summary>
    private static int MeasureLongLines(string text, bool withStrings)
    {
        var length = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Length >= LongLine && IsDense(withStrings ? line : WithoutStrings(line)))
                length += line.Length;
        }
        return length;
    }

    // An editor may have put the spaces back.
    private static bool IsDense(ReadOnlySpan<char> code) => code.Length >= LongLine / 2
        && (code.Count(' ') < code.Length / 10 || code.Count("function") > code.Length / 1000 + 1)
        && code.Count('(') + code.Count(';') + code.Count('=') > code.Length / 60;

    private static ReadOnlySpan<char> WithoutStrings(ReadOnlySpan<char> line)
    {
        var code = new char[line.Length];
        var length = 0;
        for (var offset = 0; offset < line.Length;)
        {
            code[length++] = line[offset];
            offset = Math.Max(offset + 1, line[offset] is '"' or '\'' ? JsLiterals.Skip(line, offset) : 0);
        }
        return code.AsSpan(0, length);
    }

    // Some minifiers break their lines short.
    private static bool LacksLayout(ReadOnlySpan<char> code) => code.Length >= LargeFile / 2
        && code.Count(' ') + code.Count('\t') < code.Length / 30
        && code.Count("){") > code.Length / 500;

    // Only minifiers write !0 and !1 for true and false, and a formatter keeps them.
    private static bool WasMinified(ReadOnlySpan<char> code) =>
        code.Count("!0") + code.Count("!1") is >= ShortBooleans and var count
        && count > 2 * (code.Count("true") + code.Count("false"));

    [GeneratedRegex(
        @"<auto-?generated|(file|code) (is|was|has been) (auto-?|automatically )?generated|Generated by CoffeeScript"
        + @"|Generated using the NSwag", RegexOptions.IgnoreCase)]
    private static partial Regex Generator();

    [GeneratedRegex(
        @"\(['""]#\w|ajax|Ajax|fetch\(|\$http|\$scope|\$\.(get|post)|axios"
        + @"|['""]/\w+/|[dD]ot[nN]et|(?m:^(import|export) )")]
    private static partial Regex Application();

    [GeneratedRegex("""^\s*\{\s*"[^"\n]*"\s*:""")]
    private static partial Regex KeyAtStart();

    // As in [resx:Save], which a server replaces.
    [GeneratedRegex(@"\[[A-Za-z]+:[\w|.]+\]")]
    private static partial Regex Token();

    [GeneratedRegex(@"\.fn\.(\w+\s*=|extend\b)|\$\.widget\(")]
    private static partial Regex Plugin();

    [GeneratedRegex(@"<!-- saved from url=|(generator"" content=""|Generated by )(doxygen|docfx|jsdoc|sphinx|javadoc)",
        RegexOptions.IgnoreCase)]
    private static partial Regex PageGenerator();
}
