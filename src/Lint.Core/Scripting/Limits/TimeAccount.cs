namespace Lint.Scripting;

/// <summary>The processor time that one rule has spent on one file, or one step on loading or parsing.</summary>
internal sealed class TimeAccount
{
    public TimeSpan Spent { get; set; }
}
