namespace Lint.Types;

/// <summary>
/// Hashes each file together with all that it imports, however indirectly. Files in a cycle share a hash.
/// </summary>
internal sealed class ClosureHashes(Dictionary<string, GraphFile> files)
{
    private readonly Dictionary<string, long> hashes = new(files.Comparer);
    private readonly Dictionary<string, int> depths = new(files.Comparer);
    private readonly List<GraphFile> open = [];

    /// <summary>Does not depend on the order.</summary>
    public static long Sum(IEnumerable<long> hashes) => hashes.Aggregate(0L, (sum, hash) => unchecked(sum + hash));

    public Dictionary<string, long> Compute()
    {
        foreach (var file in files.Values.Where(file => !hashes.ContainsKey(file.Path)))
            Visit(file);
        return hashes;
    }

    private static long OwnHash(GraphFile file) =>
        InputStamp.HashOf($"{file.Path}\n{file.Shape.Hash} {file.Manifest}\n{string.Join('\n', file.Imports)}");

    /// <summary>
    /// Tarjan's search for cycles. Gives the place of the earliest open file that this one leads back to.
    /// </summary>
    private int Visit(GraphFile file)
    {
        var depth = depths[file.Path] = open.Count;
        open.Add(file);
        var earliest = depth;
        foreach (var path in file.Imports)
        {
            if (!hashes.ContainsKey(path) && files.TryGetValue(path, out var imported))
                earliest = Math.Min(earliest, depths.TryGetValue(path, out var seen) ? seen : Visit(imported));
        }
        if (earliest == depth)
            Close(depth);
        return earliest;
    }

    private void Close(int depth)
    {
        var cycle = open.GetRange(depth, open.Count - depth);
        open.RemoveRange(depth, cycle.Count);
        var below = Sum(cycle.SelectMany(file => file.Imports).Select(path => hashes.GetValueOrDefault(path)));
        var hash = InputStamp.HashOf($"{Sum(cycle.Select(OwnHash))} {below}");
        cycle.ForEach(file => hashes[file.Path] = hash);
    }
}
