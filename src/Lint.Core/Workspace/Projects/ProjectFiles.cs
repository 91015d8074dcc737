using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>The names of a project's scripts, markup, C# and settings, from one walk of its folder.</summary>
internal sealed class ProjectFiles
{
    // A working directory without a project may be someone's whole home folder.
    private const int MaxFolders = 20_000;

    private const string Extensions = FileKinds.Scripts + FileKinds.Markup + FileKinds.Projects + ".json;";

    private readonly string extensions;
    private readonly Dictionary<string, string?> texts = [];
    private readonly HashSet<string> paths = new(PathStyle.Current.Comparer);

    public ProjectFiles(string root, bool withCSharp)
    {
        Root = root;
        extensions = withCSharp ? Extensions + ".cs;" : Extensions;
        Walk(root);
    }

    public string Root { get; }

    public string? ProjectFile => All.Find(path => FileKinds.Is(path, FileKinds.Projects) && Path.GetDirectoryName(path) == Root);

    /// <summary>Full paths, in the order of the walk.</summary>
    public List<string> All { get; } = [];

    /// <summary>The folders that were listed, and the settings that were read.</summary>
    public List<InputStamp> Inputs { get; } = [];

    public static bool IsPackageFolder(string name) => name is "node_modules" or "bower_components" or "jspm_packages";

    public bool Contains(string path) => paths.Contains(path);

    public IEnumerable<string> Named(Func<string, bool> matches) => All.Where(path => matches(Path.GetFileName(path)));

    /// <summary>Another tool's settings, or null if they cannot be read: that tool will say so itself.</summary>
    public DataObject? ReadSettings(string path) => ReadData(path) as DataObject;

    public DataValue? ReadData(string path)
    {
        try
        {
            return ReadText(path) is { } text ? DataReader.ParseJson(text, allowComments: true) : null;
        }
        catch (DataSyntaxException)
        {
            return null;
        }
    }

    public string? ReadText(string path) => texts.TryGetValue(path, out var text) ? text : texts[path] = ReadAndStamp(path);

    private string? ReadAndStamp(string path)
    {
        var stamp = InputStamp.OfFile(path);
        try
        {
            var file = TextFile.Read(path);
            stamp = stamp.WithContent(file.Bytes);
            return file.Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            return null;
        }
        finally
        {
            Inputs.Add(stamp);
        }
    }

    private void Walk(string directory)
    {
        List<FolderEntry> entries;
        try
        {
            entries = FolderEntry.List(directory).FindAll(entry => InputStamp.Matters(entry.Name, entry.IsDirectory, extensions));
        }
        catch (Exception e) when (e.IsFileError())
        {
            return;
        }
        Inputs.Add(InputStamp.OfDirectory(directory, entries.Select(entry => entry.Name), extensions));
        foreach (var entry in entries)
        {
            var path = Path.Join(directory, entry.Name);
            if (!entry.IsDirectory && paths.Add(path))
                All.Add(path);
            else if (entry is { IsDirectory: true, IsLink: false } && !IsPackageFolder(entry.Name) && Inputs.Count < MaxFolders)
                Walk(path);
        }
    }
}
