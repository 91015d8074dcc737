using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>A Razor Page or a routable component.</summary>
/// <param name="Path">Its file, from its project's folder.</param>
/// <param name="Facts">Its file's.</param>
internal sealed partial record RazorPage(string Path, PageFacts Facts)
{
    private readonly Match place = Place().Match(Path);

    /// <summary>As <c>Url.Page</c> has it; null for a component, and outside the usual folders.</summary>
    public string? Name => place.Success ? place.Groups["name"].Value : null;

    public string Area => place.Groups["area"].Value;

    /// <summary>The template of its folder; null in the top folder, which every other service shares.</summary>
    public string? Folder => Name?.LastIndexOf('/') is > 0 and var end ? $"{Area}{Name[..end]}" : null;

    public IEnumerable<string> Templates => Facts.PageRoutes.SelectMany(TemplatesOf);

    /// <summary>Its handlers with their HTTP methods, or null if they are not all in sight.</summary>
    public List<(string Method, string Name)>? Handlers(ClassIndex classes)
    {
        var models = Facts.Models.SelectMany(model => Named(model, classes)).ToList();
        if (models.Count == 0 && Facts.Models.Count > 0 || models.Exists(model => model.ForeignBase != "PageModel"))
            return null;
        return
        [
            .. models.SelectMany(model => model.Methods).Select(method => method.Name).Concat(Facts.Handlers)
                .Select(name => Handler().Match(name)).Where(match => match.Success)
                .Select(match => (match.Groups["method"].Value.ToUpperInvariant(), match.Groups["name"].Value)),
        ];
    }

    // Many folders have an IndexModel, and namespaces mostly follow the folders.
    private List<WholeClass> Named(string model, ClassIndex classes)
    {
        var all = classes.Named(model.Split('.')[^1]).ToList();
        var folders = "." + string.Join('.', Path.Split('/')[..^1]);
        var beside = all.FindAll(type => ("." + type.Namespace).EndsWith(folders, StringComparison.OrdinalIgnoreCase));
        return beside.Count > 0 && !model.Contains('.') ? beside : all;
    }

    private IEnumerable<string> TemplatesOf(string route)
    {
        if (route is ['/' or '~', ..])
            return [route];
        if (Name is null)
            return [$"{ServerFacts.Hole}/{System.IO.Path.GetFileNameWithoutExtension(Path)}/{route}"];
        var isIndex = Name.EndsWith("/Index", StringComparison.OrdinalIgnoreCase);
        return [$"{Area}{Name}/{route}", .. isIndex
            ? [$"{Area}{Name[..^"Index".Length]}{route}"] : Array.Empty<string>()];
    }

    [GeneratedRegex(@"^(?:Areas/(?<area>[^/]+)/)?Pages(?<name>/.+)\.cshtml$", RegexOptions.IgnoreCase)]
    private static partial Regex Place();

    [GeneratedRegex("^On(?<method>Get|Post|Put|Delete|Patch|Head)(?<name>.*?)(?:Async)?$")]
    private static partial Regex Handler();
}
