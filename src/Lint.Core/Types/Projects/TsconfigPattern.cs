using System.IO.Enumeration;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Matches full paths against the patterns of <c>include</c> and <c>exclude</c>.</summary>
internal static class TsconfigPattern
{
    private const string AnyDepth = "**";

    private static readonly string[] PackageFolders = ["node_modules", "bower_components", "jspm_packages"];

    public static bool Includes(string pattern, string path)
    {
        var parts = Split(pattern);
        var namesFolder = parts is [] || parts[^1].AsSpan().IndexOfAny(".*?") < 0;
        return Matches(namesFolder ? [.. parts, AnyDepth, "*"] : parts, Split(path), isExclusion: false);
    }

    public static bool Excludes(string pattern, string path) => Matches(Split(pattern), Split(path), isExclusion: true);

    private static string[] Split(string path) =>
        path.Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);

    private static bool Matches(ReadOnlySpan<string> parts, ReadOnlySpan<string> names, bool isExclusion)
    {
        if (parts.IsEmpty)
            return names.IsEmpty || isExclusion;
        if (names.IsEmpty)
            return false;

        var (part, name) = (parts[0], names[0]);
        var isPassedOver = !isExclusion && IsHiddenFrom(part, name);
        if (part == AnyDepth)
            return Matches(parts[1..], names, isExclusion)
                || (!isPassedOver && Matches(parts, names[1..], isExclusion));
        return !isPassedOver
            && FileSystemName.MatchesSimpleExpression(part, name, ignoreCase: !CheckerPaths.IsCaseSensitive)
            && Matches(parts[1..], names[1..], isExclusion);
    }

    /// <summary>Wildcards do not find dotted names, packages or minified scripts.</summary>
    private static bool IsHiddenFrom(string part, string name)
    {
        if (part.AsSpan().IndexOfAny('*', '?') < 0)
            return false;
        var isDotted = name.StartsWith('.') && part[0] is '*' or '?';
        var isMinified = name.EndsWith(".min.js", StringComparison.Ordinal) && !part.Contains(".min.");
        return isDotted || isMinified || PackageFolders.Contains(name);
    }
}
