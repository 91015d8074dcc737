using System.Numerics;

namespace Lint.Workspace;

/// <summary>
/// In a folder of caches or suppressions, each working directory has its own file, named as ESLint names it.
/// </summary>
internal static class FolderNames
{
    public static string HashOf(string workingDirectory) => Base36(Murmur3(workingDirectory));

    // MurmurHash3 (Austin Appleby, public domain), with a character for each byte.
    private static uint Murmur3(string text)
    {
        var hash = 0u;
        for (var start = 0; start < text.Length; start += 4)
        {
            var block = 0u;
            for (var i = start; i < Math.Min(start + 4, text.Length); i++)
                block ^= i - start < 3 ? (uint)text[i] << (8 * (i - start)) : (uint)text[i] << 24 ^ (uint)text[i] >> 8;
            hash ^= BitOperations.RotateLeft(block * 0xCC9E2D51, 15) * 0x1B873593;
            if (start + 4 <= text.Length)
                hash = BitOperations.RotateLeft(hash, 13) * 5 + 0xE6546B64;
        }
        hash ^= (uint)text.Length;
        hash = (hash ^ hash >> 16) * 0x85EBCA6B;
        hash = (hash ^ hash >> 13) * 0xC2B2AE35;
        return hash ^ hash >> 16;
    }

    private static string Base36(uint value) =>
        (value < 36 ? "" : Base36(value / 36)) + "0123456789abcdefghijklmnopqrstuvwxyz"[(int)(value % 36)];
}
