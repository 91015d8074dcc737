using Lint.Configuration;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>A project's folder, and which of its files, by their paths, are not its authors' own.</summary>
internal sealed class WebProject
{
    private readonly TypeScriptOutput typeScript;
    private readonly bool isAspNet;
    private readonly HashSet<string> bundles = new(PathStyle.Current.Comparer);
    private readonly PathEvidence pathEvidence;

    public WebProject(string root, bool isAspNet, LintOptions options, TrackedHost host)
    {
        this.isAspNet = isAspNet;
        Files = new ProjectFiles(root, withCSharp: isAspNet, host, options.OutputDirectory);
        Libraries = LibManFile.ReadAll(Files);
        typeScript = new TypeScriptOutput(Files, options.TypeScriptOutDir, options.TypeScriptOutFile);
        pathEvidence = new PathEvidence(Files, name => Identity.IsInName(name));
        if (isAspNet)
            ReadBundles();
    }

    public ProjectFiles Files { get; }

    public List<RestoredLibrary> Libraries { get; }

    public RelatedProjects Related => field ??= new RelatedProjects(Files);

    /// <summary>Null until the project's pages are needed.</summary>
    public ProjectPages? Pages { get; set; }

    public ProjectIdentity Identity => field ??= new ProjectIdentity(Files, Related.IsAnApplication);

    private IEnumerable<string> BundleConfigs =>
        Files.Named(name => name.Equals("bundleconfig.json", StringComparison.OrdinalIgnoreCase));

    /// <summary>With forward slashes; null for a path outside the project.</summary>
    public string? Relative(string path) => PathStyle.Current.Relative(Files.Root, path);

    /// <summary>A reason that nothing in the file could outweigh.</summary>
    public string? WhyLeftOut(string path) => WhyGenerated(path) ?? WhyInstalled(path);

    /// <summary>Such a file repeats the project's own code, so it defines nothing new.</summary>
    public string? WhyGenerated(string path) => typeScript.Contains(path) ? "the TypeScript compiler writes it" : null;

    /// <summary>
    /// Going by the path alone, as for settings files. <see cref="ProjectPages"/> also weighs a script's content.
    /// </summary>
    public string? WhyVendored(string path) => isAspNet ? EvidenceOf(path).Verdict : WhyInstalled(path);

    public Evidence EvidenceOf(string path) =>
        new(WhyInstalled(path) is { } reason ? [Clue.Proof(reason)] : FileKinds.Is(path, ".cs;")
            ? [] : pathEvidence.Of(path));

    /// <summary>Whether LibMan, the TypeScript compiler or a bundler of .NET's would put a file there.</summary>
    public bool IsWrittenByTool(string path)
    {
        var unminified = path.Replace(".min.js", ".js", StringComparison.OrdinalIgnoreCase);
        return Libraries.Exists(library => library.Covers(path)) || typeScript.Contains(unminified)
            || bundles.Contains(path) || bundles.Contains(unminified);
    }

    private string? WhyInstalled(string path)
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
        return bundles.Contains(path) ? "bundleconfig.json writes it" : null;
    }

    private void ReadBundles()
    {
        foreach (var config in BundleConfigs)
        {
            foreach (var bundle in Files.ReadData(config).AsList().OfType<DataObject>())
            {
                var output = bundle.StringAt("outputFileName")?.Replace('\\', '/');
                if (output is null || output.Contains('\0'))
                    continue;
                if (!bundle["inputFiles"].AsList().Contains(new DataString(output)))
                    bundles.Add(Path.GetFullPath("./" + output, Path.GetDirectoryName(config)!));
            }
        }
    }
}
