using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Tells whether server code writes text without encoding it. Types are not known, so it goes by names.
/// </summary>
internal static partial class RawOutput
{
    private const int MaxDepth = 4;
    private const int LongestCode = 2000;

    /// <summary>The expression that is written, if it is data.</summary>
    public static string? Find(MarkupDocument document, string code, bool isQuoted)
    {
        if (code.Length > LongestCode || Writer().Match(code) is not { Success: true } writer)
            return null;
        var isWebForms = code[0] == '<';
        var value = isWebForms
            ? code[writer.Length..].TrimEnd('>').TrimEnd('%').Trim() : CSharpText.Split(code, "", writer.Length)[0];

        // Outside quotes most output is JSON or code, and Web Forms writes its numbers in this way too.
        return IsData(document, value, needsTextName: !isQuoted || isWebForms, 0) ? value.TrimStart('@') : null;
    }

    public static string Advice(string code, string data, char quote, ScriptKind kind)
    {
        var isInString = quote is '\'' or '"';
        var encoded = $"HttpUtility.JavaScriptStringEncode({data}{(isInString ? "" : ", true")})";
        var place = quote == '`' ? " outside the template literal" : "";
        if (code[0] == '<')
        {
            var opening = (isBinding: code[2] == '#', kind) switch
            {
                (true, ScriptKind.Handler) => "<%#:",
                (true, _) => "<%#",
                (_, ScriptKind.Handler) => "<%:",
                _ => "<%=",
            };
            return $"{opening} {encoded} %>{place}";
        }
        if (kind == ScriptKind.Handler)
            return $"@System.Web.{encoded}{place}";
        return code.Contains("MarkupString", StringComparison.Ordinal)
            ? $"@((MarkupString)System.Web.{encoded}){place}"
            : $"@Html.Raw(System.Web.{encoded}){place}";
    }

    private static bool IsData(MarkupDocument document, string code, bool needsTextName, int depth)
    {
        code = Cast().Replace(code.Trim().TrimStart('@'), "");
        if (code.Length == 0 || depth > MaxDepth || Encoder().IsMatch(code))
            return false;
        if (CSharpText.Split(code, "?") is [_, [_, ..], ..] branches)
            return branches.Skip(1).SelectMany(branch => CSharpText.Split(branch, ":")).Any(Holds);
        if (CSharpText.Split(code, "?+") is [_, _, ..] operands)
            return operands.Exists(Holds);
        if (code is ['$', '"', ..])
            return Interpolation().Matches(code).Any(hole => Holds(hole.Groups[1].Value));
        if (Wrapper().Match(code) is { Success: true } wrapper)
            return CSharpText.Split(code, ",", wrapper.Length).Exists(Holds);

        var path = Passing().Replace(code, "");
        if (!Access().IsMatch(path) || NotData().IsMatch(path))
            return false;
        if (FromRequest().IsMatch(path))
            return true;
        if (path.All(Words.IsNameChar) && AssignedTo(path, document.Text) is [_, ..] values)
            return values.Exists(Holds);
        var name = Words.Last(path.AsSpan().TrimEnd("\"])!")).ToString();
        return TextName().IsMatch(name) || !needsTextName && OfView().IsMatch(path) && !OtherName().IsMatch(name);

        bool Holds(string part) => IsData(document, part, needsTextName, depth + 1);
    }

    private static List<string> AssignedTo(string name, string text)
    {
        var values = new List<string>();
        for (var at = Next(0); at >= 0 && values.Count < MaxDepth; at = Next(at + 1))
        {
            var start = at + name.Length + " = ".Length;
            var line = text[start..CSharpLiterals.EndOfLine(text, start)];
            var isScript = line is ['\'' or '@' or '<', ..] or ['"', '@' or '<', ..];
            if (at > 0 && char.IsWhiteSpace(text[at - 1]) && line.Length < LongestCode && !isScript)
                values.Add(CSharpText.Split(line, ";")[0]);
        }
        return values;

        int Next(int from) => text.IndexOf(name + " = ", from, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^(<%(=|#(?!:))|@\(?\s*(Html\.Raw\s*\(|new\s+[\w.]*(Html|Markup)String\s*\("
        + @"|MvcHtmlString\.Create\(|\(MarkupString\)))")]
    private static partial Regex Writer();

    [GeneratedRegex(@"^\((string|String)\)\s*|\s+as string$")]
    private static partial Regex Cast();

    [GeneratedRegex(@"(?i:json|serializ|(?<!html)encod|escap|javascript)"
        + @"|\.Replace\(\s*@?(""\\?'""|'\\''|""\\""""|'""')|Js[A-Z(]|Js$")]
    private static partial Regex Encoder();

    [GeneratedRegex(@"(?<!\{)\{([^{}:]+)")]
    private static partial Regex Interpolation();

    [GeneratedRegex(@"^([sS]tring\.(Format|Concat)|Convert\.ToString|[\w.]*HtmlDecode)?\(")]
    private static partial Regex Wrapper();

    [GeneratedRegex(@"[?!]?\.(ToString|Trim|ToLower\w*|ToUpper\w*)\(\)|\.Replace\([^()]*\)")]
    private static partial Regex Passing();

    // Any other call may encode.
    [GeneratedRegex(@"^(Eval\(""[\w.]+""\)|[A-Za-z_]\w*([?!]?\.\w+|\??\[[^\[\]]*\])*)!?$")]
    private static partial Regex Access();

    [GeneratedRegex(@"(?i:resource|locali[sz]|translat|constants?\b|consts?\b|strings\.|labels\.|messages\."
        + @"|\blang\w*[.\[]|resx|\bres\.)"
        + @"|^(Url\.|\w{1,3}\[|[A-Z_\d]+$|[sS]tring\.Empty$|null$|true$|false$)|\.[A-Z][A-Z_\d]{3,}$")]
    private static partial Regex NotData();

    [GeneratedRegex(@"\bRequest(\[|\.(Query|Form|Params|Cookies|Headers|RawUrl))")]
    private static partial Regex FromRequest();

    [GeneratedRegex(@"^(Model|ViewBag|ViewData|TempData|Session|User|[a-z_]\w*(?=\??[.\[]))\b")]
    private static partial Regex OfView();

    [GeneratedRegex(@"(?<!(On|template|Template|Provider|Class|Type|Action|Controller|Field|Function|Method|Cookie"
        + @"|Culture|Control|Command|Variable|Var|Area|Con|con))"
        + @"([Nn]ame|[Tt]itle|[Tt]ext|[Mm]essage|[Dd]escription|[Nn]otes?|[Cc]omment|[Ss]ubject|[Ee]mail|[Aa]ddress"
        + @"|[Tt]erm|[Kk]eywords?|[Ee]rror)$")]
    private static partial Regex TextName();

    // Numbers, flags, and text that the program makes.
    [GeneratedRegex(@"^([Ii]s|[Hh]as|[Cc]an)[A-Z]|(I[dD]s?|^id|(?i:count|index|size|length|number|width|height|total"
        + @"|price|amount|date|time|guid"
        + @"|url|uri|path|link|href|format|type|token|key|code|culture|version|enabled|selector|css|class|color"
        + @"|colour|script|prefix|mode|status|name))$")]
    private static partial Regex OtherName();
}
