namespace Lint.Cli;

/// <summary>The compiler's properties for warnings, which MSBuild applies to a task's diagnostics only in part.</summary>
internal sealed class SeverityKnobs(BuildSettings settings)
{
    private readonly HashSet<string> asErrors = settings.Codes("WarningsAsErrors");
    private readonly HashSet<string> notAsErrors = settings.Codes("WarningsNotAsErrors");
    private readonly bool allAsErrors = settings.Flag("LintTreatWarningsAsErrors") ?? settings.LenientFlag("TreatWarningsAsErrors") ?? false;

    public HashSet<string> NoWarn { get; } = settings.Codes("NoWarn");

    public LintResult Apply(LintResult result) => result.Messages.Count + result.SuppressedMessages.Count == 0 ? result : result with
    {
        Messages = Apply(result.Messages.Select(message => Soften(message, result))),
        SuppressedMessages = Apply(result.SuppressedMessages.Select(message => Soften(message, result))),
    };

    public List<LintMessage> Apply(IEnumerable<LintMessage> messages) =>
        [.. messages.Where(message => !NoWarn.Contains(message.Code)).Select(message => BecomesError(message) ? message with { Severity = LintSeverity.Error } : message)];

    /// <summary>Adding the package must break no build, so without a config only what .editorconfig makes an error is one.</summary>
    private static LintMessage Soften(LintMessage message, LintResult result)
    {
        if (message.Severity != LintSeverity.Error || result.Config is not { IsDefault: true } config)
            return message;
        var isAskedFor = message.ToolCode is null && config.Rules.Any(rule => rule.Id == message.RuleId && rule.Severity == Configuration.Severity.Error);
        return isAskedFor ? message : message with { Severity = LintSeverity.Warning };
    }

    private bool BecomesError(LintMessage message) => (allAsErrors || asErrors.Contains(message.Code)) && !notAsErrors.Contains(message.Code);
}
