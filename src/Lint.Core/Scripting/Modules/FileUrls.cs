namespace Lint.Scripting;

/// <summary>
/// Converts between absolute paths and <c>file:</c> URLs, in which a path's own <c>%</c>, <c>?</c> and <c>#</c> are
/// escaped.
/// </summary>
internal static class FileUrls
{
    public static string FromPath(string path) => FromPath(path, OperatingSystem.IsWindows());

    public static string FromPath(string path, bool isWindows)
    {
        var slashed = isWindows ? UserPaths.WithoutDevicePrefix(path).Replace('\\', '/') : path;
        static bool IsSafe(int code) => code is > ' ' and < 0x7F && !"%?#\\\"<>`{}".Contains((char)code);
        var escaped = string.Concat(slashed.EnumerateRunes()
            .Select(rune => IsSafe(rune.Value) ? rune.ToString() : Uri.EscapeDataString(rune.ToString())));
        return isWindows && escaped is ['/', '/', ..] ? "file:" + escaped : escaped is ['/', ..] ? "file://" + escaped : "file:///" + escaped;
    }

    public static string ToPath(string url) => ToPath(url, OperatingSystem.IsWindows());

    public static string ToPath(string url, bool isWindows)
    {
        var path = Uri.UnescapeDataString(url["file:".Length..].Split('?', '#')[0]);
        if (path.StartsWith("//localhost/", StringComparison.Ordinal))
            path = path["//localhost".Length..];
        else if (path is ['/', '/', '/', ..])
            path = path[2..];
        return isWindows ? (path is ['/', _, ':', ..] ? path[1..] : path).Replace('/', '\\') : path;
    }
}
