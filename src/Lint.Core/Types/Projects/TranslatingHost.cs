using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// Shows the checker a made-up tsconfig beside each real one, which extends it with translated options. Thread-safe.
/// </summary>
internal sealed class TranslatingHost(ITypeHost host, TsconfigReader reader, TypeScriptVersions versions) : ITypeHost
{
    private const string Suffix = ".translated.json";

    private readonly ConcurrentDictionary<string, string> texts = new(CheckerPaths.Comparer);

    public OptionTranslator TranslatorOf(Tsconfig project) => new(project, versions.Of(project), host);

    /// <summary>The tsconfig that the checker is to open for a project.</summary>
    public string NameOf(Tsconfig project)
    {
        if (texts.ContainsKey(project.File + Suffix))
            return project.File + Suffix;
        foreach (var config in reader.ReferencesOf(project).Append(project))
            texts.GetOrAdd(config.File + Suffix, _ => Translate(config));
        return project.File + Suffix;
    }

    /// <summary>A project of one file, with the options of <paramref name="defaults"/>.</summary>
    /// <param name="file">The only root.</param>
    /// <param name="defaults">Null for TypeScript's own.</param>
    public string NameOfDefault(string file, Tsconfig? defaults)
    {
        var project = defaults ?? new Tsconfig(file + Suffix);
        var options = new DataObjectBuilder(TranslatorOf(project).Translate());
        options["allowJs"] = new DataBool(true);
        options["composite"] = DataNull.Instance;
        options["jsx"] = project.Options["jsx"] ?? new DataString("preserve");
        var text = new DataObjectBuilder
        {
            ["extends"] = defaults is null ? null : PathValue(defaults.File),
            ["compilerOptions"] = options.Build(),
            ["files"] = new DataArray([PathValue(file)]),
            ["include"] = DataArray.Empty,
        }.Build().ToJson();

        var hash = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);
        var name = Path.Join(project.Folder, hash + Suffix);
        texts[name] = text;
        return name;
    }

    /// <summary>
    /// The text of a made-up tsconfig that also names a file which its patterns match, but which is not on disk.
    /// On Windows the checker does not find such a file by the patterns.
    /// </summary>
    public string? TextWithRoot(string name, string file)
    {
        var original = name[..^Suffix.Length];
        if (!host.FileExists(original) || reader.Read(original) is not { } project || !project.Lists(file))
            return null;
        var config = new DataObjectBuilder((DataObject)DataReader.ParseJson(texts[name]));
        var files = config["files"] as DataArray ?? new DataArray([.. (project.Files ?? []).Select(PathValue)]);
        config["files"] = new DataArray([.. files.Items, PathValue(file)]);
        if (project is { Files: null, Include: null })
            config["include"] ??= new DataArray([PathValue(project.AllInFolder)]);
        return config.Build().ToJson();
    }

    public bool FileExists(string path) => texts.ContainsKey(path) || host.FileExists(path);

    public bool DirectoryExists(string path) => host.DirectoryExists(path);

    public string? ReadText(string path) => texts.GetValueOrDefault(path) ?? host.ReadText(path);

    public IReadOnlyList<string> List(string directory) => host.List(directory);

    public string? GetEnvironmentVariable(string name) => host.GetEnvironmentVariable(name);

    private static DataString PathValue(string path) => new(CheckerPaths.ToChecker(path));

    private string Translate(Tsconfig project)
    {
        var references = project.References.Select(file => new DataObject([new("path", PathValue(file + Suffix))]));
        var config = new DataObjectBuilder
        {
            ["extends"] = PathValue(project.File),
            ["compilerOptions"] = TranslatorOf(project).Translate(),
            ["references"] = new DataArray([.. references]),
        };
        AddBundledScripts(config, project);
        return config.Build().ToJson();
    }

    /// <summary>A reference with <c>outFile</c> shares its globals, so its sources become roots.</summary>
    private void AddBundledScripts(DataObjectBuilder config, Tsconfig project)
    {
        var bundles = project.References.Select(reader.Read)
            .Where(other => other.Options["outFile"] is not null).ToList();
        if (bundles.Count == 0)
            return;
        bundles.Add(project);
        var patterns = bundles.SelectMany(part => part.Include ?? (part.Files is null ? [part.AllInFolder] : []));
        config["include"] = new DataArray([.. patterns.Select(PathValue)]);
        config["files"] = new DataArray([.. bundles.SelectMany(part => part.Files ?? []).Select(PathValue)]);
        config["exclude"] = new DataArray([.. bundles.SelectMany(part => part.Exclude ?? []).Select(PathValue)]);
        config["references"] = DataArray.Empty;
    }
}
