namespace Lint.Configuration;

/// <summary>One item of <c>files</c> or <c>ignores</c>.</summary>
internal abstract class PathPattern(string text)
{
    /// <summary>As the user wrote it.</summary>
    public string Text { get; } = text;

    public virtual bool IsNegated => false;

    /// <summary>
    /// A pattern such as <c>src/**</c> applies to files that are linted, but does not make any linted.
    /// </summary>
    public virtual bool IsUniversal => false;

    /// <summary>Matches the pattern after its <c>!</c>.</summary>
    /// <param name="path">The absolute path.</param>
    /// <param name="names">The names below the entry's base path. A folder's end with an empty one.</param>
    public abstract bool MatchesBody(string path, ReadOnlySpan<string> names);
}

internal sealed class GlobPattern(string text) : PathPattern(text)
{
    private readonly Glob glob =
        new(text is ['.', '/', ..] ? text[2..] : text is ['!', '.', '/', ..] ? "!" + text[3..] : text);

    public override bool IsNegated => glob.IsNegated;

    public override bool IsUniversal => Text is "*" or "./*" or ['!', ..] or [.., '/', '*'] or [.., '/', '*', '*'];

    public override bool MatchesBody(string path, ReadOnlySpan<string> names) => glob.MatchesBody(names);
}

/// <summary>An ignore pattern of ESLint 8, which has the syntax of .gitignore and no letter case.</summary>
internal sealed class GitIgnorePattern(string text, bool atAnyDepth) : PathPattern(text)
{
    private readonly Glob glob = new((atAnyDepth && text.TrimStart('!') is [not '/', ..] body
        ? text[..^body.Length] + GitIgnore.ToMinimatch("**/" + body)
        : GitIgnore.ToMinimatch(text)).ToLowerInvariant());

    public override bool IsNegated => glob.IsNegated;

    public override bool MatchesBody(string path, ReadOnlySpan<string> names) =>
        glob.MatchesBody(Array.ConvertAll(names.ToArray(), name => name.ToLowerInvariant()));
}

internal sealed class PredicatePattern(string text, Func<string, bool> matches, bool isUniversal = false) : PathPattern(text)
{
    public override bool IsUniversal => isUniversal;

    public override bool MatchesBody(string path, ReadOnlySpan<string> names) => matches(path);
}
