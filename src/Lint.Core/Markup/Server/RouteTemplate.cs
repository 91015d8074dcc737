using System.Text.RegularExpressions;
using RouteValues = System.Collections.Generic.Dictionary<string, string>;

namespace Lint.Markup;

/// <summary>A route template of ASP.NET. In doubt a path matches it.</summary>
internal sealed partial class RouteTemplate
{
    private const int MaxSegments = 24;

    private readonly Segment[] segments;
    private readonly RouteValues defaults;

    /// <param name="text">A part that is computed stands for any number of segments.</param>
    /// <param name="defaults">As a query string.</param>
    public RouteTemplate(string text, string defaults = "")
    {
        this.defaults = new(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in defaults.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2)))
            this.defaults[pair[0]] = pair[^1];
        segments = [.. Segments().Matches(text.TrimStart('~')).Select(match => Parse(match.Value))];
    }

    private RouteTemplate(Segment[] segments) => (this.segments, defaults) = (segments, []);

    private enum Kind { Literal, Parameter, Rest }

    public IEnumerable<string> Literals => segments.Where(item => item.Kind == Kind.Literal).Select(item => item.Text);

    /// <summary>Nothing of it is in sight.</summary>
    public bool IsComputed => !Literals.Any() && Array.Exists(segments, item => item is { Kind: Kind.Rest, Name: "" });

    /// <summary>
    /// All paths below this template, or null if it has no name that sets them apart from other services' paths.
    /// </summary>
    /// <param name="isWhole">False takes only as much as reaches the first such name.</param>
    public RouteTemplate? Territory(bool isWhole)
    {
        var own = Array.FindIndex(segments, item => item.Kind == Kind.Literal && !SharedName().IsMatch(item.Text));
        var last = isWhole ? Array.FindLastIndex(segments, item => item.Kind == Kind.Literal) : own;
        var prefix = segments[..(last + 1)];
        var isVague = own < 0 || prefix[0].Kind != Kind.Literal || Array.Exists(prefix, item => item.Kind == Kind.Rest);
        return isVague ? null : new([.. prefix, new(Kind.Rest, "")]);
    }

    /// <summary>Whether a path lies in this <see cref="Territory"/>, whatever its computed parts are.</summary>
    public bool Covers(RequestPath path) => path.Segments.Length >= segments.Length - 1 && Matches(path)
        && segments.Zip(path.Segments).All(pair => pair.First.Kind != Kind.Literal || RequestPath.IsKnown(pair.Second));

    public bool Matches(RequestPath path) => Matches(path, 0, 0, null);

    /// <summary>The route's values, or null if the path does not match.</summary>
    public RouteValues? Match(RequestPath path)
    {
        var values = new RouteValues(defaults, StringComparer.OrdinalIgnoreCase);
        return Matches(path, 0, 0, values) ? values : null;
    }

    private bool Matches(RequestPath path, int place, int at, RouteValues? values)
    {
        var parts = path.Segments;
        if (parts.Length > MaxSegments || segments.Length > MaxSegments)
            return true;
        if (place == segments.Length)
            return at == parts.Length || at == parts.Length - 1 && parts[at].All(c => c == ServerFacts.Hole);
        var segment = segments[place];
        if (segment.Kind == Kind.Rest)
            return MatchesRest(path, place, at, values);
        var isPastEnd = at == parts.Length;
        var part = isPastEnd ? ServerFacts.Hole.ToString() : parts[at];
        if (isPastEnd && !path.IsOpen)
            return segment.IsOptional && Matches(path, place + 1, at, values);
        if (!segment.Accepts(part) || !Matches(path, place + 1, isPastEnd ? at : at + 1, values))
            return false;
        if (segment.Kind == Kind.Parameter)
            values?[segment.Name] = part;
        return true;
    }

    // Only the first computed part is searched for its end, so that a run of them takes no long search.
    private bool MatchesRest(RequestPath path, int place, int at, RouteValues? values) =>
        Array.FindLastIndex(segments, item => item.Kind == Kind.Rest) > place
        || Enumerable.Range(at, path.Segments.Length - at + 1).Any(next => Matches(path, place + 1, next, values));

    private Segment Parse(string text)
    {
        if (!RequestPath.IsKnown(text))
            return new(Kind.Rest, "");
        if (!text.Contains('{'))
            return new(Kind.Literal, text);
        var parameter = Parameter().Match(text);
        var name = parameter.Groups["name"].Value;
        if (text.Contains("{*", StringComparison.Ordinal))
            return new(Kind.Rest, "") { Name = "rest" };
        if (parameter.Groups["default"].Success)
            defaults[name] = parameter.Groups["default"].Value;
        return new(Kind.Parameter, text[..text.IndexOf('{')] + ServerFacts.Hole)
        {
            Name = name,
            IsOptional = text.EndsWith("?}", StringComparison.Ordinal) || defaults.ContainsKey(name),
            NeedsDigit = NumericConstraint().IsMatch(text),
        };
    }

    [GeneratedRegex(@"(?:\{(?:\}\}(?!/|$)|[^}])*\}|[^/])+")]
    private static partial Regex Segments();

    [GeneratedRegex(@"^\{(?<name>\w+)(?::[^={}]*)?(?:=(?<default>[^{}]*))?\??\}$")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"^\{\w+:(int|long|guid|decimal|double|float)\b")]
    private static partial Regex NumericConstraint();

    // Packages and other services answer under these too.
    [GeneratedRegex(@"^(api|v[\d.]+|odata|connect|oauth2?|identity|\.well-known)$", RegexOptions.IgnoreCase)]
    private static partial Regex SharedName();

    private sealed record Segment(Kind Kind, string Text)
    {
        public string Name { get; init; } = "";

        public bool IsOptional { get; init; }

        public bool NeedsDigit { get; init; }

        public bool Accepts(string part) => RequestPath.MayEqual(Text, part)
            && (!NeedsDigit || part.Any(c => char.IsDigit(c) || c == ServerFacts.Hole));
    }
}
