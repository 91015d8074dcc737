using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>The folders of a project that hold a build's output, and so repeat its scripts.</summary>
/// <param name="host">Lists the folders.</param>
/// <param name="declared">The one that the project declares, if any.</param>
internal sealed class OutputFolders(TrackedHost host, string? declared)
{
    private const string Evidence = ".json;.pdb;" + FileKinds.Projects + FileKinds.Folders;

    private static readonly string[] Manifests =
        [".deps.json", ".runtimeconfig.json", ".staticwebassets.endpoints.json"];

    private readonly List<string> found = [];

    /// <summary>Says whether a folder below the project's is output, and remembers it if so.</summary>
    public bool Recognizes(string directory)
    {
        var isOutput = PathStyle.Current.Comparer.Equals(directory, declared) || HoldsApp(directory);
        if (isOutput)
            found.Add(directory);
        return isOutput;
    }

    /// <summary>Whether a path lies in a folder that has been recognized.</summary>
    public bool Contains(string path) => found.Exists(folder => PathStyle.Current.Relative(folder, path) is not null);

    // Nothing records where 'dotnet publish -o' has written, so its folder is known by what it holds.
    private bool HoldsApp(string directory)
    {
        var entries = host.ListOrEmpty(directory, Evidence);
        if (entries.Exists(entry => FileKinds.Is(entry.Name, FileKinds.Projects)))
            return false;
        if (entries.Exists(entry => Array.Exists(Manifests, end => entry.Name.EndsWith(end, StringComparison.Ordinal))))
            return true;

        // A single-file app and a Blazor WebAssembly app may have no manifest.
        if (!entries.Exists(entry => entry is { IsDirectory: true, Name: "wwwroot" }))
            return false;
        return entries.Exists(entry => FileKinds.Is(entry.Name, ".pdb;"))
            || host.DirectoryExists(Path.Join(directory, "wwwroot", "_framework"));
    }
}
