using System.Collections;
using Lint.Protocol;
using Microsoft.Build.Framework;

namespace Lint.MSBuild;

/// <summary>The files of one evaluation of the project, as full paths.</summary>
internal sealed class ItemLists
{
    private const string KeptTarget = "_LintGetKeptFiles";
    private const string ListedTarget = "_LintGetListedFiles";

    private readonly TaskSettings settings;
    private readonly HashSet<string> named = [];
    private readonly HashSet<string> found = [];
    private readonly HashSet<string> removed = [];
    private readonly bool hasFailed;

    /// <param name="settings">The project's.</param>
    /// <param name="kept">What is left after the project's own <c>Include</c> and <c>Remove</c>.</param>
    /// <param name="listed">What the default items began with.</param>
    public ItemLists(TaskSettings settings, ITaskItem[] kept, ITaskItem[] listed)
    {
        this.settings = settings;
        hasFailed = Array.Exists(listed, IsPattern);
        var foundSpecs = new HashSet<string>();
        foreach (var item in kept)
        {
            var isDefault = item.GetMetadata("IsDefaultLintItem") == "true";
            if (isDefault && IsPattern(item))
                continue;
            (isDefault ? found : named).Add(settings.FullPath(item.ItemSpec));
            if (isDefault)
                foundSpecs.Add(item.ItemSpec);
        }
        foreach (var item in listed)
        {
            if (!foundSpecs.Contains(item.ItemSpec) && !IsPattern(item))
                removed.Add(settings.FullPath(item.ItemSpec));
        }
    }

    public void AddTo(BuildRequest request)
    {
        AddSorted(named, request.NamedFiles);
        AddSorted(found, request.DefaultFiles);
        AddSorted(removed, request.RemovedFiles);
        request.HasFailedLists = hasFailed;
    }

    /// <summary>Evaluates the project again, and keeps what its targets have added and removed.</summary>
    /// <param name="engine">Evaluates it.</param>
    /// <param name="projectFile">The project.</param>
    /// <param name="kinds">See <see cref="BuildReply.KindsToList"/>.</param>
    /// <exception cref="WorkerException">The evaluation failed.</exception>
    public ItemLists Refresh(IBuildEngine engine, string projectFile, string kinds)
    {
        // MSBuild reuses an evaluation that has the same properties.
        var properties = new Hashtable { ["_LintKinds"] = kinds, ["_LintEvaluation"] = Guid.NewGuid().ToString("N") };
        var outputs = new Hashtable();
        if (!engine.BuildProjectFile(projectFile, [KeptTarget, ListedTarget], properties, outputs))
        {
            const string Message = "Nothing was linted, because the project could not be evaluated for its new files.";
            throw new WorkerException(Text.DiagnosticCodes.WorkerFailed, Message);
        }

        var fresh = new ItemLists(settings, (ITaskItem[])outputs[KeptTarget], (ITaskItem[])outputs[ListedTarget]);
        fresh.named.ExceptWith(removed);
        fresh.named.UnionWith(named.Where(File.Exists));
        fresh.removed.UnionWith(fresh.found.Where(removed.Contains));
        fresh.found.ExceptWith(removed);
        return fresh;
    }

    // Where MSBuild fails to walk a folder, it gives the pattern itself as the one item.
    private static bool IsPattern(ITaskItem item) => item.ItemSpec.StartsWith("**", StringComparison.Ordinal);

    // The same files must make the same request, whichever evaluation listed them.
    private static void AddSorted(HashSet<string> paths, List<string> list)
    {
        list.AddRange(paths);
        list.Sort(StringComparer.Ordinal);
    }
}
