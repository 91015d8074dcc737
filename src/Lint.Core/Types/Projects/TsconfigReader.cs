using System.Collections.Concurrent;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Reads tsconfig files with all that they extend, each once. Thread-safe.</summary>
internal sealed class TsconfigReader(ITypeHost host)
{
    public const string FileName = "tsconfig.json";

    private const string ConfigDir = "${configDir}";
    private const string Extension = ".json";

    private static readonly string[] PathOptions = ["baseUrl", "outDir", "declarationDir"];
    private static readonly PackageMap Exports = new(["require", "types", "node"]);

    private readonly ConcurrentDictionary<string, Tsconfig> known = new(CheckerPaths.Comparer);

    /// <summary>A path from a folder, or from the project's if it starts with <c>${configDir}</c>.</summary>
    public static string Resolve(string path, string folder, Tsconfig project) =>
        path.StartsWith(ConfigDir, StringComparison.OrdinalIgnoreCase)
            ? Folders.Resolve("./" + path[ConfigDir.Length..], project.Folder)
            : Folders.Resolve(path, folder);

    /// <exception cref="BadTsconfigException">It, or a file that it extends, is malformed.</exception>
    public Tsconfig Read(string file) => known.GetOrAdd(file, _ => Apply(new Tsconfig(file), file, []));

    /// <summary>The projects that one refers to, directly or not, the nearest first.</summary>
    public List<Tsconfig> ReferencesOf(Tsconfig project)
    {
        List<Tsconfig> found = [project];
        var seen = new HashSet<string>(CheckerPaths.Comparer) { project.File };
        for (var i = 0; i < found.Count; i++)
            found.AddRange(found[i].References.Where(seen.Add).Select(Read));
        return found[1..];
    }

    private Tsconfig Apply(Tsconfig project, string file, string[] extenders)
    {
        var document = new TsconfigDocument(file, host);
        var (data, folder) = (document.Data, Path.GetDirectoryName(file)!);
        string[] chain = [.. extenders, file];
        foreach (var name in data.TextsOf("extends") ?? [])
        {
            var basis = FindBase(name.Replace('\\', '/'), folder) ?? throw document.Error(
                $"The tsconfig extends '{name}', which is not found. Correct the path, or install its package.", name);
            if (chain.Contains(basis, CheckerPaths.Comparer))
                throw document.Error($"The tsconfig extends itself through '{name}'. Break the circle.", name);
            project = Apply(project, basis, chain);
        }

        var own = data.Section("compilerOptions");
        return project with
        {
            Options = MergeOptions(project, own, folder),
            PathsFolder = own["paths"] is null ? project.PathsFolder : folder,
            Files = PathsIn("files") ?? project.Files,
            Include = PathsIn("include") ?? project.Include,
            Exclude = PathsIn("exclude") ?? project.Exclude,
            References = extenders is [] ? ReadReferences(data, folder) : [],
        };

        List<string>? PathsIn(string list) => data.TextsOf(list)?.ConvertAll(path => Resolve(path, folder, project));
    }

    private static DataObject MergeOptions(Tsconfig project, DataObject own, string folder)
    {
        var options = new DataObjectBuilder(project.Options);
        foreach (var (name, value) in own.Properties)
        {
            options[name] = value is DataString path && PathOptions.Contains(name)
                ? new DataString(Resolve(path.Value, folder, project))
                : value;
        }
        return new([.. options.Build().Properties.Where(option => option.Value is not DataNull)]);
    }

    private List<string> ReadReferences(DataObject data, string folder) =>
    [
        .. from reference in (data["references"] as DataArray ?? DataArray.Empty).Items.Cast<DataObject>()
           let path = Folders.Resolve(reference.TextOf("path")!, folder)
           let file = path.EndsWith(Extension, StringComparison.Ordinal) ? path : Path.Join(path, FileName)
           where host.FileExists(file)
           select file,
    ];

    private string? FindBase(string name, string folder)
    {
        if (name is ['.', '/', ..] or ['.', '.', '/', ..] || Path.IsPathRooted(name))
            return AsFile(Folders.Resolve(name, folder));
        if (name is "." or "..")
            return AsFile(Path.Join(Folders.Resolve(name, folder), FileName));

        var parts = name.Split('/');
        var length = Math.Min(name.StartsWith('@') ? 2 : 1, parts.Length);
        var subpath = string.Join('/', parts[length..].Prepend("."));
        return Folders.From(folder)
            .Select(parent => Path.Join([parent, "node_modules", .. parts[..length]]))
            .Where(host.DirectoryExists)
            .Select(package => InPackage(package, subpath))
            .FirstOrDefault(file => file is not null);
    }

    private string? InPackage(string package, string subpath)
    {
        if (host.ReadObject(Path.Join(package, "package.json"))["exports"] is { } exports and not DataNull)
            return Exports.FindExport(exports, subpath) is { } target ? AsFile(Folders.Resolve(target, package)) : null;

        var path = Folders.Resolve(subpath, package);
        var main = host.ReadObject(Path.Join(path, "package.json")).TextOf("tsconfig") ?? FileName;
        return AsFile(path) ?? AsFile(Folders.Resolve(main, path));
    }

    private string? AsFile(string path) => new[] { path, path + Extension }.FirstOrDefault(host.FileExists);
}
