namespace Lint.Markup;

/// <summary>The path that a script asks for. A segment may have a <see cref="ServerFacts.Hole"/>.</summary>
internal sealed record RequestPath(string[] Segments)
{
    /// <summary>What is computed at its end may be more segments, a query or nothing.</summary>
    public bool IsOpen => Segments is [.., [.., ServerFacts.Hole]];

    public static RequestPath Parse(string url) =>
        new(ProjectLayout.Normalize(ProjectLayout.PathOfUrl(url)).Split('/', StringSplitOptions.RemoveEmptyEntries));

    public static bool NamesNoFile(string url) => Parse(url).Segments is [.., var last] && !last.Contains('.');

    public static bool IsKnown(string text) => !text.Contains(ServerFacts.Hole);

    /// <summary>
    /// Whether two names may be the same, in any letter case, going by what stands before their holes.
    /// </summary>
    public static bool MayEqual(string a, string b)
    {
        var (endOfA, endOfB) = (a.IndexOf(ServerFacts.Hole), b.IndexOf(ServerFacts.Hole));
        if (endOfA < 0 && endOfB < 0)
            return a.Equals(b, StringComparison.OrdinalIgnoreCase);
        var length = endOfA < 0 ? endOfB : endOfB < 0 ? endOfA : Math.Min(endOfA, endOfB);
        return string.Compare(a, 0, b, 0, length, StringComparison.OrdinalIgnoreCase) == 0;
    }

    public RequestPath With(int index, string segment) =>
        new([.. Segments[..index], segment, .. Segments[(index + 1)..]]);

    /// <summary>Null if it has no dash and no underscore.</summary>
    public RequestPath? WithoutSeparators() => Array.Exists(Segments, part => part.AsSpan().ContainsAny('-', '_'))
        ? new(Array.ConvertAll(Segments, part => string.Concat(part.Split('-', '_'))))
        : null;

    public override string ToString() =>
        "/" + string.Join('/', Segments).Replace(ServerFacts.Hole, '…').Replace("……", "…", StringComparison.Ordinal);
}
