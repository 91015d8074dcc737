using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>Selects one file as a run on its whole project or folder would, without walking the rest.</summary>
internal sealed class DocumentFinder(RunContext run, FileSelector selector)
{
    public List<SelectedFile> Find(string path, FileOrigin origin)
    {
        // A project's items have already said which folders count.
        var isReached = run.Options.ProjectDirectory is not null || IsEntered(Path.GetDirectoryName(path)!);
        return isReached ? [selector.Select(path, origin)] : [];
    }

    private bool IsEntered(string directory)
    {
        var isBelowRoot = PathStyle.Current.Relative(run.WorkingDirectory, directory) is { Length: > 0 };
        return !isBelowRoot || IsEntered(Path.GetDirectoryName(directory)!) && selector.Enters(directory);
    }
}
