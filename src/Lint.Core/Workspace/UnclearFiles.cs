using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Makes hints of the default warnings in files that may be other people's. Stored results do not depend on it.
/// </summary>
internal static class UnclearFiles
{
    /// <param name="results">Are changed in place.</param>
    /// <param name="files">Those that they are for.</param>
    /// <param name="run">Takes the count, and the reasons.</param>
    public static void Soften(List<LintResult> results, List<SelectedFile> files, RunContext run)
    {
        var trace = run.Caller.Trace;
        var candidates = files.Where(file => file.Origins is not null && file.Config!.HasHints)
            .DistinctBy(file => file.Path).ToDictionary(file => file.Path);
        for (var i = 0; i < results.Count; i++)
        {
            var result = results[i];
            if (!candidates.TryGetValue(result.FilePath, out var file))
                continue;
            var hasWarnings = result.Messages.Any(message => IsByDefault(message, file.Config!));
            if (!hasWarnings && trace is null || file.Origins!.WhyUnclear(file.Path) is not { } reason)
                continue;
            trace?.Invoke($"Only hints for {file.Path}, which may be other people's: {reason}.");
            if (!hasWarnings)
                continue;
            run.Omissions.Unclear.Add(file.Path);
            var all = result.AllMessages.Select(message => Soften(message, file.Config!));
            results[i] = result.WithMessages(LintMessage.Sorted([.. all]));
        }
    }

    private static LintMessage Soften(LintMessage message, ResolvedConfig config) =>
        message.Standing == Standing.Reported && IsByDefault(message, config)
            ? message with { Standing = Standing.Hint }
            : message;

    private static bool IsByDefault(LintMessage message, ResolvedConfig config) => message.ToolCode is null
        ? config.Rules.Any(rule => rule.Id == message.RuleId && rule.IsDefault)
        : message.ToolCode == DiagnosticCodes.SyntaxError;
}
