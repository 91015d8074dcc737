namespace Lint.Pipeline;

/// <summary>The compiler's properties for warnings, which MSBuild applies to a task's diagnostics only in part.</summary>
internal sealed record SeverityKnobs(IReadOnlySet<string> NoWarn, IReadOnlySet<string> AsErrors, IReadOnlySet<string> NotAsErrors, bool AllAsErrors)
{
    public LintResult Apply(LintResult result) => result.Messages.Count + result.SuppressedMessages.Count == 0 ? result : result with
    {
        Messages = Apply(result.Messages.Select(message => Soften(message, result))),
        SuppressedMessages = Apply(result.SuppressedMessages.Select(message => Soften(message, result))),
    };

    public List<LintMessage> Apply(IEnumerable<LintMessage> messages) =>
        [.. messages.Where(message => !NoWarn.Contains(message.Code)).Select(message => BecomesError(message) ? message with { Severity = LintSeverity.Error } : message)];

    /// <summary>For a warning that released versions did not give, so that upgrading fails no build that does not name it.</summary>
    public List<LintMessage> ApplyByName(LintMessage warning) => (this with { AllAsErrors = false }).Apply([warning]);

    /// <summary>Adding the package must break no build, so without a config only what .editorconfig makes an error is one.</summary>
    private static LintMessage Soften(LintMessage message, LintResult result)
    {
        if (message.Severity != LintSeverity.Error || result.Config is not { IsDefault: true } config)
            return message;
        var isAskedFor = message.ToolCode is null && config.Rules.Any(rule => rule.Id == message.RuleId && rule.Severity == Configuration.Severity.Error);
        return isAskedFor ? message : message with { Severity = LintSeverity.Warning };
    }

    private bool BecomesError(LintMessage message) => (AllAsErrors || AsErrors.Contains(message.Code)) && !NotAsErrors.Contains(message.Code);
}
