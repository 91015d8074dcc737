namespace Lint.Types;

/// <summary>A file cannot have types. The message is whole sentences that say why, and what to do.</summary>
internal class TypesUnavailableException(string message) : Exception(message);

/// <summary>The checker did not start, crashed or hung, which it may not do the next time.</summary>
/// <param name="problem">What happened, as a clause.</param>
internal sealed class CheckerFailedException(string problem) : TypesUnavailableException(
    $"TypeScript's checker failed: {problem}. Check that it is the native 'tsc' of TypeScript "
    + $"{Protocol.CheckerRelease.Version}, and that it can compile the project.")
{
    public string Problem { get; } = problem;
}
