using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>Turns a project's items into the files to lint.</summary>
internal sealed class ItemFinder(RunContext run, FileSelector selector)
{
    private readonly HashSet<string> seen = new(PathStyle.Current.Comparer);
    private readonly UserPaths paths = new();

    /// <param name="named">The files that the project names itself.</param>
    /// <param name="found">Those of the default items.</param>
    /// <param name="addsInterop">Also takes the C# files that have interop calls.</param>
    public List<SelectedFile> Find(IEnumerable<string> named, IEnumerable<string> found, bool addsInterop)
    {
        var files = new List<SelectedFile>();
        Add(files, named.Select(path => paths.Full(path, run.WorkingDirectory)), FileOrigin.Named);
        var interop = addsInterop ? selector.InteropFiles(run.WorkingDirectory) : [];
        Add(files, found.Concat(interop), FileOrigin.Found);
        TraceLibraries();
        return files;
    }

    private void Add(List<SelectedFile> files, IEnumerable<string> items, FileOrigin origin)
    {
        foreach (var path in items)
        {
            if (seen.Add(path))
                files.Add(selector.Select(path, origin));
        }
    }

    // The default items never have these, so the selector has not met them.
    private void TraceLibraries()
    {
        var libraries =
            from project in selector.Projects
            where project.Files.Root == run.WorkingDirectory
            from path in project.Files.All
            where !seen.Contains(path) && FileKinds.Is(path, FileKinds.Scripts)
            let reason = project.WhyVendored(path)
            where reason is not null
            select (Path: path, Line: $"Left out {LibraryOf(path)}: {reason}.");
        var traced = new HashSet<string>();
        foreach (var (path, line) in libraries)
        {
            run.Omissions.Files.Add(path);
            if (traced.Add(line))
                run.Caller.Trace?.Invoke(line);
        }
    }

    // A library's folder may hold thousands of files.
    private string LibraryOf(string path)
    {
        var libraries = Path.Join(run.WorkingDirectory, "wwwroot", "lib") + Path.DirectorySeparatorChar;
        var end = path.StartsWith(libraries, StringComparison.Ordinal) ? path.IndexOf(Path.DirectorySeparatorChar, libraries.Length) : -1;
        return end > 0 ? path[..end] : path;
    }
}
