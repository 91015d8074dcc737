namespace Lint.Configuration;

/// <summary>A config that cannot be used. The message says why, without the place; the line and the column are 1-based, or 0.</summary>
internal sealed class ConfigException(string message, string? file = null, int line = 0, int column = 0) : Exception(message)
{
    /// <summary>Null where the fault is in an option rather than a file.</summary>
    public string? File { get; } = file;

    public int Line { get; } = line;

    public int Column { get; } = column;

    /// <summary>Evaluated data has no positions, so this points at the texts in the file, each looked for after the one before.</summary>
    public static ConfigException Near(string message, string? file, params ReadOnlySpan<string> texts)
    {
        var source = file is null ? "" : ReadOrEmpty(file);
        var offset = 0;
        foreach (var text in texts)
            offset = Math.Max(offset, IndexOfWord(source, text, offset));
        var before = source.AsSpan(0, offset);
        return file is null ? new(message) : new(message, file, before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
    }

    private static int IndexOfWord(string source, string word, int start)
    {
        var index = word.Length == 0 ? -1 : source.IndexOf(word, start, StringComparison.Ordinal);
        while (index >= 0 && (IsInName(index - 1) || IsInName(index + word.Length)))
            index = source.IndexOf(word, index + 1, StringComparison.Ordinal);
        return index;

        bool IsInName(int i) => i >= 0 && i < source.Length && (char.IsLetterOrDigit(source[i]) || source[i] is '-' or '/');
    }

    private static string ReadOrEmpty(string file)
    {
        try
        {
            return new TrackedFileSystem().ReadText(file);
        }
        catch (ConfigException)
        {
            return "";
        }
    }
}
