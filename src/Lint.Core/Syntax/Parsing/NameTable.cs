namespace Lint.Syntax.Parsing;

/// <summary>
/// Gives each spelling of a word one string and its kind, so that scanning a known name allocates nothing.
/// </summary>
internal sealed class NameTable
{
    private const int InitialSize = 4096;
    private const int LargestKept = 1 << 17;

    [ThreadStatic]
    private static NameTable? current;

    private Entry[] entries = new Entry[InitialSize];
    private int count;

    private NameTable()
    {
        for (var kind = Tok.Break; kind < Tok.Name; kind++)
        {
            var word = string.Intern(kind.Spelling());
            Add(new(word, Hash(word), kind));
        }
    }

    /// <summary>Files of one project share most names, so a thread keeps its table until that grows large.</summary>
    public static NameTable ForThisThread() => current is { count: < LargestKept } ? current : current = new();

    public static uint Step(uint hash, char next) => (hash ^ next) * 16777619;

    public static uint Hash(ReadOnlySpan<char> word)
    {
        var hash = 0u;
        foreach (var character in word)
            hash = Step(hash, character);
        return hash;
    }

    public string Intern(ReadOnlySpan<char> word, uint hash, out Tok kind)
    {
        var table = entries;
        for (var slot = Slot(hash); table[slot].Word is { } known; slot = (slot + 1) & (table.Length - 1))
        {
            if (table[slot].Hash == hash && word.SequenceEqual(known))
            {
                kind = table[slot].Kind;
                return known;
            }
        }
        var added = word.ToString();
        Add(new(added, hash, kind = Tok.Name));
        return added;
    }

    private int Slot(uint hash) => (int)(hash ^ (hash >> 15)) & (entries.Length - 1);

    private void Add(Entry entry)
    {
        if (++count * 2 > entries.Length)
        {
            var old = entries;
            entries = new Entry[old.Length * 4];
            foreach (var kept in old)
            {
                if (kept.Word is not null)
                    Place(kept);
            }
        }
        Place(entry);
    }

    private void Place(Entry entry)
    {
        var slot = Slot(entry.Hash);
        while (entries[slot].Word is not null)
            slot = (slot + 1) & (entries.Length - 1);
        entries[slot] = entry;
    }

    private readonly record struct Entry(string? Word, uint Hash, Tok Kind);
}
