using Lint.Configuration;

namespace Lint;

/// <summary>A fault that stops a whole run, such as a broken config. The message says why, without the place.</summary>
public sealed class LintException : Exception
{
    internal LintException(string code, string message, string? filePath = null, int line = 0, int column = 0)
        : base(message) => (Code, FilePath, Line, Column) = (code, filePath, line, column);

    internal LintException(ConfigException cause)
        : this(DiagnosticCodes.BadConfig, cause.Message, cause.File, cause.Line, cause.Column)
    {
    }

    /// <summary>The code that a build shows, such as <c>LINT002</c>.</summary>
    public string Code { get; }

    /// <summary>The file at fault, if there is one.</summary>
    public string? FilePath { get; }

    /// <summary>The 1-based line, or 0.</summary>
    public int Line { get; }

    /// <summary>The 1-based column, or 0.</summary>
    public int Column { get; }
}
