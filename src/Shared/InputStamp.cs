using System.Text;

namespace Lint.Inputs;

internal enum InputKind : byte { File, Absent, Folder, Listing, Variable, Volatile }

/// <summary>
/// One thing that stored results depend on, as it was when it was read. The task and the linter share this code.
/// </summary>
internal sealed class InputStamp
{
    // FAT keeps times to 2 s, so an edit this soon after the last one may leave the time as it was.
    private const long TimeResolution = 3 * TimeSpan.TicksPerSecond;

    private const long LargestHashed = 64 << 20;

    private InputStamp(InputKind kind, string name) => (Kind, Name) = (kind, name);

    public InputKind Kind { get; }

    /// <summary>A full path, or a variable's name.</summary>
    public string Name { get; }

    /// <summary>Of the content, the names or the value; 0 if it is unknown.</summary>
    public long Hash { get; private set; }

    public long Length { get; private set; }

    /// <summary>When the file was last written, in UTC.</summary>
    public long Ticks { get; private set; }

    /// <summary>Pipes and devices have no length, and a link, which always counts as recent, may lead to one.</summary>
    public bool MayBeSpecial => Length == 0 || IsRecent;

    /// <summary>The file was so new that its time cannot be trusted to show the next edit.</summary>
    private bool IsRecent { get; set; }

    /// <summary>
    /// The kinds of name that matter in a listing, or the texts that would make a file matter; empty if all does.
    /// </summary>
    private string Filter { get; set; } = "";

    /// <summary>
    /// A file, a folder or nothing. Call it before reading, so that an edit in between shows as a change.
    /// </summary>
    public static InputStamp OfPath(string path)
    {
        var now = DateTime.UtcNow.Ticks;
        var file = new FileInfo(path);
        if (!file.Exists)
            return new InputStamp(IsFolder(file) ? InputKind.Folder : InputKind.Absent, path);

        // A link's own size and time say nothing of its target.
        var isLink = (file.Attributes & FileAttributes.ReparsePoint) != 0;
        var ticks = file.LastWriteTimeUtc.Ticks;
        return new InputStamp(InputKind.File, path) { Length = file.Length, Ticks = ticks, IsRecent = isLink || ticks > now - TimeResolution };
    }

    public static InputStamp Absent(string path) => new(InputKind.Absent, path);

    /// <summary>Something that is never known to be unchanged.</summary>
    public static InputStamp Volatile(string name) => new(InputKind.Volatile, name);

    public static InputStamp OfVariable(string name, string? value) =>
        new(InputKind.Variable, name) { Hash = value is null ? 0 : HashOf(value) };

    /// <param name="path">The folder.</param>
    /// <param name="entries">All that it holds, or null if it cannot be listed.</param>
    /// <param name="filter">See <see cref="FileKinds.Passes"/>.</param>
    public static InputStamp OfListing(
        string path, IEnumerable<(string Name, bool IsDirectory)>? entries, string filter)
    {
        // A sum, since the order of the names is up to the system.
        var hash = entries is null ? 0L : 1L;
        foreach (var (name, isDirectory) in entries ?? [])
        {
            if (FileKinds.Passes(name, isDirectory, filter))
                hash = unchecked(hash + HashOf(isDirectory ? name + "/" : name));
        }
        return new InputStamp(InputKind.Listing, path) { Filter = filter, Hash = hash };
    }

    /// <summary>Takes texts that are each followed by a semicolon.</summary>
    public static bool LacksAll(string content, string texts) =>
        Array.TrueForAll(texts.Split(';'), text => text.Length == 0 || !content.Contains(text));

    public static long HashOf(string text) => HashOf(Encoding.UTF8.GetBytes(text));

    public static long HashOf(byte[] bytes) => HashOf(bytes, bytes.Length);

    /// <summary>
    /// Tells edits apart; it is no defence against forgery. A library would be one more assembly to load into MSBuild.
    /// </summary>
    public static long HashOf(byte[] bytes, int length)
    {
        var hash = (ulong)length;
        var i = 0;
        for (; i + 8 <= length; i += 8)
            hash = Mix(hash ^ BitConverter.ToUInt64(bytes, i));
        for (; i < length; i++)
            hash = Mix(hash ^ bytes[i]);
        return (long)Mix(hash) | 1;
    }

    public static InputStamp Read(BinaryReader reader) => new((InputKind)reader.ReadByte(), reader.ReadString())
    {
        Hash = reader.ReadInt64(),
        Length = reader.ReadInt64(),
        Ticks = reader.ReadInt64(),
        IsRecent = reader.ReadBoolean(),
        Filter = reader.ReadString(),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        writer.Write(Name);
        writer.Write(Hash);
        writer.Write(Length);
        writer.Write(Ticks);
        writer.Write(IsRecent);
        writer.Write(Filter);
    }

    /// <param name="bytes">The file's content.</param>
    /// <param name="whileLacking">
    /// For a file that matters only once it has one of these texts, as most C# does not.
    /// </param>
    public InputStamp WithContent(byte[] bytes, string whileLacking = "")
    {
        var copy = (InputStamp)MemberwiseClone();
        (copy.Hash, copy.Filter) = (HashOf(bytes), whileLacking);
        return copy;
    }

    /// <summary>Makes a file matter for more texts as well, or with none for every edit.</summary>
    public InputStamp Watching(string texts)
    {
        if (Kind != InputKind.File || Filter.Length == 0)
            return this;
        var copy = (InputStamp)MemberwiseClone();
        copy.Filter = texts.Length == 0 ? "" : Filter + texts;
        return copy;
    }

    /// <summary>For a file that has not been read: adds its content if its time cannot vouch for it.</summary>
    public InputStamp WithContentIfRecent()
    {
        var isNeeded = Kind == InputKind.File && IsRecent && Hash == 0 && LooksLike(OfPath(Name));
        return isNeeded && ReadFile() is { } bytes ? WithContent(bytes) : this;
    }

    /// <summary>Whether size and time alone show that the file is unchanged.</summary>
    public bool VouchesFor(InputStamp now) => !IsRecent && LooksLike(now);

    /// <summary>Null if the input has changed. Otherwise this stamp, or a newer one that is quicker to check.</summary>
    public InputStamp? Recheck(Variables variables) => Kind switch
    {
        InputKind.File => RecheckFile(),
        InputKind.Absent => OfPath(Name).Kind == InputKind.Absent ? this : null,
        InputKind.Folder => Directory.Exists(Name) ? this : null,
        InputKind.Listing => OfListing(Name, ListFolder(), Filter).Hash == Hash ? this : null,
        InputKind.Variable => OfVariable(Name, variables[Name]).Hash == Hash ? this : null,
        _ => null,
    };

    public bool IsSameAs(InputStamp other) => LooksLike(other) && Hash == other.Hash && IsRecent == other.IsRecent;

    public bool LooksLike(InputStamp other) => Kind == other.Kind && Length == other.Length && Ticks == other.Ticks;

    // Most paths that are looked for are absent, and the answer that says so need not be asked for twice.
    private static bool IsFolder(FileInfo file)
    {
        try
        {
            return (int)file.Attributes != -1 && Directory.Exists(file.FullName);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static ulong Mix(ulong value)
    {
        value = unchecked((value ^ (value >> 32)) * 0x9E3779B97F4A7C15);
        return unchecked((value ^ (value >> 29)) * 0xBF58476D1CE4E5B9);
    }

    private InputStamp? RecheckFile()
    {
        var now = OfPath(Name);
        if (VouchesFor(now))
            return this;
        var mayBeSame = Filter.Length > 0 || Hash != 0 && now.Length == Length;
        if (!mayBeSame || now.Kind != InputKind.File || now.ReadFile() is not { } bytes)
            return null;
        now = now.WithContent(bytes, Filter);

        // A zero is the mark of UTF-16, in which the texts would not be found.
        return now.Hash == Hash || Filter.Length > 0 && LacksAll(Encoding.UTF8.GetString(bytes), Filter + "\0;") ? now : null;
    }

    private byte[]? ReadFile() => Length > LargestHashed ? null : StateFile.ReadBytes(Name);

    private IEnumerable<(string, bool)>? ListFolder()
    {
        try
        {
            return new DirectoryInfo(Name).GetFileSystemInfos().Select(entry => (entry.Name, entry is DirectoryInfo));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
