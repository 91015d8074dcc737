using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Each file's facts, read again only when the file has changed. Thread-safe.</summary>
internal sealed class FactsCache
{
    private readonly CacheFile? file;
    private readonly ConcurrentDictionary<string, Entry> entries = new();

    // By the very string, so that the facts of a buffer go when its text does.
    private readonly ConditionalWeakTable<string, Entry> unsaved = [];
    private volatile bool isChanged;

    /// <param name="path">Where to keep the facts between processes, if anywhere.</param>
    public FactsCache(string? path)
    {
        file = path is null ? null : new CacheFile(path, $"facts {ProductInfo.BuildId}");
        foreach (var entry in file?.Load(reader => reader.ReadList(ReadEntry)) ?? [])
            entries[entry.Stamp.Name] = entry;
    }

    /// <param name="path">The file.</param>
    /// <param name="isVendored">Only what it defines is of interest.</param>
    /// <param name="run">The request, which comes to depend on the file.</param>
    public PageFacts Get(string path, bool isVendored, RunContext run)
    {
        var host = run.Host;
        if (host.Buffers.TryGetValue(path, out var buffer) && !isVendored)
            return OfBuffer(path, buffer, run);
        var stored = entries.GetValueOrDefault(path) is { } entry && (isVendored || !entry.IsVendored) ? entry : null;
        if (stored is not null && host.IsUnchanged(stored.Stamp))
            return stored.Facts;
        try
        {
            var text = host.Read(path, out var stamp);
            PageFacts facts;
            if (FileKinds.Is(path, ".cs;") && InputStamp.LacksAll(text.Text, MarkupFacts.CSharpClues))
                (facts, stamp) = (new PageFacts(), host.IgnoreWhileLacking(stamp, text.Bytes, MarkupFacts.CSharpClues));
            else
                facts = stored?.Stamp.Hash == stamp.Hash ? stored.Facts : FactsReader.Read(path, text, isVendored, run);
            if (stamp.Kind == InputKind.File)
            {
                entries[path] = new Entry(stamp, facts == stored?.Facts ? stored.IsVendored : isVendored, facts);
                isChanged = true;
            }
            return facts;
        }
        catch (Exception e) when (e.IsFileError())
        {
            // If the file is linted, that says why it cannot be read.
            return new PageFacts { Traits = FileTraits.OpenExports };
        }
    }

    /// <param name="host">Tells which files are gone.</param>
    public void Save(TrackedHost host)
    {
        if (file is null || !isChanged)
            return;
        isChanged = false;
        foreach (var path in entries.Keys.Where(path => !host.FileExists(path)))
            entries.TryRemove(path, out _);
        file.Save(writer => writer.WriteList([.. entries.Values], entry => Write(writer, entry)), host.Caller.Log);
    }

    private PageFacts OfBuffer(string path, string buffer, RunContext run)
    {
        var text = run.Host.Read(path, out var stamp);
        if (unsaved.TryGetValue(buffer, out var known) && known.Stamp.Name == path)
            return known.Facts;
        var facts = FactsReader.Read(path, text, isVendored: false, run);
        unsaved.AddOrUpdate(buffer, new Entry(stamp, IsVendored: false, facts));
        return facts;
    }

    private static void Write(BinaryWriter writer, Entry entry)
    {
        var facts = entry.Facts;
        entry.Stamp.Write(writer);
        writer.Write(entry.IsVendored);
        writer.Write((int)facts.Traits);
        writer.Write(facts.Size);
        writer.Write(facts.Banner);
        writer.WriteList(facts.Lines, writer.Write);
        writer.WriteList(facts.Clues, clue =>
        {
            writer.Write(clue.Weight);
            writer.Write(clue.Reason);
            writer.Write(clue.OnceSufficed);
            writer.Write(clue.IsOfTool);
            writer.Write(clue.FitsAnyPlugin);
        });
        foreach (var set in facts.Sets)
            writer.WriteList(set, writer.Write);
        writer.WriteList(facts.Uses, use => use.Write(writer));
        writer.WriteList(facts.SkippedLines, writer.Write);
        writer.WriteList(facts.Links, link =>
        {
            writer.Write(link.Source);
            WriteSpan(link.Span);
            writer.Write(link.IsModule);
        });
        writer.WriteList(facts.Calls, call =>
        {
            writer.Write(call.Identifier);
            WriteSpan(call.Span);
            writer.Write(call.Receiver);
            writer.WriteOptional(call.Module);
            writer.Write(call.IsNew);
        });

        void WriteSpan(TextSpan span)
        {
            writer.Write(span.Start);
            writer.Write(span.End);
        }
    }

    private static Entry ReadEntry(BinaryReader reader)
    {
        var entry = new Entry(InputStamp.Read(reader), reader.ReadBoolean(), new PageFacts
        {
            Traits = (FileTraits)reader.ReadInt32(),
            Size = reader.ReadInt32(),
            Banner = reader.ReadString(),
        });
        entry.Facts.Lines.AddRange(reader.ReadList(r => r.ReadInt32()));
        entry.Facts.Clues.AddRange(reader.ReadList(r => new Clue(r.ReadInt32(), r.ReadString())
        {
            OnceSufficed = r.ReadBoolean(),
            IsOfTool = r.ReadBoolean(),
            FitsAnyPlugin = r.ReadBoolean(),
        }));
        foreach (var set in entry.Facts.Sets)
            set.UnionWith(reader.ReadList(r => r.ReadString()));
        entry.Facts.Uses.AddRange(reader.ReadList(ScriptUse.Read));
        entry.Facts.SkippedLines.AddRange(reader.ReadList(r => r.ReadInt32()));
        entry.Facts.Links.AddRange(reader.ReadList(r => new ScriptLink(r.ReadString(), new(r.ReadInt32(), r.ReadInt32()), r.ReadBoolean())));
        entry.Facts.Calls.AddRange(reader.ReadList(r => new InteropCall(
            r.ReadString(), new(r.ReadInt32(), r.ReadInt32()), r.ReadString(), r.ReadOptional(), r.ReadBoolean())));
        return entry;
    }

    private sealed record Entry(InputStamp Stamp, bool IsVendored, PageFacts Facts);
}
