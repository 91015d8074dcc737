using System.Collections.Concurrent;

namespace Lint.Inputs;

/// <summary>
/// The one way to see files, folders, unsaved text and the environment. Looking at something records it, so that whatever
/// was worked out through a host holds for as long as its <see cref="Inputs"/> do. Thread-safe.
/// </summary>
/// <param name="caller">Gives the request under way, since a host may outlive many.</param>
internal sealed class TrackedHost(Func<Caller> caller)
{
    private const int MaxLinks = 40;

    private readonly ConcurrentDictionary<string, InputStamp> paths = new();
    private readonly ConcurrentDictionary<string, FolderListing> listings = new();
    private readonly ConcurrentDictionary<string, string?> variables = new();
    private readonly ConcurrentDictionary<string, string> realPaths = new();
    private readonly ConcurrentDictionary<string, InputStamp> others = new();
    private readonly ConcurrentDictionary<string, string> watched = new();

    public TrackedHost(Caller caller)
        : this(() => caller)
    {
    }

    public Caller Caller => caller();

    /// <summary>Text that stands in for files on disk, by their full paths.</summary>
    public IReadOnlyDictionary<string, string> Buffers { get; init; } = new Dictionary<string, string>();

    public bool IsEmpty => paths.IsEmpty && listings.IsEmpty && variables.IsEmpty && others.IsEmpty;

    public string HomeDirectory =>
        Variable(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME") ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public string TempDirectory => Path.TrimEndingDirectorySeparator(
        OperatingSystem.IsWindows() ? Variable("TEMP") ?? Variable("TMP") ?? Path.GetTempPath() : Variable("TMPDIR") ?? "/tmp");

    public bool FileExists(string path) => Stat(path).Kind == InputKind.File;

    public bool DirectoryExists(string path) => Stat(path).Kind == InputKind.Folder;

    /// <summary>What was at a path when this host first looked.</summary>
    public InputStamp Stat(string path) =>
        path.Length == 0 || path.Contains('\0') ? InputStamp.Absent(path) : paths.GetOrAdd(path, InputStamp.OfPath);

    /// <summary>
    /// Whether size and time show a file to be as a stamp from an earlier run has it, so that it need not be read.
    /// </summary>
    public bool IsUnchanged(InputStamp earlier)
    {
        var now = Stat(earlier.Name);
        if (Buffers.ContainsKey(earlier.Name) || !earlier.VouchesFor(now))
            return false;
        if (now.Hash == 0)
            paths.TryUpdate(earlier.Name, earlier, now);
        return true;
    }

    /// <inheritdoc cref="Read(string, out InputStamp)"/>
    public TextFile Read(string path) => Read(path, out _);

    /// <param name="path">A full path.</param>
    /// <param name="stamp">Has the content's hash, or is volatile for a buffer.</param>
    /// <exception cref="IOException">The file cannot be read, is too large or is not text.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not read the file.</exception>
    public TextFile Read(string path, out InputStamp stamp)
    {
        if (!Buffers.TryGetValue(path, out var text))
            return TextFile.Decode(ReadBytes(path, out stamp));
        stamp = NoteVolatile(path);
        return TextFile.Unsaved(text);
    }

    /// <inheritdoc cref="Read(string, out InputStamp)"/>
    public byte[] ReadBytes(string path, out InputStamp stamp)
    {
        var before = Stat(path);
        byte[] bytes;
        try
        {
            bytes = before.MayBeSpecial && SpecialFile.Is(path)
                ? throw new IOException("It is a pipe or a device. Remove it, or leave it out with an ignore pattern.")
                : TextFile.ReadBytes(path);
        }
        catch (Exception e) when (e.IsFileError() && e is not (BinaryFileException or FileTooLargeException) && before.Kind == InputKind.File)
        {
            // Whether a file is locked or may be read does not show in its size and time.
            NoteVolatile(path);
            throw;
        }
        paths[path] = stamp = before.WithContent(bytes);

        // Two readers have seen different contents, so neither stands for both.
        if (before.Hash != 0 && before.Hash != stamp.Hash)
            stamp = NoteVolatile(path);
        return bytes;
    }

    /// <summary>Says that a file which was just read matters only once it has one of some texts.</summary>
    public InputStamp IgnoreWhileLacking(InputStamp stamp, byte[] bytes, string texts) =>
        stamp.Kind == InputKind.File ? paths[stamp.Name] = stamp.WithContent(bytes, texts) : stamp;

    /// <summary>Reads a file and keeps what an earlier reader said of it. Follow it with <see cref="Watch"/>.</summary>
    public TextFile ReadAgain(string path, out InputStamp stamp)
    {
        var before = Stat(path);
        var text = Read(path, out stamp);
        if (before.Hash != 0 && before.Hash == stamp.Hash)
            paths[path] = before;
        return text;
    }

    /// <summary>
    /// Overrides <see cref="IgnoreWhileLacking"/>: a file matters once it has one of these texts too.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="texts">Empty if every edit matters.</param>
    public void Watch(string path, string texts) => watched.AddOrUpdate(path, texts, (_, earlier) =>
        earlier.Length == 0 || texts.Length == 0 ? "" : earlier == texts ? earlier : earlier + texts);

    /// <summary>The names in a folder, in ordinal order, hidden ones included.</summary>
    /// <param name="directory">A full path.</param>
    /// <param name="filter">The kinds of name to give, and to depend on. See <see cref="FileKinds.Passes"/>.</param>
    /// <exception cref="IOException">The folder cannot be listed.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not list it.</exception>
    public List<FolderEntry> List(string directory, string filter = "") =>
        Listing(directory).Entries(filter, out var error) ?? throw error!;

    /// <summary>As <see cref="List"/>, with no names for a folder that cannot be listed.</summary>
    public List<FolderEntry> ListOrEmpty(string directory, string filter = "") =>
        Listing(directory).Entries(filter, out _) ?? [];

    public string? Variable(string name) => variables.GetOrAdd(name, _ => Caller.Variables[name]);

    /// <param name="isTracked">Makes any variable that is added or removed later count as a change.</param>
    public string[] VariableNames(bool isTracked)
    {
        var names = isTracked ? Variable(Variables.AllNames) : Caller.Variables[Variables.AllNames];
        return names!.Split('=', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Records nothing, so the process that gets them has to report which it reads.</summary>
    public Dictionary<string, string> VariablesForChild() =>
        VariableNames(isTracked: false).Distinct().ToDictionary(name => name, name => Caller.Variables[name] ?? "");

    public string? LinkTarget(string path) =>
        Stat(path).Kind == InputKind.Absent ? null : new FileInfo(path).LinkTarget;

    /// <summary>An absolute path with its symbolic links followed.</summary>
    public string RealPath(string path) => RealPath(path, MaxLinks);

    /// <summary>Records something that may be different next time, with nothing to show it.</summary>
    public InputStamp NoteVolatile(string what) => others[what] = InputStamp.Volatile(what);

    /// <summary>Takes over what an earlier process read on the way to results that are still in use.</summary>
    public void Adopt(IEnumerable<InputStamp> stamps)
    {
        foreach (var stamp in stamps)
        {
            if (stamp.Kind is InputKind.File or InputKind.Folder or InputKind.Absent)
                paths.TryAdd(stamp.Name, stamp);
            else
                others.TryAdd($"{stamp.Kind} {stamp.Name}", stamp);
        }
    }

    /// <summary>All that has been looked at so far.</summary>
    public List<InputStamp> Inputs()
    {
        var stamps = new List<InputStamp>(others.Values);
        foreach (var stamp in paths.Values)
        {
            var sure = stamp.WithContentIfRecent();
            if (sure != stamp)
                paths.TryUpdate(stamp.Name, sure, stamp);
            stamps.Add(watched.TryGetValue(sure.Name, out var texts) ? sure.Watching(texts) : sure);
        }
        foreach (var listing in listings.Values)
            stamps.Add(listing.Stamp);
        foreach (var name in variables.Keys)
            stamps.Add(InputStamp.OfVariable(name, variables[name]));
        return stamps;
    }

    /// <summary>The inputs that are no longer as they were, for the present caller.</summary>
    public IEnumerable<InputStamp> FindChanges()
    {
        var environment = Caller.Variables;
        foreach (var stamp in Inputs())
        {
            var current = stamp.Recheck(environment);
            if (current is null)
                yield return stamp;
            else if (current != stamp)
                paths.TryUpdate(stamp.Name, current, stamp);
        }
    }

    /// <summary>For an owner that has dropped all that it worked out from a file.</summary>
    public void Forget(InputStamp file) => paths.TryRemove(file.Name, out _);

    private FolderListing Listing(string directory) =>
        listings.GetOrAdd(directory, static path => new FolderListing(path));

    private string RealPath(string path, int linksLeft)
    {
        if (realPaths.TryGetValue(path, out var known))
            return known;
        if (Path.GetDirectoryName(path) is not { Length: > 0 } parent || linksLeft == 0)
            return path;
        var directory = RealPath(parent, linksLeft);
        var real = Path.Join(directory, Path.GetFileName(path));
        return realPaths[path] = new FileInfo(real).LinkTarget is { } target
            ? RealPath(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, directory)), linksLeft - 1)
            : real;
    }
}
