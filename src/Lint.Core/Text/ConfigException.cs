namespace Lint.Text;

/// <summary>
/// A config that cannot be used. The message says why, without the place; the line and the column are 1-based, or 0.
/// </summary>
internal sealed class ConfigException(string message, string? file = null, int line = 0, int column = 0) : Exception(message)
{
    /// <summary>Null where the fault is in an option rather than a file.</summary>
    public string? File { get; } = file;

    public int Line { get; } = line;

    public int Column { get; } = column;
}
