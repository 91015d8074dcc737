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
        var pairs = defaults.Split('&', StringSplitOptions.RemoveEmptyEntries);
        foreach (var pair in pairs.Select(item => item.Split('=', 2)))
            this.defaults[pair[0]] = pair[^1];
        segments = [.. Segments().Matches(text.TrimStart('~')).Select(match => Parse(match.Value))];
        Key = KeyOf(segments);
    }

    private RouteTemplate(Segment[] segments) => (this.segments, defaults, Key) = (segments, [], KeyOf(segments));

    private enum Kind { Literal, Parameter, Rest }

    public IEnumerable<string> Literals => segments.Where(item => item.Kind == Kind.Literal).Select(item => item.Text);

    public int Length => segments.Length;

    /// <summary>The first name that sets it apart, if that has a fixed place. The place is negative if not.</summary>
    public (int Place, string Name) Key { get; }

    /// <summary>The names with which it starts, as a path.</summary>
    public string Start => string.Concat(Leading.Select(name => "/" + name));

    /// <summary>Each name of its <see cref="Start"/> but the first, with the path before it.</summary>
    public IEnumerable<(string Prefix, string Name)> Splits =>
        Leading.Skip(1).Select((name, i) => ("/" + string.Join('/', Leading.Take(i + 1)), name));

    /// <summary>It takes paths whatever their names are, and does not choose a controller by them.</summary>
    public bool IsCatchAll => Length > 0 && !Has("controller") && Array.TrueForAll(segments, item =>
        item.Kind == Kind.Rest || item is { Kind: Kind.Parameter, Text.Length: 1 });

    /// <summary>Nothing of it is in sight.</summary>
    public bool IsComputed => !Literals.Any() && Array.Exists(segments, item => item is { Kind: Kind.Rest, Name: "" });

    private IEnumerable<string> Leading =>
        segments.TakeWhile(item => item.Kind == Kind.Literal).Select(item => item.Text);

    public bool Has(string parameter) =>
        Array.Exists(segments, item => item.Name.Equals(parameter, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// All paths below this template, or null if it has no name that sets them apart from other services' paths.
    /// </summary>
    /// <param name="isWhole">False takes only as much as reaches the first such name.</param>
    public RouteTemplate? Territory(bool isWhole)
    {
        var own = Array.FindIndex(segments, IsOwnName);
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

    private static bool IsOwnName(Segment item) => item.Kind == Kind.Literal && !SharedName().IsMatch(item.Text);

    private static (int, string) KeyOf(Segment[] segments)
    {
        var place = Array.FindIndex(segments, item => item.Kind == Kind.Rest || IsOwnName(item));
        return place >= 0 && segments[place].Kind == Kind.Literal ? (place, segments[place].Text) : (-1, "");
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

    [GeneratedRegex(@"^\{\w+:(int|long|guid|decimal|double|float)\b", RegexOptions.IgnoreCase)]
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
