using Lint.Markup;

namespace Lint.Workspace;

/// <summary>Works out where a project serves its scripts from, and which missing ones a tool will make.</summary>
internal sealed class WebLayout(WebProject project, string projectFile)
{
    private readonly ProjectFiles files = project.Files;

    /// <summary>The settings of the tools that may write into the web root.</summary>
    private List<string> ToolSettings => field ??=
    [
        .. files.Named(IsToolSettings).Where(path => project.WhyVendored(path) is null)
            .Select(path => files.ReadText(path) ?? ""),
    ];

    public static ProjectLayout Read(WebProject project, RunContext run)
    {
        var files = project.Files;
        var projectFile = files.ProjectFile;
        var text = projectFile is null ? "" : files.ReadText(projectFile) ?? "";
        var layout = new WebLayout(project, text);
        var hasTools = layout.ToolSettings.Count > 0;
        var isRazorLibrary = text.Contains("\"Microsoft.NET.Sdk.Razor\"", StringComparison.OrdinalIgnoreCase);
        var hasWebRoot = text.Contains("Microsoft.NET.Sdk", StringComparison.OrdinalIgnoreCase)
            || files.Host.DirectoryExists(Path.Join(files.Root, "wwwroot"));
        var hasViews = files.All.Exists(path => FileKinds.Is(path, ".cshtml;.razor;.ascx;"));
        return new ProjectLayout
        {
            Name = Path.GetFileNameWithoutExtension(projectFile) ?? "",
            ProjectFile = text,
            Files = [.. files.All.Where(path => !FileKinds.Is(path, ".cs;.vb;")).Select(project.Relative)!],
            WebRoot = hasWebRoot ? "wwwroot/" : "",
            HasNoHost = isRazorLibrary && !project.Related.IsPartOfApplication,
            IsClassLibrary = isRazorLibrary || hasViews && project.Related.IsPartOfApplication,
            NuGetPackages = [.. PackageNames.FromNuGet(text)],
            NpmPackages = [.. PackageNames.FromNpm(project)],
            RestoredLibraries = project.Libraries.ConvertAll(library => library.Name),
            RestoredFolders =
                [.. project.Libraries.Select(library => project.Relative(library.Folder)?.TrimEnd('/') + '/')],
            NamedBySettings = new SettingsMentions(project, run).Read,
            ExposesPackages = layout.ToolSettings.Exists(ExposesPackages),
            MayAppear = relative => layout.MayAppear(relative, hasTools),
        };
    }

    private static bool ExposesPackages(string settings) => Array.Exists(
        ["expose-loader", "ProvidePlugin", "plugin-inject"], mark => settings.Contains(mark, StringComparison.Ordinal));

    private bool MayAppear(string relative, bool hasTools)
    {
        var path = Path.Join(files.Root, relative.Replace('/', Path.DirectorySeparatorChar));
        var name = Path.GetFileName(path);
        var isOfPackage = name.EndsWith(".lib.module.js", StringComparison.Ordinal)
            || relative.Contains("node_modules/", StringComparison.Ordinal);
        if (files.Host.FileExists(path) || project.IsWrittenByTool(path) || isOfPackage)
            return true;

        // Minifiers work beside their input, and a project file may link or copy a script into place.
        var source = path.Replace(".min.js", ".js", StringComparison.OrdinalIgnoreCase);
        if (files.Contains(source) || Has(projectFile, name))
            return true;
        var folder = Path.GetDirectoryName(path)! + Path.DirectorySeparatorChar;
        var isOutputFolder = relative.Split('/').Any(part => part is "dist" or "build" or "bundles" or "lib")
            || !files.All.Exists(other => other.StartsWith(folder, StringComparison.OrdinalIgnoreCase));
        return hasTools && (isOutputFolder || Has(name, "bundle") || ToolSettings.Exists(MayWrite));

        bool MayWrite(string settings) => Has(settings, name) || settings.Contains("[name]", StringComparison.Ordinal)
            || Has(settings, Path.GetDirectoryName(relative)!.Replace('\\', '/'));

        static bool Has(string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsToolSettings(string name) =>
        name.Split('.') is ["webpack" or "vite" or "rollup" or "esbuild", .., _]
        || name.ToLowerInvariant()
            is "package.json" or "bower.json" or "gulpfile.js" or "gruntfile.js" or "compilerconfig.json";
}
