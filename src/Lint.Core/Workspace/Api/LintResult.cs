using Lint.Analysis;
using Lint.Configuration;

namespace Lint;

/// <summary>What linting one file found.</summary>
public sealed record LintResult
{
    /// <summary>The path of text that was linted without one.</summary>
    internal const string AnonymousPath = "<text>";

    private readonly bool hasGaps;

    /// <summary>Takes the reported and the suppressed messages together.</summary>
    internal LintResult(string filePath, List<LintMessage> messages)
    {
        FilePath = filePath;
        (Messages, SuppressedMessages, Unreported) = Split(messages);
        hasGaps = messages.Exists(message => message.IsTransient || message.IsLasting || message.ToolCode
            is DiagnosticCodes.SyntaxError or DiagnosticCodes.UnreadableFile or DiagnosticCodes.FileNotLinted);
    }

    /// <summary>The file's full path, or <c>&lt;text&gt;</c> for text without one.</summary>
    public string FilePath { get; }

    /// <summary>
    /// The findings, by position. After fixes they are those that are left, placed in <see cref="Output"/>.
    /// </summary>
    public IReadOnlyList<LintMessage> Messages { get; internal init; }

    /// <summary>The findings that a comment or the suppressions file silences.</summary>
    public IReadOnlyList<LintMessage> SuppressedMessages { get; internal init; }

    /// <summary>
    /// Matters of taste in a project without a config. Their severity is <see cref="LintSeverity.None"/>.
    /// </summary>
    public IReadOnlyList<LintMessage> Hints =>
    [
        .. Unreported.Where(message => message is { Standing: Standing.Hint, Suppressions.Count: 0 })
            .Select(message => message with { Severity = LintSeverity.None }),
    ];

    /// <summary>How many of <see cref="Messages"/> are errors.</summary>
    public int ErrorCount => Messages.Count(message => message.Severity == LintSeverity.Error);

    /// <summary>How many of <see cref="Messages"/> are warnings.</summary>
    public int WarningCount => Messages.Count(message => message.Severity == LintSeverity.Warning);

    /// <summary>How many of the errors say that something could not be read or parsed.</summary>
    public int FatalErrorCount => Messages.Count(message => message.IsFatal);

    /// <summary>How many of the errors have a fix.</summary>
    public int FixableErrorCount =>
        Messages.Count(message => message is { Fix: not null, Severity: LintSeverity.Error });

    /// <summary>How many of the warnings have a fix.</summary>
    public int FixableWarningCount =>
        Messages.Count(message => message is { Fix: not null, Severity: LintSeverity.Warning });

    /// <summary>The file's text, where it has findings and no <see cref="Output"/>.</summary>
    public string? Source { get; internal init; }

    /// <summary>The fixed text, where <see cref="LintOptions.Fix"/> changed it.</summary>
    public string? Output { get; internal init; }

    /// <summary>The deprecated rules that the file's config turns on.</summary>
    public IReadOnlyList<RuleInfo> UsedDeprecatedRules => Config is null ? [] :
        [.. Config.Rules.Where(rule => rule.Definition is { Metadata.Deprecated: true })
            .Select(rule => new RuleInfo(rule.Id, rule.Definition!))];

    /// <summary>
    /// The rules that the file's config turns on but that cannot run, such as those that need type information.
    /// </summary>
    public IReadOnlyList<string> SkippedRules =>
        [.. (Config?.SkippedRules ?? []).Concat(SkippedHere).Select(rule => rule.Id).Where(id => id != "")];

    /// <summary>
    /// What configs and plugins wanted during the run and could not have, such as a native addon. Their findings may be
    /// incomplete.
    /// </summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    /// <summary>Hints and withdrawn findings, each with the severity that it would have if it were reported.</summary>
    internal IReadOnlyList<LintMessage> Unreported { get; init; }

    internal IEnumerable<LintMessage> AllMessages => Messages.Concat(SuppressedMessages).Concat(Unreported);

    /// <summary>Null for a file that was not linted.</summary>
    internal ResolvedConfig? Config { get; init; }

    /// <inheritdoc cref="FileVerdict.SkippedHere"/>
    internal IReadOnlyList<SkippedRule> SkippedHere { get; init; } = [];

    /// <summary>The project that made the result.</summary>
    internal Workspace.Project? Owner { get; init; }

    internal LintStats? Stats { get; init; }

    /// <summary>The file as it was read, kept where there is an <see cref="Output"/> to write over it.</summary>
    internal TextFile? Original { get; init; }

    /// <summary>All rules saw the whole file, so a rule without findings is known to have none.</summary>
    internal bool IsComplete => Config is not null && !hasGaps;

    internal RuleInfo? FindRule(string? id) =>
        id is not null && Config?.FindRule(id) is { } rule ? new RuleInfo(id, rule) : null;

    internal LintResult WithMessages(List<LintMessage> all)
    {
        var (reported, suppressed, unreported) = Split(all);
        return this with { Messages = reported, SuppressedMessages = suppressed, Unreported = unreported };
    }

    /// <summary>For a report that lists hints among the other findings.</summary>
    internal LintResult WithHintsListed() =>
        Unreported.Count == 0 ? this : this with { Messages = LintMessage.Sorted([.. Messages, .. Hints]) };

    private static (List<LintMessage>, List<LintMessage>, List<LintMessage>) Split(List<LintMessage> all) => (
        all.FindAll(message => message is { Standing: Standing.Reported, Suppressions.Count: 0 }),
        all.FindAll(message => message is { Standing: Standing.Reported, Suppressions.Count: > 0 }),
        all.FindAll(message => message.Standing != Standing.Reported));
}
