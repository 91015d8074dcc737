using Lint.Configuration;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// The clues about a file that need no reading of it: its path, and the manifests and licences in its folders.
/// </summary>
internal sealed class PathEvidence(ProjectFiles files, Func<string, bool> hasProductName)
{
    private const int PagesOfProduct = 10;

    private static readonly string[] EntryPoints = ["main", "module", "types", "browser", "exports", "files"];

    private readonly Dictionary<string, Clue?> byFolder = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, bool> projectWords = [];

    public static Clue Twin { get; } = new(1, "it has a minified twin");

    private HashSet<string> LicensedFolders => field ??= new(
        files.Named(FileKinds.IsLicence).Select(path => Path.GetDirectoryName(path)!), PathStyle.Current.Comparer);

    public IEnumerable<Clue> Of(string path)
    {
        if (RelativeOf(path) is not { } relative)
            return [];
        var clues = NameClues.Of(relative, IsProjectWord).ToList();
        if (NameClues.IsRazor(Path.GetFileName(path)))
            return clues;
        if (OfFolder(Path.GetDirectoryName(path)!) is { } packaged)
            clues.Add(packaged with { IsOfPlace = true });
        if (FileKinds.Is(path, ".js;")
            && Array.Exists([".min.js", "-min.js", ".pack.js"], suffix => files.Contains(path[..^3] + suffix)))
            clues.Add(Twin);
        return clues;
    }

    private string? RelativeOf(string path) => PathStyle.Current.Relative(files.Root, path);

    private bool IsProjectWord(string word)
    {
        if (!projectWords.TryGetValue(word, out var isUsed))
        {
            projectWords[word] = isUsed = files.All.Exists(path => FileKinds.Is(path, ".cs;.cshtml;.razor;.aspx;")
                && RelativeOf(path)!.Split('/')
                    .Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && char.IsUpper(name[0])));
        }
        return isUsed;
    }

    private Clue? OfFolder(string folder)
    {
        if (folder.Length <= files.Root.Length)
            return null;
        if (!byFolder.TryGetValue(folder, out var clue))
            byFolder[folder] = clue = new[] { OfPackage(folder), OfFolder(Path.GetDirectoryName(folder)!) }
                .MaxBy(item => item?.Weight);
        return clue;
    }

    private Clue? OfPackage(string folder)
    {
        var names = RelativeOf(folder)!.ToLowerInvariant().Split('/', StringSplitOptions.RemoveEmptyEntries);
        var isServed = names[..^1].Any(NameClues.IsWebContent);
        var name = Path.GetFileName(folder);
        if (ReadManifest(Path.Join(folder, ".bower.json")) is not null
            || ReadManifest(Path.Join(folder, "package.json"))?["_resolved"] is not null)
            return new Clue(6, $"a package manager installed {name}");
        var manifest = ReadManifest(Path.Join(folder, "package.json")) ?? ReadManifest(Path.Join(folder, "bower.json"));
        if (names.Length == 1 && HasOnlyCompiledPages(folder))
            return new Clue(6, $"the code behind the pages in {name} is not in the project");
        if (manifest is not null && IsPublished(manifest) && !hasProductName(name)
            && !hasProductName($"{manifest.StringAt("name")} {manifest.StringAt("homepage")}"))
            return new Clue(isServed ? Evidence.Enough : 2, $"{name} has the manifest of a published package");
        return LicensedFolders.Contains(folder) && !NameClues.IsCommonName(names[^1])
            ? new Clue(isServed || manifest is null ? Evidence.Enough : 2, $"{name} has a licence of its own")
            : null;
    }

    // A package installs its pages and their scripts, and keeps their code in its assembly.
    private bool HasOnlyCompiledPages(string folder)
    {
        var prefix = folder + Path.DirectorySeparatorChar;
        var inside = files.All.FindAll(path => path.StartsWith(prefix, StringComparison.Ordinal));
        var pages = inside.FindAll(path => FileKinds.Is(path, ".aspx;.ascx;"));
        if (pages.Count < PagesOfProduct || inside.Exists(path => FileKinds.Is(path, FileKinds.Projects))
            || pages.Exists(path => files.Host.FileExists(path + ".cs") || files.Host.FileExists(path + ".vb")))
            return false;
        var withCode = pages.Take(PagesOfProduct)
            .Count(path => files.ReadText(path)?.Contains("CodeBehind=", StringComparison.OrdinalIgnoreCase) == true);
        return 2 * withCode > PagesOfProduct;
    }

    // A manifest that does not parse is reported only if it is asked for as the project's settings.
    private DataObject? ReadManifest(string path)
    {
        try
        {
            return files.Contains(path) && files.ReadText(path) is { } text
                ? DataReader.ParseJson(text, allowComments: true) as DataObject : null;
        }
        catch (DataSyntaxException)
        {
            return null;
        }
    }

    // "npm init" also writes a version, an entry point and a licence.
    private static bool IsPublished(DataObject manifest)
    {
        var hasHome = manifest["repository"] is not null || manifest["homepage"] is not null;
        var isFirstVersion = manifest.StringAt("version") is null or "1.0.0" or "0.0.0" or "0.0.1" or "0.1.0";
        return manifest["private"] is not DataBool { Value: true }
            && Array.Exists(EntryPoints, key => manifest[key] is not null)
            && (hasHome || manifest["license"] is not null && !isFirstVersion);
    }
}
