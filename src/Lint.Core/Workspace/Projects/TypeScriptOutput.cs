using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Knows the files that the TypeScript compiler writes. An output folder may also hold scripts written by hand.
/// </summary>
internal sealed class TypeScriptOutput
{
    private const int MaxExtends = 8;

    private readonly ProjectFiles project;
    private readonly List<string> folders = [];
    private readonly HashSet<string> bundles = new(PathStyle.Current.Comparer);
    private readonly ILookup<string, string> sourcesByName;

    public TypeScriptOutput(ProjectFiles project, string? outDir, string? outFile)
    {
        this.project = project;
        sourcesByName = project.All.Where(IsSource)
            .ToLookup(path => Path.GetFileNameWithoutExtension(path), PathStyle.Current.Comparer);
        Add(outDir, outFile);
        foreach (var config in project.Named(IsConfig))
            Read(config, depth: 0);
    }

    public bool Contains(string path)
    {
        if (IsSource(path) || sourcesByName.Count == 0)
            return false;
        var stem = IsDeclaration(path)
            ? path[..path.LastIndexOf(".d.", StringComparison.OrdinalIgnoreCase)]
            : Path.ChangeExtension(path, null);
        if (bundles.Contains(stem))
            return true;
        var below = folders.Select(folder => PathStyle.Current.Relative(folder, stem)).OfType<string>().ToList();
        return sourcesByName[Path.GetFileName(stem)].Where(source => KindOf(source) == KindOf(path))
            .Select(source => Path.ChangeExtension(source, null))
            .Any(source => PathStyle.Current.Comparer.Equals(source, stem) || IsMirrored(source.Replace('\\', '/')));

        bool IsMirrored(string source) =>
            below.Exists(relative => source.EndsWith('/' + relative, StringComparison.OrdinalIgnoreCase));
    }

    private static bool IsConfig(string name) =>
        name.StartsWith("tsconfig", StringComparison.OrdinalIgnoreCase) && FileKinds.Is(name, ".json;");

    private static bool IsSource(string path) =>
        Path.GetExtension(path) is ".ts" or ".tsx" or ".mts" or ".cts" && !IsDeclaration(path);

    private static bool IsDeclaration(string path) => path.EndsWith("ts", StringComparison.Ordinal)
        && Path.GetExtension(Path.GetFileNameWithoutExtension(path)) == ".d";

    /// <summary>.mts compiles to .mjs and .cts to .cjs; the rest compile to .js or .jsx.</summary>
    private static char KindOf(string path) => Path.GetExtension(path) switch
    {
        ".mts" or ".mjs" => 'm',
        ".cts" or ".cjs" => 'c',
        ".ts" or ".tsx" or ".js" or ".jsx" => 'j',
        _ => '\0',
    };

    private void Read(string config, int depth)
    {
        if (project.ReadSettings(config) is not { } settings)
            return;
        var options = settings.ObjectAt("compilerOptions");
        if (options["noEmit"] is DataBool { Value: true })
            return;
        Add(FullPath(options.StringAt("outDir")), FullPath(options.StringAt("outFile")));
        Add(FullPath(options.StringAt("declarationDir")), null);
        var parents = settings["extends"].AsList().OfType<DataString>().Select(parent => parent.Value);
        foreach (var parent in parents.Where(parent => parent.StartsWith('.') && depth < MaxExtends))
        {
            var name = parent.EndsWith(".json", StringComparison.Ordinal) ? parent : parent + ".json";
            if (FullPath(name) is { } path && !project.Contains(path))
                Read(path, depth + 1);
        }

        string? FullPath(string? path) => path is null || path.Contains('\0') ? null
            : Path.GetFullPath(path.Replace("${configDir}", ".").Replace('\\', '/'), Path.GetDirectoryName(config)!);
    }

    private void Add(string? folder, string? bundle)
    {
        if (folder is not null)
            folders.Add(folder);
        if (bundle is not null)
            bundles.Add(Path.ChangeExtension(bundle, null));
    }
}
