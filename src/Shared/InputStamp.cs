using System.Text;

namespace Lint.Inputs;

internal enum InputKind : byte { File, Absent, Directory, Variable, Volatile }

/// <summary>One thing that stored results depend on, as it was when it was read. The task and the worker share this code.</summary>
internal sealed class InputStamp
{
    /// <summary>Stands for the list of all variables' names. No real name can have this character.</summary>
    public const string VariableNames = "=";

    // FAT keeps times to 2 s, so an edit this soon after the last one may leave the time as it was.
    private const long TimeResolution = 3 * TimeSpan.TicksPerSecond;

    private const long LargestHashed = 64 << 20;

    private InputStamp(InputKind kind, string name) => (Kind, Name) = (kind, name);

    public InputKind Kind { get; }

    /// <summary>A full path, or a variable's name.</summary>
    public string Name { get; }

    /// <summary>Of the content, the names or the value; 0 if it is unknown.</summary>
    public long Hash { get; private set; }

    private long Length { get; set; }

    private long Ticks { get; set; }

    /// <summary>The file was so new that its time cannot be trusted to show the next edit.</summary>
    private bool IsRecent { get; set; }

    /// <summary>A folder's extensions that matter, or the texts that would make a file matter; empty if all of it does.</summary>
    private string Filter { get; set; } = "";

    /// <summary>Call it before reading the file, so that an edit in between shows as a change.</summary>
    public static InputStamp OfFile(string path)
    {
        var now = DateTime.UtcNow;
        var file = new FileInfo(path);
        if (!file.Exists)
            return Absent(path);
        var stamp = OfFile(path, file.Length, file.LastWriteTimeUtc.Ticks, now);

        // A link's own size and time say nothing of its target.
        stamp.IsRecent |= (file.Attributes & FileAttributes.ReparsePoint) != 0;
        return stamp;
    }

    public static InputStamp OfFile(string path, long length, long ticks, DateTime seen) =>
        new(InputKind.File, path) { Length = length, Ticks = ticks, IsRecent = ticks > seen.Ticks - TimeResolution };

    public static InputStamp Absent(string path) => new(InputKind.Absent, path);

    /// <summary>Something that is never known to be unchanged.</summary>
    public static InputStamp Volatile(string name) => new(InputKind.Volatile, name);

    public static InputStamp OfVariable(string name, string? value) => new(InputKind.Variable, name) { Hash = value is null ? 0 : HashOf(value) };

    public static string? ReadVariable(string name) => name == VariableNames
        ? string.Join("=", Environment.GetEnvironmentVariables().Keys.Cast<string>().OrderBy(key => key, StringComparer.Ordinal))
        : Environment.GetEnvironmentVariable(name);

    public static InputStamp OfDirectory(string path, IEnumerable<string> names, string extensions = "") =>
        new(InputKind.Directory, path) { Filter = extensions, Hash = HashOf(string.Join("/", names.OrderBy(name => name, StringComparer.Ordinal))) };

    /// <summary>Whether a name counts in a folder that is stamped with extensions.</summary>
    public static bool Matters(string name, bool isDirectory, string extensions) => isDirectory
        ? name[0] != '.' && name is not ("bin" or "obj")
        : FileKinds.Is(name, extensions);

    /// <summary>Takes texts that are each followed by a semicolon.</summary>
    public static bool LacksAll(string content, string texts) => Array.TrueForAll(texts.Split(';'), text => text.Length == 0 || !content.Contains(text));

    public static long HashOf(string text) => HashOf(Encoding.UTF8.GetBytes(text));

    /// <summary>Tells edits apart; it is no defence against forgery. A library would be one more assembly to load into MSBuild.</summary>
    public static long HashOf(byte[] bytes)
    {
        var hash = (ulong)bytes.Length;
        var i = 0;
        for (; i + 8 <= bytes.Length; i += 8)
            hash = Mix(hash ^ BitConverter.ToUInt64(bytes, i));
        for (; i < bytes.Length; i++)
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

    public InputStamp WithContent(byte[] bytes)
    {
        var copy = (InputStamp)MemberwiseClone();
        copy.Hash = HashOf(bytes);
        return copy;
    }

    /// <summary>For a file that matters only once it has one of some texts, so that most edits to C# start no process.</summary>
    public InputStamp WhileLacking(string texts)
    {
        Filter = texts;
        return this;
    }

    /// <summary>For a file that someone else has read: adds its content if its time cannot vouch for it.</summary>
    public InputStamp WithContentIfRecent()
    {
        var now = OfFile(Name);
        IsRecent |= now.IsRecent;
        return IsRecent && LooksLike(now) && ReadFile() is { } bytes ? WithContent(bytes) : this;
    }

    /// <summary>Whether size and time alone show that the file is unchanged.</summary>
    public bool VouchesFor(InputStamp now) => !IsRecent && LooksLike(now);

    public bool IsCurrent()
    {
        switch (Kind)
        {
            case InputKind.File:
                var now = OfFile(Name);
                if (VouchesFor(now))
                    return true;
                return (Filter.Length > 0 || Hash != 0 && now.Length == Length) && now.ReadFile() is { } bytes
                    && (HashOf(bytes) == Hash || Filter.Length > 0 && LacksAll(Encoding.UTF8.GetString(bytes), Filter + "\0;"));
            case InputKind.Absent:
                return !File.Exists(Name) && !Directory.Exists(Name);
            case InputKind.Directory:
                return ListDirectory() is { } names && OfDirectory(Name, names).Hash == Hash;
            case InputKind.Variable:
                return OfVariable(Name, ReadVariable(Name)).Hash == Hash;
            default:
                return false;
        }
    }

    public bool IsSameAs(InputStamp other) => LooksLike(other) && Hash == other.Hash && IsRecent == other.IsRecent;

    private static ulong Mix(ulong value)
    {
        value = unchecked((value ^ (value >> 32)) * 0x9E3779B97F4A7C15);
        return unchecked((value ^ (value >> 29)) * 0xBF58476D1CE4E5B9);
    }

    private bool LooksLike(InputStamp other) => Kind == other.Kind && Length == other.Length && Ticks == other.Ticks;

    private byte[]? ReadFile() => Length > LargestHashed ? null : OrNull(() => File.ReadAllBytes(Name));

    private List<string>? ListDirectory() => OrNull(() => new DirectoryInfo(Name).EnumerateFileSystemInfos()
        .Where(entry => Filter.Length == 0 || Matters(entry.Name, entry is DirectoryInfo, Filter)).Select(entry => entry.Name).ToList());

    private static T? OrNull<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
