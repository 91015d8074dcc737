using Lint.Configuration;

namespace Lint.Pipeline;

/// <summary>
/// The compiler's properties for warnings, which MSBuild applies to a task's diagnostics only in part.
/// </summary>
internal sealed record SeverityKnobs(
    IReadOnlySet<string> NoWarn, IReadOnlySet<string> AsErrors, IReadOnlySet<string> NotAsErrors, bool AllAsErrors)
{
    /// <summary>Warnings of a later analysis level become errors only by name.</summary>
    public int AcceptedLevel { get; init; } = AnalysisLevels.First;

    public LintResult Apply(LintResult result) => !result.AllMessages.Any()
        ? result
        : result.WithMessages(LintMessage.Sorted(Apply(result.AllMessages.Select(message => Soften(message, result)))));

    public List<LintMessage> Apply(IEnumerable<LintMessage> messages) =>
        [.. messages.Where(message => !NoWarn.Contains(message.Code)).Select(Promote)];

    /// <summary>
    /// For a warning that released versions did not give, so that upgrading fails no build that does not name it.
    /// </summary>
    public List<LintMessage> ApplyByName(LintMessage warning) => (this with { AllAsErrors = false }).Apply([warning]);

    /// <summary>
    /// Adding the package must break no build, so without a config only what .editorconfig makes an error is one.
    /// </summary>
    private static LintMessage Soften(LintMessage message, LintResult result)
    {
        if (message.Severity != LintSeverity.Error || result.Config is not { IsDefault: true } config)
            return message;
        var isAskedFor = message.ToolCode is null
            && config.Rules.Any(rule => rule.Id == message.RuleId && rule.Severity == Severity.Error);
        return isAskedFor ? message : message with { Severity = LintSeverity.Warning };
    }

    // A hint that is not named stays one, but its severity decides whether suppressions count it.
    private LintMessage Promote(LintMessage message)
    {
        var isNamed = AsErrors.Contains(message.Code);
        var isPromoted = isNamed || AllAsErrors && message.Level <= AcceptedLevel;
        if (!isPromoted || NotAsErrors.Contains(message.Code))
            return message;
        var standing = isNamed && message.Standing == Standing.Hint ? Standing.Reported : message.Standing;
        return message with { Severity = LintSeverity.Error, Standing = standing };
    }
}
