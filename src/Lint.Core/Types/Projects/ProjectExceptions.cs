namespace Lint.Types;

/// <summary>The parser's options give a file no project. typescript-eslint refuses to parse such a file.</summary>
internal sealed class NoProjectException(string message) : TypesUnavailableException(message);

/// <summary>A tsconfig cannot be used. The line and the column are 1-based.</summary>
internal sealed class BadTsconfigException(string message, string file, int line, int column)
    : TypesUnavailableException(message)
{
    public string File { get; } = file;

    public int Line { get; } = line;

    public int Column { get; } = column;
}
