using System.Collections.Concurrent;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// What the text of each file says of its origin, so that a warm build need not read it again. Thread-safe.
/// </summary>
internal sealed class ClueCache
{
    private readonly ConcurrentDictionary<string, (InputStamp Stamp, PageFacts Facts)> known = new();

    public PageFacts Of(string path, TrackedHost host)
    {
        if (known.TryGetValue(path, out var earlier) && host.IsUnchanged(earlier.Stamp))
            return earlier.Facts;
        try
        {
            var text = host.Read(path, out var stamp).Text;
            var facts = stamp.Hash == earlier.Stamp?.Hash ? earlier.Facts : FactsReader.ReadClues(path, text);
            if (stamp.Kind == InputKind.File)
                known[path] = (stamp, facts);
            return facts;
        }
        catch (Exception e) when (e.IsFileError())
        {
            return new PageFacts();
        }
    }
}
