using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>The names of a project's scripts, markup, C# and settings, from one walk of its folder.</summary>
internal sealed class ProjectFiles
{
    // A working directory without a project may be someone's whole home folder.
    private const int MaxFolders = 20_000;

    private const string Extensions =
        FileKinds.Scripts + FileKinds.Markup + FileKinds.Projects + ".json;" + FileKinds.Folders;

    private const string OfServer = ".cs;.vb;.config;" + FileKinds.Licences + FileKinds.Templates;

    private readonly string extensions;
    private readonly Dictionary<string, string?> texts = [];
    private readonly HashSet<string> paths = new(PathStyle.Current.Comparer);
    private int folderCount;

    public ProjectFiles(string root, bool withCSharp, TrackedHost host, string? outputDirectory = null)
    {
        (Root, Host) = (root, host);
        Output = new OutputFolders(host, outputDirectory);
        extensions = withCSharp ? Extensions + OfServer : Extensions;
        Walk(root);
    }

    public string Root { get; }

    public string? ProjectFile =>
        All.Find(path => FileKinds.Is(path, FileKinds.Projects) && Path.GetDirectoryName(path) == Root);

    /// <summary>Full paths, in the order of the walk.</summary>
    public List<string> All { get; } = [];

    public TrackedHost Host { get; }

    /// <summary>The settings files that were asked for and do not parse, by their paths.</summary>
    public Dictionary<string, DataSyntaxException> Malformed { get; } = [];

    /// <summary>The folders that the walk has passed over as a build's output.</summary>
    public OutputFolders Output { get; }

    public static bool IsPackageFolder(string name) => name is "node_modules" or "bower_components" or "jspm_packages";

    public bool Contains(string path) => paths.Contains(path);

    public IEnumerable<string> Named(Func<string, bool> matches) => All.Where(path => matches(Path.GetFileName(path)));

    /// <summary>Another tool's settings, or null if there are none or they are <see cref="Malformed"/>.</summary>
    public DataObject? ReadSettings(string path)
    {
        var data = ReadData(path);
        if (data is not (null or DataObject))
            Malformed[path] = new DataSyntaxException($"It holds {data.Describe()}, and not an object.", 1, 1);
        return data as DataObject;
    }

    public DataValue? ReadData(string path)
    {
        try
        {
            var text = ReadText(path) ?? "";
            return DataReader.IsBlank(text) ? null : DataReader.ParseJson(text, allowComments: true);
        }
        catch (DataSyntaxException e)
        {
            Malformed[path] = e;
            return null;
        }
    }

    public string? ReadText(string path) =>
        texts.TryGetValue(path, out var text) ? text : texts[path] = ReadOrNull(path);

    private string? ReadOrNull(string path)
    {
        try
        {
            return Host.Read(path).Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            return null;
        }
    }

    private void Walk(string directory)
    {
        folderCount++;
        if (directory != Root && Output.Recognizes(directory))
            return;
        foreach (var entry in Host.ListOrEmpty(directory, extensions))
        {
            var path = Path.Join(directory, entry.Name);
            var isPlainFolder = entry is { IsDirectory: true, IsLink: false } && !IsPackageFolder(entry.Name);
            if (!entry.IsDirectory && paths.Add(path))
                All.Add(path);
            else if (isPlainFolder && folderCount < MaxFolders)
                Walk(path);
        }
    }
}
