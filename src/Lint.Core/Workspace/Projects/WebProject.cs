using Lint.Configuration;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>A project's folder, and which of its files, by their paths, are not its authors' own.</summary>
internal sealed class WebProject
{
    private readonly TypeScriptOutput typeScript;
    private readonly bool isAspNet;
    private readonly HashSet<string> bundles = new(PathStyle.Current.Comparer);
    private readonly List<string> libraryFolders = [];

    public WebProject(string root, bool isAspNet, LintOptions options, TrackedHost host)
    {
        this.isAspNet = isAspNet;
        Files = new ProjectFiles(root, withCSharp: isAspNet, host, options.OutputDirectory);
        Libraries = LibManFile.ReadAll(Files);
        typeScript = new TypeScriptOutput(Files, options.TypeScriptOutDir, options.TypeScriptOutFile);
        if (!isAspNet)
            return;
        ReadBundles();
        libraryFolders.AddRange(VendoredCode.FoldersOfLibraries(Scripts).Select(folder => "/" + folder));
    }

    public ProjectFiles Files { get; }

    public List<RestoredLibrary> Libraries { get; }

    public RelatedProjects Related => field ??= new RelatedProjects(Files);

    /// <summary>Null until the project's pages are needed.</summary>
    public ProjectPages? Pages { get; set; }

    private IEnumerable<string> Scripts => Files.All.Where(path => FileKinds.Is(path, ".js;")).Select(path => Relative(path)!.ToLowerInvariant());

    /// <summary>With forward slashes; null for a path outside the project.</summary>
    public string? Relative(string path) => PathStyle.Current.Relative(Files.Root, path);

    public string? WhyLeftOut(string path) => WhyGenerated(path) ?? WhyVendored(path);

    /// <summary>Such a file repeats the project's own code, so it defines nothing new.</summary>
    public string? WhyGenerated(string path) => typeScript.Contains(path) ? "the TypeScript compiler writes it" : null;

    public string? WhyVendored(string path)
    {
        if (Files.Output.Contains(path))
            return "it is in a build's output";
        var relative = "/" + Relative(path)?.ToLowerInvariant();
        if (relative.Contains("/wwwroot/lib/", StringComparison.Ordinal))
            return "it is a library in wwwroot/lib";
        if (relative.EndsWith(".min.js", StringComparison.Ordinal))
            return "it is minified";
        if (Libraries.Find(library => library.Covers(path)) is { } restored)
            return $"libman.json restores it, as part of {restored.Name}";
        if (bundles.Contains(path))
            return "bundleconfig.json writes it";
        if (!isAspNet || relative.EndsWith(".cs", StringComparison.Ordinal))
            return null;
        return VendoredCode.ByPath(relative[1..])
            ?? (libraryFolders.Find(folder => relative.StartsWith(folder, StringComparison.Ordinal)) is { } library ? $"it is library code in {library[1..^1]}" : null);
    }

    /// <summary>Takes the files that proved to be released libraries, each of which may have brought a whole folder along.</summary>
    public void NoteLibraries(IEnumerable<string> paths)
    {
        var scripts = Scripts.ToList();
        libraryFolders.AddRange(paths.Select(path => VendoredCode.FolderOfLibrary(Relative(path)!.ToLowerInvariant(), scripts)).OfType<string>().Select(folder => "/" + folder));
    }

    /// <summary>Whether LibMan, the TypeScript compiler or a bundler of .NET's would put a file there.</summary>
    public bool IsWrittenByTool(string path)
    {
        var unminified = path.Replace(".min.js", ".js", StringComparison.OrdinalIgnoreCase);
        return Libraries.Exists(library => library.Covers(path)) || typeScript.Contains(unminified) || bundles.Contains(path) || bundles.Contains(unminified);
    }

    private void ReadBundles()
    {
        foreach (var config in Files.Named(name => name.Equals("bundleconfig.json", StringComparison.OrdinalIgnoreCase)))
        {
            foreach (var bundle in Files.ReadData(config).AsList().OfType<DataObject>())
            {
                if (bundle.StringAt("outputFileName")?.Replace('\\', '/') is { } output && !output.Contains('\0') && !bundle["inputFiles"].AsList().Contains(new DataString(output)))
                    bundles.Add(Path.GetFullPath("./" + output, Path.GetDirectoryName(config)!));
            }
        }
    }
}
