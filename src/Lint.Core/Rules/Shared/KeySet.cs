using System.Runtime.InteropServices;

namespace Lint.Rules;

/// <summary>The keys defined so far in an object or a class, where a getter and a setter may share one.</summary>
internal sealed class KeySet
{
    private const int Read = 1;
    private const int Write = 2;
    private const int LargestReused = 64;

    private Dictionary<string, int> keys = [];

    /// <returns>False if the key is taken.</returns>
    public bool Add(string key, string memberKind)
    {
        var sides = memberKind switch { "get" => Read, "set" => Write, _ => Read | Write };
        ref var taken = ref CollectionsMarshal.GetValueRefOrAddDefault(keys, key, out _);
        var isFree = (taken & sides) == 0;
        taken |= sides;
        return isFree;
    }

    // Clearing costs as much as the table is large.
    public void Clear()
    {
        if (keys.Count > LargestReused)
            keys = [];
        keys.Clear();
    }
}
