using Lint.Markup;

namespace Lint.Analysis;

/// <summary>Tells which findings in one reading of a script hold whichever branches the server takes.</summary>
internal sealed class BranchFindings
{
    private readonly PageFacts omitted = new();
    private readonly SourceText file;

    public BranchFindings(EmbeddedScript reading, SourceText file)
    {
        this.file = file;
        foreach (var branch in reading.Omitted)
            GuessedFacts.Add(file.Slice(branch), omitted);
    }

    /// <param name="message">At its place in the file.</param>
    public bool Holds(LintMessage message) =>
        message.RuleId?.Replace("@typescript-eslint/", "", StringComparison.Ordinal) switch
        {
            "no-unused-vars" or "no-unassigned-vars" or "no-unused-labels" or "no-unmodified-loop-condition"
                => !omitted.Mentioned.Contains(message.NameIn(file)),
            "no-undef" => !omitted.Assigned.Contains(message.NameIn(file)),
            _ => true,
        };
}
