namespace Lint.Workspace;

/// <summary>Which suppressions file a request uses, and how.</summary>
/// <param name="Root">The full path that the keys are relative to, as the user wrote it.</param>
internal sealed record SuppressionOptions(string Root)
{
    public const string DefaultName = "eslint-suppressions.json";

    /// <summary>A file or a folder, relative to the working directory. A location that is given has to exist.</summary>
    public string? Location { get; init; }

    /// <summary>
    /// A new file in a folder gets <see cref="DefaultName"/>, as in a build, and not the name that ESLint gives it.
    /// </summary>
    public bool PrefersDefaultName { get; init; }

    /// <summary>The rules to record; none means all.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>Null includes warnings only for files without an ESLint config.</summary>
    public bool? Warnings { get; init; }

    /// <summary>Other projects may use the file too, so pruning leaves alone what may be theirs.</summary>
    public bool MayBeShared { get; init; }

    /// <summary>Every project that shares the file has the same <see cref="Root"/>.</summary>
    public bool HasCommonRoot { get; init; }

    /// <summary>The file's full path. In a folder it has one of two names, and whichever is there is used.</summary>
    public string Locate(string workingDirectory, TrackedHost host)
    {
        var path = Path.GetFullPath(Location ?? DefaultName, workingDirectory);
        if (!Path.EndsInDirectorySeparator(path) && !host.DirectoryExists(path))
            return path;

        // ESLint's name depends on how the working directory is spelled.
        string[] spellings = [Root, UserPaths.Resolve(Root, workingDirectory)];
        var hashed = Array.ConvertAll(spellings, root => "suppressions_" + FolderNames.HashOf(root));
        string[] names = PrefersDefaultName ? [DefaultName, .. hashed] : [.. hashed, DefaultName];
        return Path.Join(path, Array.Find(names, name => host.FileExists(Path.Join(path, name))) ?? names[0]);
    }

    /// <summary>Whether <see cref="Location"/> is given, and names neither a file nor a folder.</summary>
    public bool IsMistyped(string workingDirectory, TrackedHost host) => Location is not null
        && host.Stat(Path.TrimEndingDirectorySeparator(Path.GetFullPath(Location, workingDirectory))).Kind == InputKind.Absent;
}
