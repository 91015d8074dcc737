using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>Holds a file's findings against the project's analysis level, so that an upgrade fails no build.</summary>
internal static class LevelFilter
{
    /// <param name="messages">Are changed in place.</param>
    /// <param name="target">The file.</param>
    /// <param name="pinned">The level that the project has set, if any.</param>
    public static void Apply(List<LintMessage> messages, LintTarget target, int? pinned)
    {
        if (pinned is not null)
            messages.RemoveAll(message => message.Level > pinned);
        for (var i = 0; i < messages.Count; i++)
        {
            var message = messages[i];
            if (message.Standing == Standing.Repeated)
                messages[i] = message with { Standing = pinned == AnalysisLevels.First ? Standing.Reported : Standing.Withdrawn };
            else if (target.Config.IsDefault && IsBrowserGlobal(message, target))
                messages[i] = message with { Standing = Standing.Withdrawn };
            else if (target.Config.HasHints
                && message is { ToolCode: DiagnosticCodes.UnusedDirective, Severity: LintSeverity.Warning })
                messages[i] = message with { Standing = Standing.Hint };
            else if (pinned is null && message.Level > AnalysisLevels.First)
                messages[i] = message with { Severity = LintSeverity.Warning, IsFatal = false };
        }
    }

    // A name such as shop.config.js adds the globals of Node.js, but the file may be for the browser all the same.
    private static bool IsBrowserGlobal(LintMessage message, LintTarget target)
    {
        var globals = target.Config.LanguageOptions.Globals;
        return message.RuleId == "no-undef"
            && !globals.ContainsKey("window")
            && HostGlobals.IsBuiltIn(message.NameIn(target.Text));
    }
}
