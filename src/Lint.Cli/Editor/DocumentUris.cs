namespace Lint.Cli.Editor;

/// <summary>By hand, since <see cref="Uri"/> misreads VS Code's <c>file:///c%3A/</c>, and a "%" in a path.</summary>
internal static class DocumentUris
{
    private const string Scheme = "file:";

    /// <summary>Null for anything but a file.</summary>
    public static string? ToPath(string uri, bool isWindows)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
            return null;
        var path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        if (path.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase))
            path = path["//localhost".Length..];
        else if (path.StartsWith("///", StringComparison.Ordinal))
            path = path[2..];
        if (path is not ['/', ..] || path.Contains('\0'))
            return null;
        return isWindows ? (path is ['/', _, ':', ..] ? path[1..] : path).Replace('/', '\\') : path;
    }

    public static string FromPath(string path, bool isWindows)
    {
        var names = (isWindows ? path.Replace('\\', '/') : path).Split('/');
        var hasDrive = isWindows && names[0] is [_, ':'];
        var escaped = string.Join(
            '/', names.Select((name, i) => i == 0 && hasDrive ? name : Uri.EscapeDataString(name)));
        return hasDrive ? $"file:///{escaped}" : names is ["", "", ..] ? $"file:{escaped}" : $"file://{escaped}";
    }
}
