namespace Lint.Syntax;

/// <summary>The file is not valid in its language, or is past a limit of the parser.</summary>
internal sealed class SyntaxException(string message, int offset) : Exception(message)
{
    public int Offset => offset;

    public bool IsLimit { get; private init; }

    /// <summary>
    /// The parser stopped there. Other errors, such as a redeclaration, are found in the finished tree.
    /// </summary>
    public bool IsInGrammar { get; init; }

    public static SyntaxException TooDeep(int offset) =>
        new("The code is nested too deeply to lint. Split it up, or leave the file out.", offset) { IsLimit = true };
}
