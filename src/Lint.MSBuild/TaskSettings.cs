using System.Collections;
using Lint.Inputs;
using Lint.Protocol;
using Lint.Text;
using Microsoft.Build.Framework;

namespace Lint.MSBuild;

/// <summary>Splits the metadata of the settings item into what the task needs itself and what it passes on.</summary>
internal sealed class TaskSettings
{
    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly string? useServer;
    private readonly string? useSharedCompilation;

    public TaskSettings(ITaskItem item)
    {
        foreach (DictionaryEntry setting in item.CloneCustomMetadata())
        {
            if (item.GetMetadata((string)setting.Key).Trim() is { Length: > 0 } value)
                values[(string)setting.Key] = value;
        }
        ProjectDirectory = Take("ProjectDirectory")!;
        StateDirectory = FullPath(Take("StateDirectory")!);
        Worker = FullPath(Take("Worker")!);
        (HostPath, NetCoreRoot) = (Take("HostPath"), Take("NetCoreRoot"));
        (useServer, useSharedCompilation) = (Take("LintUseServer"), Take("UseSharedCompilation"));

        // The path has the package's version, and the times tell two local builds of one version apart.
        var core = Path.Combine(Path.GetDirectoryName(Worker)!, "Lint.Core.dll");
        LinterId = $"{Worker} {File.GetLastWriteTimeUtc(Worker).Ticks} {File.GetLastWriteTimeUtc(core).Ticks}";
    }

    public string ProjectDirectory { get; }

    public string StateDirectory { get; }

    /// <summary>The linter's program, for both the server and the one-shot worker.</summary>
    public string Worker { get; }

    public string LinterId { get; }

    public string? HostPath { get; }

    public string? NetCoreRoot { get; }

    /// <exception cref="WorkerException">The property has a bad value.</exception>
    public bool UsesServer => useServer is null
        ? PropertyValues.Flag(useSharedCompilation) != false
        : PropertyValues.Flag(useServer) ?? throw new WorkerException(
            DiagnosticCodes.BadProperty, PropertyValues.Complaint("LintUseServer", useServer, "true or false"));

    public BuildRequest MakeRequest(BuildAction action, ItemLists files)
    {
        var request = new BuildRequest(action, ProjectDirectory, StateDirectory) { LinterId = LinterId };
        foreach (var value in values)
        {
            if (Steady(value.Key, value.Value) is { Length: > 0 } text)
                request.Properties[value.Key] = text;
        }
        files.AddTo(request);
        return request;
    }

    public string FullPath(string path) =>
        Path.GetFullPath(Path.Combine(ProjectDirectory, path.Replace('\\', Path.DirectorySeparatorChar)));

    /// <summary>A value without what varies from one build to the next to no effect.</summary>
    private static string Steady(string name, string value) => name switch
    {
        "NoWarn" or "WarningsAsErrors" or "WarningsNotAsErrors" => WithoutCompilerCodes(value),

        // Outside Windows, MSBuild respells a path once its first folder exists.
        "DefaultItemExcludes" => value.Replace('\\', '/').Replace("//*", "/*"),
        _ => value,
    };

    // The compiler's targets add codes such as 1701 as they run, which must not count as a change.
    private static string WithoutCompilerCodes(string list) =>
        string.Join(";", Array.FindAll(PropertyValues.Codes(list), code => !IsCompilerCode(code)));

    private static bool IsCompilerCode(string code) => char.IsDigit(code[code.Length - 1])
        && code.All(c => char.IsUpper(c) || char.IsDigit(c))
        && !code.StartsWith("LINT", StringComparison.Ordinal);

    private string? Take(string name) => values.TryGetValue(name, out var value) && values.Remove(name) ? value : null;
}
