using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>The comments at the top of a script, where a library says who released it and on what terms.</summary>
internal static partial class Banner
{
    private const int Reach = 1500;
    private const int MaxLength = 3000;

    public static string Of(string text)
    {
        var banner = CommentsAt(text, 0);

        // It may stand inside the library's wrapper, or after "use strict".
        var head = text.AsSpan(0, Math.Min(text.Length, Math.Max(Reach, banner.Length)))[banner.Length..];
        var inner = head.IndexOf("/*!");
        if (inner < 0 && Wrapper().Match(head.ToString()) is { Success: true } wrapper)
            inner = wrapper.Length;
        if (inner >= 0)
            banner += CommentsAt(text, banner.Length + inner);
        return banner[..Math.Min(banner.Length, MaxLength)].Trim();
    }

    /// <summary>The comments near the top of a view or a C# file.</summary>
    public static string OfServerCode(MarkupDocument document) => string.Join('\n', document.Server.Comments
        .Where(comment => comment.Span.End < Reach)
        .Select(comment => document.Text[comment.Body.Start..comment.Body.End]));

    /// <summary>The signs of a release in a banner that does not name the project.</summary>
    /// <param name="banner">From <see cref="Of"/>.</param>
    /// <param name="ownLicence">The repository's, as <see cref="LicenceIn"/> names it.</param>
    public static IEnumerable<Clue> Clues(string banner, Func<string?> ownLicence)
    {
        // The text of a licence has a version and addresses of its own, and comments refer to documentation.
        var credits = Boilerplate().Replace(banner, " ");
        var isLicensed = Licensed().IsMatch(banner);
        var hasAddress = Address().IsMatch(credits);
        var isCredited = Credit().IsMatch(credits);
        if (isLicensed)
        {
            var isOther = LicenceIn(banner) is { } licence && ownLicence() is { } own && licence != own;
            yield return isOther
                ? new(3, "its licence is not the repository's") : new(2, "it has a licence of its own");
        }
        if (isCredited)
            yield return new(1, "it credits an author");
        if (hasAddress)
            yield return new(isCredited ? 2 : 1, "it has a home page");
        if (Version().Match(credits) is not { Success: true } version)
            yield break;
        if (!isLicensed && !hasAddress && !isCredited && !version.Groups["patch"].Success)
            yield break;
        var isKept = banner.Contains("/*!", StringComparison.Ordinal);
        yield return new((version.Groups["patch"].Success ? 2 : 1) + (isKept ? 1 : 0), "its banner has a version");
    }

    /// <summary>Whether a banner could have left its file out at the first analysis level.</summary>
    public static bool ShowsRelease(string banner) => Version().Match(banner).Groups["patch"].Success;

    /// <summary>Without the lines that say who changed it, since a library stays one.</summary>
    public static string WithoutChanges(string banner) => Change().Replace(banner, "");

    /// <summary>The family of the first open-source licence that a text names, or null.</summary>
    public static string? LicenceIn(string text) => Family().Match(text) is { Success: true } match
        ? match.Groups.Values.Last(group => group.Success).Name
        : null;

    private static string CommentsAt(string text, int start)
    {
        var offset = start;
        while (offset < Math.Min(text.Length, start + Reach)
            && (char.IsWhiteSpace(text[offset]) || text[offset] is '/' or ';' or '\uFEFF'))
            offset = Math.Max(JsLiterals.Skip(text, offset), offset + 1);
        return text[start..offset];
    }

    [GeneratedRegex(@"^(['""]use strict['""];?|([(!+]|[\w.]*define\([^{]*)\s*function\s*\([^)]*\)\s*\{)")]
    private static partial Regex Wrapper();

    [GeneratedRegex(
        @"(licen[sc]e|gpl|mpl),? ?\(?(v|version |-)?\d(\.\d)?|version \d(\.\d)? of the"
        + @"|<reference [^>]*>|eslint.*|jshint.*"
        + @"|\S*(/licen[sc]es?\b/|opensource\.org|gnu\.org|creativecommons"
        + @"|microsoft\.com|stackoverflow|mozilla\.org|w3\.org)\S*",
        RegexOptions.IgnoreCase)]
    private static partial Regex Boilerplate();

    [GeneratedRegex(
        @"(?i:licen[sc]e|public domain|permission is hereby granted|free (to|for) (\w+ )?use|provided .?as.is)"
        + @"|\b(MIT|L?GPL|BSD)\b")]
    private static partial Regex Licensed();

    [GeneratedRegex(@"\b(modifi|edited|patched|adapted|customi[sz]ed).*", RegexOptions.IgnoreCase)]
    private static partial Regex Change();

    [GeneratedRegex(@"https?://|\bwww\.|\bgithub\.(com|io)", RegexOptions.IgnoreCase)]
    private static partial Regex Address();

    [GeneratedRegex(@"(?i:copyright|©|\(c\)|\bauthors?\b|作者)|\b[Bb]y:? +[A-Z]\w+ [A-Z]")]
    private static partial Regex Credit();

    [GeneratedRegex(@"(?<![\d./-])\d\d?\.\d+(?<patch>\.\d{1,3}\b)?(?!\.?\d)")]
    private static partial Regex Version();

    [GeneratedRegex(
        @"(?<mit>\bMIT\b|Permission is hereby granted)|(?<apache>Apache)|(?<gpl>\b[AL]?GPL|(?i:General Public))"
        + @"|(?<bsd>\bBSD\b|Redistribution and use)|(?<mozilla>\bMPL\b|Mozilla Public)|(?<eclipse>Eclipse Public)"
        + @"|(?<microsoft>\bM[Ss]-[PR]L\b|Microsoft (Public|Reciprocal))", RegexOptions.ExplicitCapture)]
    private static partial Regex Family();
}
