namespace Lint.Workspace;

/// <summary>A file's findings of one rule, as a suppressions entry counts them.</summary>
internal sealed class Tally
{
    /// <summary>Errors, warnings and hints. This is what an entry records.</summary>
    public int Found { get; private set; }

    /// <summary>Those of them that the project's analysis level knows.</summary>
    public int Accepted { get; private set; }

    public bool HasReported { get; private set; }

    /// <summary>An entry from the first analysis level may count these too.</summary>
    public int Withdrawn { get; private set; }

    public void Add(LintMessage message, bool isAccepted)
    {
        if (message.Standing == Standing.Withdrawn)
        {
            Withdrawn++;
            return;
        }
        Found++;
        Accepted += isAccepted ? 1 : 0;
        HasReported |= message.Standing == Standing.Reported;
    }
}
