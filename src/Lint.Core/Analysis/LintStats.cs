namespace Lint.Analysis;

/// <summary>Where a file's time went.</summary>
/// <param name="Passes">One for each time that the file was parsed and linted.</param>
/// <param name="FixPasses">How many of them applied a fix.</param>
/// <param name="Length">The file's length in UTF-16 units.</param>
internal sealed record LintStats(IReadOnlyList<PassTimes> Passes, int FixPasses, int Length);

/// <summary>One pass's times, in milliseconds.</summary>
internal sealed class PassTimes
{
    public double Parse { get; set; }

    public double Fix { get; private set; }

    public double Total { get; set; }

    public Dictionary<string, double> Rules { get; } = [];

    public void AddRule(string id, double milliseconds) => Rules[id] = Rules.GetValueOrDefault(id) + milliseconds;

    public void AddFix(double milliseconds) => (Fix, Total) = (Fix + milliseconds, Total + milliseconds);
}
