namespace Lint;

/// <summary>How serious a finding is. The values are those of ESLint's JSON.</summary>
public enum LintSeverity
{
    /// <summary>Off, as a setting. As the severity of a message, a hint.</summary>
    None = 0,

    /// <summary>Reported, without failing the run.</summary>
    Warning = 1,

    /// <summary>Fails the run.</summary>
    Error = 2,
}

/// <summary>Whether a finding is shown.</summary>
internal enum Standing : byte
{
    Reported,

    /// <summary>A matter of taste, which is counted, and listed on request.</summary>
    Hint,

    /// <summary>
    /// Known to be wrong or a repeat. It is never shown, but keeps a suppressions entry from going stale.
    /// </summary>
    Withdrawn,

    /// <summary>It has the cause of an earlier finding. The analysis level makes it reported or withdrawn.</summary>
    Repeated,
}

/// <summary>A rule's finding, or a problem that kept the linter from doing its job.</summary>
public sealed record LintMessage
{
    internal LintMessage(LintSeverity severity, string message)
    {
        Severity = severity;
        Message = message;
    }

    /// <summary>The rule that the message is from or about, if any.</summary>
    public string? RuleId { get; internal init; }

    /// <summary>
    /// The code that a build shows: the rule's id, or <c>LINT001</c> and so on for the linter's own problems.
    /// </summary>
    public string Code => ToolCode ?? RuleId ?? DiagnosticCodes.RuleFailed;

    /// <summary>How serious the finding is.</summary>
    public LintSeverity Severity { get; internal init; }

    /// <summary>What is wrong, as plain text.</summary>
    public string Message { get; internal init; }

    /// <summary>Which of the rule's messages this is.</summary>
    public string? MessageId { get; internal init; }

    /// <summary>The 1-based line, or 0 where the message is about the whole file.</summary>
    public int Line { get; internal init; }

    /// <summary>The 1-based column, in UTF-16 units.</summary>
    public int Column { get; internal init; }

    /// <summary>The line where the range ends, if the message has a range.</summary>
    public int? EndLine { get; internal init; }

    /// <summary>The column just after the range.</summary>
    public int? EndColumn { get; internal init; }

    /// <summary>The file, or a comment that configures it, could not be read or parsed.</summary>
    public bool IsFatal { get; internal init; }

    /// <summary>An edit that is safe to apply without review.</summary>
    public LintFix? Fix { get; internal init; }

    /// <summary>Edits that a person should choose among.</summary>
    public IReadOnlyList<LintSuggestion> Suggestions { get; internal init; } = [];

    /// <summary>What silences the message. Empty unless it is among a result's suppressed messages.</summary>
    public IReadOnlyList<LintSuppression> Suppressions { get; internal init; } = [];

    internal string? ToolCode { get; init; }

    internal Standing Standing { get; init; }

    /// <summary>The analysis level that brought its rule, or the reading of its code.</summary>
    internal int Level { get; init; } = Configuration.AnalysisLevels.First;

    /// <summary>Its severity, as the formats for people spell it.</summary>
    internal string SeverityName => Severity switch
    {
        LintSeverity.Error => "error",
        LintSeverity.Warning => "warning",
        _ => "hint",
    };

    /// <summary>The file itself is past a limit, so every run will say the same.</summary>
    internal bool IsLasting { get; init; }

    /// <summary>A crash or a limit of time or memory, which another run may not meet.</summary>
    internal bool IsTransient => !IsLasting && ToolCode is DiagnosticCodes.RuleFailed or DiagnosticCodes.LimitExceeded;

    /// <summary>A problem of the linter's own, about a whole file.</summary>
    internal static LintMessage ForFile(string code, LintSeverity severity, string message) =>
        new(severity, message) { ToolCode = code };

    internal static LintMessage Fatal(string code, string message) =>
        ForFile(code, LintSeverity.Error, message) with { IsFatal = true };

    internal LintMessage At(LinePosition start, LinePosition? end = null) =>
        this with { Line = start.Line, Column = start.Column + 1, EndLine = end?.Line, EndColumn = end?.Column + 1 };

    internal LintMessage NewAt(int level) => level > Level ? this with { Level = level } : this;

    /// <summary>Orders by position, keeping the order of messages at one position.</summary>
    internal static List<LintMessage> Sorted(List<LintMessage> messages)
    {
        if (messages.Count < 2)
            return messages;
        var order = new int[messages.Count];
        for (var i = 0; i < order.Length; i++)
            order[i] = i;
        Array.Sort(order, (a, b) =>
        {
            var (left, right) = (messages[a], messages[b]);
            return left.Line != right.Line ? left.Line - right.Line : left.Column != right.Column ? left.Column - right.Column : a - b;
        });
        var sorted = new List<LintMessage>(order.Length);
        foreach (var index in order)
            sorted.Add(messages[index]);
        return sorted;
    }
}

/// <summary>Replaces a range of the source. Offsets are in UTF-16 units and do not count a byte-order mark.</summary>
public sealed class LintFix
{
    internal LintFix(int start, int end, string text) => (Start, End, Text) = (start, end, text);

    /// <summary>The first offset replaced; -1 also removes the byte-order mark.</summary>
    public int Start { get; }

    /// <summary>The offset just after the range.</summary>
    public int End { get; }

    /// <summary>The new text.</summary>
    public string Text { get; }
}

/// <summary>An edit that may change what the code does.</summary>
public sealed class LintSuggestion
{
    internal LintSuggestion(string? messageId, string description, LintFix fix) =>
        (MessageId, Description, Fix) = (messageId, description, fix);

    /// <summary>Which of the rule's messages describes the edit.</summary>
    public string? MessageId { get; }

    /// <summary>What the edit does.</summary>
    public string Description { get; }

    /// <summary>The edit.</summary>
    public LintFix Fix { get; }
}

/// <summary>What silences a finding.</summary>
public enum SuppressionKind
{
    /// <summary>An <c>eslint-disable</c> comment.</summary>
    Directive,

    /// <summary>An entry in the suppressions file.</summary>
    File,
}

/// <summary>One reason why a finding is not reported.</summary>
public sealed class LintSuppression
{
    internal LintSuppression(SuppressionKind kind, string justification) =>
        (Kind, Justification) = (kind, justification);

    /// <summary>Where the suppression is written.</summary>
    public SuppressionKind Kind { get; }

    /// <summary>The text after <c>--</c> in the comment, or empty.</summary>
    public string Justification { get; }
}
