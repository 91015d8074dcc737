using System.Collections.Concurrent;
using Lint.Inputs;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Each file's facts, read again only when the file has changed. Thread-safe.</summary>
internal sealed class FactsCache
{
    private readonly string? path;
    private readonly ConcurrentDictionary<string, Entry> entries = new();
    private volatile bool isChanged;

    /// <param name="path">Where to keep the facts between processes, if anywhere.</param>
    public FactsCache(string? path)
    {
        this.path = path;
        foreach (var entry in (path is null ? null : StateFile.Read(path, Format, reader => reader.ReadList(ReadEntry))) ?? [])
            entries[entry.Stamp.Name] = entry;
    }

    private static string Format => $"facts {ProductInfo.BuildId}";

    public (PageFacts Facts, InputStamp Stamp) Get(string file, bool isVendored)
    {
        var stamp = InputStamp.OfFile(file);
        var stored = entries.GetValueOrDefault(file) is { } entry && entry.IsVendored == isVendored ? entry : null;
        if (stored?.Stamp.VouchesFor(stamp) == true)
            return (stored.Facts, stored.Stamp);
        try
        {
            var text = TextFile.Read(file);
            stamp = stamp.WithContent(text.Bytes);
            var hasNoClue = FileKinds.Is(file, ".cs;") && InputStamp.LacksAll(text.Text, MarkupFacts.CSharpClues);
            var facts = stored?.Stamp.Hash == stamp.Hash ? stored.Facts : hasNoClue ? new PageFacts() : FactsReader.Read(file, text.Text, isVendored);
            entries[file] = new Entry(stamp = hasNoClue ? stamp.WhileLacking(MarkupFacts.CSharpClues) : stamp, isVendored, facts);
            isChanged = true;
            return (facts, stamp);
        }
        catch (Exception e) when (e.IsFileError())
        {
            // If the file is linted, that says why it cannot be read.
            var isLasting = e is BinaryFileException or FileTooLargeException;
            return (new PageFacts { Traits = FileTraits.OpenExports }, isLasting ? stamp : InputStamp.Volatile(file));
        }
    }

    public void Save(Action<string>? log)
    {
        if (path is null || !isChanged)
            return;
        isChanged = false;
        var kept = entries.Values.Where(entry => File.Exists(entry.Stamp.Name)).ToList();
        StateLocation.Save(path, StateFile.ToBytes(Format, writer => writer.WriteList(kept, entry => Write(writer, entry))), log);
    }

    private static void Write(BinaryWriter writer, Entry entry)
    {
        var facts = entry.Facts;
        entry.Stamp.Write(writer);
        writer.Write(entry.IsVendored);
        writer.Write((byte)facts.Traits);
        writer.WriteOptional(facts.Vendored);
        foreach (var set in facts.Sets)
            writer.WriteList(set, writer.Write);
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
        });

        void WriteSpan(TextSpan span)
        {
            writer.Write(span.Start);
            writer.Write(span.End);
        }
    }

    private static Entry ReadEntry(BinaryReader reader)
    {
        var entry = new Entry(InputStamp.Read(reader), reader.ReadBoolean(), new PageFacts { Traits = (FileTraits)reader.ReadByte(), Vendored = reader.ReadOptional() });
        foreach (var set in entry.Facts.Sets)
            set.UnionWith(reader.ReadList(r => r.ReadString()));
        entry.Facts.SkippedLines.AddRange(reader.ReadList(r => r.ReadInt32()));
        entry.Facts.Links.AddRange(reader.ReadList(r => new ScriptLink(r.ReadString(), new(r.ReadInt32(), r.ReadInt32()), r.ReadBoolean())));
        entry.Facts.Calls.AddRange(reader.ReadList(r => new InteropCall(r.ReadString(), new(r.ReadInt32(), r.ReadInt32()), r.ReadString(), r.ReadOptional())));
        return entry;
    }

    private sealed record Entry(InputStamp Stamp, bool IsVendored, PageFacts Facts);
}
