namespace Lint.Types.Protocol;

/// <summary>
/// The checker writes paths with forward slashes, and in handles it folds their case where the system does.
/// </summary>
internal static class CheckerPaths
{
    public static bool IsCaseSensitive => !OperatingSystem.IsWindows() && !OperatingSystem.IsMacOS();

    public static StringComparison Comparison =>
        IsCaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static StringComparer Comparer => StringComparer.FromComparison(Comparison);

    public static string ToChecker(string path) => OperatingSystem.IsWindows() ? FromWindows(path) : path;

    public static string ToSystem(string path) => path.Replace('/', Path.DirectorySeparatorChar);

    /// <summary>Drops the prefix of a long path, which the checker would take for a server's name.</summary>
    public static string FromWindows(string path)
    {
        const string LongShare = "//?/UNC/";
        const string LongDrive = "//?/";
        var slashed = path.Replace('\\', '/');
        if (slashed.StartsWith(LongShare, StringComparison.OrdinalIgnoreCase))
            return "//" + slashed[LongShare.Length..];
        return slashed.StartsWith(LongDrive, StringComparison.Ordinal) ? slashed[LongDrive.Length..] : slashed;
    }
}
