using System.Collections.Concurrent;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// What each C# file serves, and which sought names a file has, read again only when it has changed. Thread-safe.
/// </summary>
internal sealed class ServerCache
{
    private readonly CacheFile? file;
    private readonly ConcurrentDictionary<string, Entry> entries = new();
    private volatile bool isChanged;

    /// <param name="path">Where to keep the answers between processes, if anywhere.</param>
    public ServerCache(string? path)
    {
        file = path is null ? null : new CacheFile(path, $"server {ProductInfo.BuildId}");
        foreach (var entry in file?.Load(reader => reader.ReadList(ReadEntry)) ?? [])
            entries[entry.Key] = entry;
    }

    /// <summary>Null for a file that serves nothing.</summary>
    public ServerFacts? FactsOf(string path, RunContext run)
    {
        var isCSharp = FileKinds.Is(path, ".cs;");
        var clues = isCSharp ? ServerFacts.Clues : ServerFacts.ComponentClues;
        return Get($"facts {path}", path, clues, run.Host, (entry, text) =>
        {
            run.Caller.Trace?.Invoke($"Parsed the C# of {path}.");
            return entry with { Facts = Parse(text, isCSharp) };
        })?.Facts;
    }

    /// <summary>Those of the ids that a file may give to an element.</summary>
    /// <param name="path">The file.</param>
    /// <param name="ids">Each followed by a semicolon.</param>
    /// <param name="asker">The project, since several may search one file.</param>
    /// <param name="host">Comes to depend on the file.</param>
    public List<string> IdsIn(string path, string ids, string asker, TrackedHost host) =>
        NamesIn($"ids {asker}", path, ids, host, text =>
        [
            .. ids.Split(';', StringSplitOptions.RemoveEmptyEntries)
                .Where(id => QuotedIds.AreIn(text, id, isCSharp: FileKinds.Is(path, ".cs;"))),
        ]);

    /// <summary>The stored answer of a search, which is run only on a file that has one of the names.</summary>
    public List<string> NamesIn(
        string question, string path, string names, TrackedHost host, Func<string, List<string>> search) =>
        Get($"{question} {path}", path, names, host, (entry, text) => entry with { Ids = search(text) })?.Ids ?? [];

    /// <param name="host">Tells which files are gone.</param>
    public void Save(TrackedHost host)
    {
        if (file is null || !isChanged)
            return;
        isChanged = false;
        foreach (var entry in entries.Values.Where(entry => !host.FileExists(entry.Stamp.Name)))
            entries.TryRemove(entry.Key, out _);
        file.Save(writer => writer.WriteList([.. entries.Values], entry => Write(writer, entry)), host.Caller.Log);
    }

    private static ServerFacts Parse(string text, bool isCSharp)
    {
        try
        {
            return isCSharp ? CSharpReader.ReadFile(text) : CSharpReader.ReadComponent(text);
        }
        catch (InsufficientExecutionStackException)
        {
            return ServerFacts.Unreadable;
        }
    }

    private static void Write(BinaryWriter writer, Entry entry)
    {
        writer.Write(entry.Key);
        entry.Stamp.Write(writer);
        writer.Write(entry.Question);
        writer.Write(entry.HasClue);
        writer.WriteList(entry.Ids, writer.Write);
        writer.Write(entry.Facts is not null);
        entry.Facts?.Write(writer);
    }

    private static Entry ReadEntry(BinaryReader reader) =>
        new(reader.ReadString(), InputStamp.Read(reader), reader.ReadInt64(), reader.ReadBoolean())
        {
            Ids = reader.ReadList(r => r.ReadString()),
            Facts = reader.ReadBoolean() ? ServerFacts.Read(reader) : null,
        };

    private Entry? Get(string key, string path, string clues, TrackedHost host, Func<Entry, string, Entry> read)
    {
        var question = InputStamp.HashOf(clues);
        var entry = entries.GetValueOrDefault(key) is { } stored && stored.Question == question ? stored : null;
        try
        {
            if (entry is null || !host.IsUnchanged(entry.Stamp))
            {
                var text = host.ReadAgain(path, out var stamp).Text;
                var isSame = stamp.Kind == InputKind.File && entry?.Stamp.Hash == stamp.Hash;
                entry = isSame
                    ? entry! with { Stamp = stamp } : new(key, stamp, question, !InputStamp.LacksAll(text, clues));
                if (!isSame && entry.HasClue)
                    entry = read(entry, text);
                if (stamp.Kind == InputKind.File)
                    (entries[key], isChanged) = (entry, true);
            }
        }
        catch (Exception e) when (e.IsFileError())
        {
            // The compiler reports such a file.
            return new(key, InputStamp.Volatile(path), question, HasClue: true) { Facts = ServerFacts.Unreadable };
        }
        host.Watch(path, entry.HasClue ? "" : clues);
        return entry;
    }

    private sealed record Entry(string Key, InputStamp Stamp, long Question, bool HasClue)
    {
        public List<string> Ids { get; init; } = [];

        public ServerFacts? Facts { get; init; }
    }
}
