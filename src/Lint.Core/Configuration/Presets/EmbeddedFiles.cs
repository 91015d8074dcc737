namespace Lint.Configuration;

/// <summary>The data and scripts that are built into the assembly, by their paths in the project.</summary>
internal static class EmbeddedFiles
{
    public static bool Exists(string path) => typeof(EmbeddedFiles).Assembly.GetManifestResourceInfo(path) is not null;

    public static byte[]? Read(string path)
    {
        using var stream = typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(path);
        if (stream is null)
            return null;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
