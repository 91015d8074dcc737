using Lint.Inputs;
using Lint.Protocol;
using Lint.Text;
using Microsoft.Build.Framework;

namespace Lint.MSBuild;

/// <summary>
/// Replays the stored diagnostics if nothing has changed, and otherwise asks the linter. Only our targets call it.
/// </summary>
public sealed class LintTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private const string ShutdownAction = "LintShutdownServer";
    private const string Postponement = "Lint: {0} does not load yet, so linting waits for the steps of publishing.";

    private volatile bool isCancelled;

    /// <summary>One item with the project's properties as its metadata.</summary>
    [Required]
    public ITaskItem Settings { get; set; } = null!;

    /// <summary>The target that was asked for.</summary>
    [Required]
    public string Action { get; set; } = "";

    public ITaskItem[] Files { get; set; } = [];

    /// <summary>What the default items held before the project removed any.</summary>
    public ITaskItem[] ListedFiles { get; set; } = [];

    /// <summary>Later steps may install what a config needs, and the targets will then ask again.</summary>
    public bool MayPostpone { get; set; }

    [Output]
    public bool IsPostponed { get; private set; }

    private string ProjectFile => Settings.ItemSpec;

    public void Cancel() => isCancelled = true;

    public override bool Execute()
    {
        var settings = new TaskSettings(Settings);
        try
        {
            if (Action == ShutdownAction)
                StopServer(settings);
            else
                Conclude(settings, Lint(settings));
        }
        catch (OperationCanceledException)
        {
            // MSBuild says so itself.
        }
        catch (WorkerException e)
        {
            Write([new LogEntry(LogLevel.Error, e.Message) { Code = e.Code }]);
        }
        catch (Exception e) when (e.IsFileError())
        {
            var message = $"The linter cannot write to its folder {settings.StateDirectory}: {e.Message}";
            Write([new LogEntry(LogLevel.Error, message) { Code = DiagnosticCodes.WriteFailed }]);
        }
        return !isCancelled && !Log.HasLoggedErrors;
    }

    private void StopServer(TaskSettings settings)
    {
        var wasRunning =
            ServerAddress.For(settings.LinterId, Variables.OfProcess) is { } address && ServerShutdown.Stop(address);
        Log.LogMessage(MessageImportance.High, wasRunning ? "Lint: the server has been stopped." : "Lint: no server is running.");
    }

    private List<LogEntry> Lint(TaskSettings settings)
    {
        var usesServer = settings.UsesServer;
        var action = (BuildAction)Enum.Parse(typeof(BuildAction), Action);
        var files = new ItemLists(settings, Files, ListedFiles);
        var request = settings.MakeRequest(action, files);
        var reason = $"the target is {Action}";
        if (action == BuildAction.Lint && BuildReply.Replay(request, Variables.OfProcess, out reason) is { } stored)
        {
            Log.LogMessage(MessageImportance.Normal, "Lint: nothing has changed, so the stored results are replayed.");
            return stored.Entries.FindAll(entry => entry.Level is not (LogLevel.Progress or LogLevel.Console));
        }

        var reply = Ask(settings, request, reason, usesServer);
        if (reply.KindsToList is not { } kinds)
            return reply.Entries;
        Write(reply.Entries);
        request = settings.MakeRequest(action, files.Refresh(BuildEngine, ProjectFile, kinds));
        request.HasFreshLists = true;
        return Ask(settings, request, "the project's files have been listed again", usesServer).Entries;
    }

    private void Conclude(TaskSettings settings, List<LogEntry> entries)
    {
        var badConfig = entries.Find(entry => entry is { Level: LogLevel.Error, Code: DiagnosticCodes.BadConfig });
        IsPostponed = MayPostpone && badConfig is not null;
        if (IsPostponed)
            Log.LogMessage(MessageImportance.High, Postponement, badConfig!.File);
        else
            Write(entries);
        if (Action == nameof(BuildAction.Lint))
            PassedStamp.Update(settings.StateDirectory, hasPassed: !IsPostponed && !Log.HasLoggedErrors);
    }

    private BuildReply Ask(TaskSettings settings, BuildRequest request, string reason, bool usesServer)
    {
        if (usesServer)
        {
            Log.LogMessage(MessageImportance.Normal, "Lint: asking the server, because {0}.", reason);
            try
            {
                return Yielding(() => AskServer(settings, request));
            }
            catch (ServerException e)
            {
                reason = $"the server could not be used: {e.Message}";
            }
        }
        Log.LogMessage(MessageImportance.Normal, "Lint: starting the worker, because {0}.", reason);
        return Yielding(() => new WorkerProcess(settings, () => isCancelled).Run(request));
    }

    private BuildReply AskServer(TaskSettings settings, BuildRequest request)
    {
        var address = ServerAddress.For(settings.LinterId, Variables.OfProcess) ?? throw new ServerException("the user has no home folder");
        return new ServerClient(address, () => ServerProcess.Start(settings, address), () => isCancelled).Ask(request, Variables.OfProcess);
    }

    /// <summary>Other projects may use this node meanwhile.</summary>
    private BuildReply Yielding(Func<BuildReply> wait)
    {
        var engine = BuildEngine as IBuildEngine3;
        engine?.Yield();
        try
        {
            return wait();
        }
        finally
        {
            engine?.Reacquire();
        }
    }

    // With no arguments after it, a text is logged as it is and not used as a format.
    private void Write(List<LogEntry> entries)
    {
        foreach (var e in entries)
        {
            if (e.Level == LogLevel.Error)
                Log.LogError(null, e.Code, null, e.HelpLink, e.File ?? ProjectFile, e.Line, e.Column, e.EndLine, e.EndColumn, e.Text);
            else if (e.Level == LogLevel.Warning)
                Log.LogWarning(null, e.Code, null, e.HelpLink, e.File ?? ProjectFile, e.Line, e.Column, e.EndLine, e.EndColumn, e.Text);
            else if (e.File is not null)
                Log.LogMessage(null, e.Code, null, e.File, e.Line, e.Column, e.EndLine, e.EndColumn, ImportanceOf(e.Level), e.Text);
            else
                Log.LogMessage(ImportanceOf(e.Level), e.Text);
        }
    }

    private static MessageImportance ImportanceOf(LogLevel level) => level switch
    {
        LogLevel.Detail => MessageImportance.Low,
        LogLevel.Progress => MessageImportance.Normal,
        _ => MessageImportance.High,
    };
}
