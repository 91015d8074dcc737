using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Translates one build's request for the pipeline, and the outcome into the entries of its log.</summary>
internal sealed class ProjectLint
{
    private readonly BuildRequest request;
    private readonly BuildReply reply = new();
    private readonly BuildLog log;

    public ProjectLint(BuildRequest request) => (this.request, log) = (request, new BuildLog(reply.Entries));

    public BuildReply Run(Project project, Caller caller)
    {
        try
        {
            var properties = new PropertyReader(request);
            log.GitHubWorkspace = BuildSettings.ReadGitHubWorkspace(properties);
            var settings = new BuildSettings(request, properties);
            caller = caller with
            {
                Mode = request.Action == BuildAction.LintFix ? SessionMode.SingleWithFixer : SessionMode.Single,
                Log = text => log.Text(LogLevel.Console, text),
                Trace = text => log.Text(LogLevel.Detail, text),
            };
            Describe(LintPipeline.Run(project, settings.Request with { Caller = caller }), settings);
            reply.Inputs.AddRange(properties.Host.Inputs());
        }
        catch (StaleItemsException e)
        {
            // The next request will tell the details again.
            reply.Entries.RemoveAll(entry => entry.Level == LogLevel.Detail);
            log.Text(LogLevel.Progress, $"Lint: the project is evaluated again, for '{e.Files[0]}'.");
            reply.KindsToList = ListedKinds.Extend(request, e.Files);
        }
        catch (LintException e)
        {
            log.Failure(e);

            // The cause may be a lock or a deadline, so a failure is tried again.
            reply.Inputs.Add(InputStamp.Volatile("the cause of the last failure"));
        }
        reply.RequestHash = request.Hash();
        return reply;
    }

    private void Describe(LintOutcome outcome, BuildSettings settings)
    {
        reply.Inputs.AddRange(outcome.Inputs);

        var files = Report.Count(outcome.Results.Count(result => result.Config is not null), "file");
        log.Text(LogLevel.Progress, $"Lint: linted {outcome.LintedCount} of {files}.");
        if (request.Action == BuildAction.LintFix)
            log.Text(LogLevel.Message, $"Lint: fixed {Report.Count(outcome.FixedCount, "file")}.");
        LogFindings(outcome.Results, settings.ShowsSuppressed);
        LogHints(outcome.Results, settings.Request.ShowsHints);
        if (Summaries.Of(outcome.Omissions, "-v:d") is { } omissions)
            log.Text(LogLevel.Message, $"Lint: {omissions}");
        outcome.Problems.ForEach(problem => log.Finding(problem.Path, problem.Message));
        outcome.FailedConfigs.ForEach(log.Failure);
        outcome.FailedWrites.ForEach(log.Failure);
        if (outcome.HasTooManyWarnings)
        {
            var message = $"There are too many warnings: {outcome.WarningCount}, where LintMaxWarnings is {settings.Request.MaxWarnings}.";
            log.Failure(new LintException(DiagnosticCodes.TooManyWarnings, message));
        }
        if (settings.StaleAdvice is { } advice)
            outcome.Stale.ForEach(stale => log.Failure(stale.ToError(advice)));
        if (settings.TimingRows is { } rows)
        {
            log.Text(LogLevel.Message, string.Join('\n', TimingTable.Lines(outcome.Results, rows)));
            reply.Inputs.Add(InputStamp.Volatile("the time that rules take"));
        }
    }

    private void LogHints(List<LintResult> results, bool listsThem)
    {
        if (listsThem)
        {
            foreach (var result in results)
            {
                foreach (var hint in result.Hints)
                    log.Hint(result.FilePath, hint);
            }
        }
        else if (Summaries.OfHints(results, "-p:LintShowHints=true -tl:off") is { } count)
        {
            log.Text(LogLevel.Message, $"Lint: {count}");
        }
    }

    private void LogFindings(List<LintResult> results, bool showsSuppressed)
    {
        foreach (var result in results)
        {
            foreach (var message in result.Messages)
                log.Finding(result.FilePath, message, result.FindRule(message.RuleId));
            foreach (var message in showsSuppressed ? result.SuppressedMessages : [])
                log.Suppressed(result.FilePath, message);
        }
    }
}
