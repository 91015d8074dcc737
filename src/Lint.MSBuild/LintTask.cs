using System.Collections;
using Lint.Inputs;
using Lint.Protocol;
using Lint.Text;
using Microsoft.Build.Framework;

namespace Lint.MSBuild;

/// <summary>Replays the stored diagnostics if nothing has changed, and otherwise starts the worker. Only our targets call it.</summary>
public sealed class LintTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile bool isCancelled;

    /// <summary>One item with the project's properties as its metadata.</summary>
    [Required]
    public ITaskItem Settings { get; set; } = null!;

    /// <summary>The target that was asked for.</summary>
    [Required]
    public string Action { get; set; } = "";

    public ITaskItem[] Files { get; set; } = [];

    public ITaskItem[] OtherFiles { get; set; } = [];

    private string ProjectFile => Settings.ItemSpec;

    public void Cancel() => isCancelled = true;

    public override bool Execute()
    {
        var request = MakeRequest();
        var state = request.Settings["StateDirectory"];
        try
        {
            var stored = Action == "Lint" ? BuildReply.Read(Path.Combine(state, "diagnostics.bin")) : null;
            var change = stored is null ? "there are no stored results" : stored.FindChange(request);
            if (change is null)
            {
                Log.LogMessage(MessageImportance.Normal, "Lint: nothing has changed, so the stored results are replayed.");
                Write(stored!.Entries.FindAll(entry => entry.Level is not (LogLevel.Progress or LogLevel.Console)));
            }
            else
            {
                Log.LogMessage(MessageImportance.Normal, "Lint: starting the worker, because {0}.", Action == "Lint" ? change : $"the target is {Action}");
                Write(RunWorker(request, state)?.Entries ?? []);
            }
        }
        catch (WorkerException e)
        {
            Write([new LogEntry(LogLevel.Error, e.Message) { Code = e.Code }]);
        }
        catch (Exception e) when (e.IsFileError())
        {
            Write([new LogEntry(LogLevel.Error, $"The linter cannot write to its folder {state}: {e.Message}") { Code = DiagnosticCodes.WriteFailed }]);
        }
        return !isCancelled && !Log.HasLoggedErrors;
    }

    private BuildRequest MakeRequest()
    {
        var request = new BuildRequest();
        foreach (DictionaryEntry setting in Settings.CloneCustomMetadata())
        {
            if (Settings.GetMetadata((string)setting.Key).Trim() is { Length: > 0 } value)
                request.Settings[(string)setting.Key] = value;
        }
        foreach (var name in new[] { "NoWarn", "WarningsAsErrors", "WarningsNotAsErrors" })
            request.Settings[name] = string.Join(";", request.Codes(name).Where(code => !IsCompilerCode(code)));
        var project = request.Settings["ProjectDirectory"];
        request.Settings["Action"] = Action;
        request.Settings["StateDirectory"] = FullPath(request.Settings["StateDirectory"]);

        // The path has the package's version, and the times tell two local builds of one version apart.
        var worker = request.Settings["Worker"] = FullPath(request.Settings["Worker"]);
        request.Settings["WorkerTime"] = $"{File.GetLastWriteTimeUtc(worker).Ticks} {File.GetLastWriteTimeUtc(Path.Combine(worker, "..", "Lint.Core.dll")).Ticks}";
        foreach (var item in Files)
            (item.GetMetadata("IsDefaultLintItem") == "true" ? request.DefaultFiles : request.NamedFiles).Add(FullPath(item.ItemSpec));
        foreach (var item in OtherFiles)
            (FileKinds.Is(item.ItemSpec, FileKinds.Markup) ? request.DefaultFiles : request.OtherFiles).Add(FullPath(item.ItemSpec));
        return request;

        string FullPath(string path) => Path.GetFullPath(Path.Combine(project, path.Replace('\\', Path.DirectorySeparatorChar)));
    }

    // The compiler's targets add codes such as 1701 as they run, which must not count as a change.
    private static bool IsCompilerCode(string code) =>
        char.IsDigit(code[code.Length - 1]) && code.All(c => char.IsUpper(c) || char.IsDigit(c)) && !code.StartsWith("LINT", StringComparison.Ordinal);

    private BuildReply? RunWorker(BuildRequest request, string state)
    {
        var worker = new WorkerProcess(request, () => isCancelled);

        // Other projects may use this node meanwhile.
        var engine = BuildEngine as IBuildEngine3;
        engine?.Yield();
        try
        {
            return worker.Run(state);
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
