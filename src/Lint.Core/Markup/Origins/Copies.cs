using System.Runtime.InteropServices;

namespace Lint.Markup;

/// <summary>
/// Finds the scripts that hold other scripts of the project line for line, as a build's bundles and copies do.
/// </summary>
internal static class Copies
{
    // Shorter lines are mostly brackets.
    private const int ShortestLine = 8;

    /// <summary>A hash of each line, which is the same in every process.</summary>
    public static List<int> LinesOf(string text)
    {
        var hashes = new List<int>();
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var code = line.Trim(" \t;\uFEFF");
            if (code.Length < ShortestLine || code.StartsWith("///"))
                continue;
            var hash = 17;
            foreach (var c in code)
                hash = unchecked(hash * 31 + c);
            hashes.Add(hash);
        }
        return hashes;
    }

    /// <summary>
    /// For each file, the others that make up half of it or more. Files with equal lines list each other.
    /// </summary>
    /// <param name="lines">From <see cref="LinesOf"/>, by path.</param>
    public static Dictionary<string, List<string>> PartsOfEach(Dictionary<string, List<int>> lines)
    {
        var byStart = lines.Where(file => file.Value.Count > 0).ToLookup(file => file.Value[0]);
        var partsOfEach = new Dictionary<string, List<string>>();
        foreach (var (path, whole) in lines)
        {
            var parts = new List<string>();
            var covered = 0;
            for (var start = 0; start < whole.Count; start++)
            {
                var found = byStart[whole[start]].Where(part => part.Key != path && IsAt(whole, start, part.Value))
                    .ToList();
                if (found.Count == 0)
                    continue;
                var longest = found.MaxBy(part => part.Value.Count);
                parts.Add(longest.Key);
                covered += longest.Value.Count;
                start += longest.Value.Count - 1;
            }
            if (parts.Count > 0 && 2 * covered >= whole.Count)
                partsOfEach[path] = [.. parts.Distinct()];
        }
        return partsOfEach;
    }

    private static bool IsAt(List<int> whole, int start, List<int> part) =>
        CollectionsMarshal.AsSpan(whole)[start..]
            .StartsWith(CollectionsMarshal.AsSpan(part));
}
