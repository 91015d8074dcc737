namespace Lint.Text;

/// <summary>A pattern with the meaning that minimatch gives it under <c>dot: true</c>.</summary>
internal sealed class Glob
{
    /// <summary>One for each choice of the braces. A null part is <c>**</c>.</summary>
    private readonly List<Wildcard?[]> alternatives = [];

    /// <param name="pattern">With forward slashes.</param>
    /// <param name="matchesBaseName">Lets a pattern without a slash match a name at any depth.</param>
    public Glob(string pattern, bool matchesBaseName = false)
    {
        if (pattern.StartsWith('#'))
            return;
        var body = pattern.TrimStart('!');
        IsNegated = (pattern.Length - body.Length) % 2 == 1;
        foreach (var expanded in Braces.Expand(body))
        {
            var parts = Split(matchesBaseName && !expanded.Contains('/') ? "**/" + expanded : expanded);
            alternatives.Add([.. parts.Select(part => part == "**" ? null : new Wildcard(part, allowGroups: true))]);
        }
    }

    public bool IsNegated { get; }

    /// <param name="path">With forward slashes, and one at the end for a folder.</param>
    public bool Matches(string path) => MatchesBody(path.Split('/')) != IsNegated;

    /// <summary>Matches the pattern after its <c>!</c>. A folder's names end with an empty one.</summary>
    public bool MatchesBody(ReadOnlySpan<string> names)
    {
        foreach (var parts in alternatives)
        {
            if (Matches(parts, names) || (names is [_, .., ""] && parts is [.., not null] && Matches(parts, names[..^1])))
                return true;
        }
        return false;
    }

    private static List<string> Split(string pattern)
    {
        var written = pattern.Split('/');
        var parts = new List<string>();
        for (var i = 0; i < written.Length; i++)
        {
            var part = written[i];
            if (part == ".." && parts is [.., not ("" or "." or ".." or "**")])
                parts.RemoveAt(parts.Count - 1);
            else if (!(part == "**" && parts is [.., "**"]) && (part.Length > 0 || i == 0 || i == written.Length - 1))
                parts.Add(part);
        }
        return parts;
    }

    private static bool Matches(Wildcard?[] parts, ReadOnlySpan<string> names)
    {
        // Only the latest globstar needs to take more names after a mismatch.
        var (part, name, retryPart, retryName) = (0, 0, -1, 0);
        while (name < names.Length)
        {
            if (part < parts.Length && parts[part] is null)
            {
                if (++part == parts.Length)
                    return true;
                (retryPart, retryName) = (part, name);
            }
            else if (part < parts.Length && parts[part]!.Matches(names[name]))
            {
                (part, name) = (part + 1, name + 1);
            }
            else if (retryPart >= 0)
            {
                (part, name) = (retryPart, ++retryName);
            }
            else
            {
                return false;
            }
        }
        return part == parts.Length;
    }
}
