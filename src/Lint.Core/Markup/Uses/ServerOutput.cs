using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Reads what the server writes into a script: links to actions and pages, and unencoded data. It needs no parse.
/// </summary>
internal static partial class ServerOutput
{
    public static IEnumerable<ScriptUse> Read(MarkupDocument document, ScriptRegion region)
    {
        var quotes = new QuoteTracker(document, region.Span);
        foreach (var span in document.SpansIn(region).Where(span => span.Kind == ServerKind.Value))
        {
            var quote = quotes.At(span.Start);
            if (quote == QuoteTracker.Comment)
                continue;
            var code = document.Text[span.Start..span.End];
            if (LinkCall().Match(code) is { Success: true } call
                && ReadLink(code, call, new(span.Start, span.End)) is { } link)
                yield return link;
            if (PathIn(code) is [_, .., not '/'] path && path.AsSpan().Count('/') > 1 && !IsContinued(document, span))
                yield return new(UseKind.Url, path, new(span.Start, span.End));
            if (RawOutput.Find(document, code, isQuoted: quote != QuoteTracker.None) is { } data)
                yield return new(UseKind.Raw, data, new(span.Start, span.End),
                    RawOutput.Advice(code, data, quote, region.Kind));
        }
    }

    /// <summary>The path from the site's root that an expression such as <c>Url.Content("~/a")</c> writes.</summary>
    public static string? PathIn(string code) =>
        RootedPath().Match(code) is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>Whether the script adds more to a path than a query.</summary>
    private static bool IsContinued(MarkupDocument document, ServerSpan span)
    {
        var after = document.Text.AsSpan(span.End);
        if (after is not ['\'' or '"', ..])
            return after is not ['?', ..];
        return after[1..].TrimStart() is ['+', .. var operand] && operand.TrimStart() is not [_, '?', ..];
    }

    private static ScriptUse? ReadLink(string code, Match call, TextSpan span)
    {
        var isAction = call.Groups[1].Value == "Action";
        var arguments = CSharpText.Split(code, ",", call.Index + call.Length);
        var name = Argument(0, isAction ? "action" : "pageName");
        var second = Argument(1, isAction ? "controller" : "pageHandler");
        if (name is null || CSharpText.ConstantOf(name) is not [_, ..] target)
            return null;
        var isGiven = second is not (null or "null") && !second.StartsWith("new", StringComparison.Ordinal);
        var owner = isGiven ? ValueOf(second!) : RouteValue(isAction ? "controller" : "handler") ?? "";
        return new(isAction ? UseKind.Action : UseKind.Page, target, span, owner) { Area = RouteValue("area") };

        string? Argument(int place, string label)
        {
            var named = arguments.Select(argument => Label().Match(argument)).ToList();
            var index = named.FindIndex(match => match.Success
                && match.Groups[1].Value.StartsWith(label, StringComparison.Ordinal));
            if (index >= 0)
                return arguments[index][named[index].Length..];
            return place < arguments.Count && !named[place].Success ? arguments[place] : null;
        }

        string? RouteValue(string key) => arguments.Where(argument => argument.Contains('{'))
            .SelectMany(argument => CSharpText.Split(argument, ",", argument.IndexOf('{') + 1))
            .Select(member => member.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair[0].TrimStart('@').Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(pair => ValueOf(pair[^1])).FirstOrDefault();
    }

    private static string ValueOf(string code) => CSharpText.ConstantOf(code) ?? ServerFacts.Hole.ToString();

    [GeneratedRegex(@"\bUrl\.(Action|Page)\s*\(")]
    private static partial Regex LinkCall();

    [GeneratedRegex(@"^(\w+)\s*:\s*")]
    private static partial Regex Label();

    [GeneratedRegex(@"^(?:@\(?|<%[=:]\s*)(?:Url\.Content|Href"
        + @"|(?:Page\.)?ResolveUrl)\(""~(/[^""\\]*)""\)\)?\s*(?:%>)?$")]
    private static partial Regex RootedPath();
}
