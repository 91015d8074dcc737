using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Finds the checker's program.</summary>
internal sealed class CheckerLocator(TypeServiceOptions options, ITypeHost host)
{
    private const string PackageId = "Lint.TypeScript";

    private static readonly string InNuGetPackage =
        Path.Join("typescript", CheckerRelease.Version, CheckerRelease.Platform, CheckerRelease.ProgramPath);

    /// <summary>What to do when <see cref="Find"/> has nothing.</summary>
    public string Advice => NamedPath is { } named
        ? $"There is no file '{named}', nor such a folder with a checker for {CheckerRelease.Platform}. "
            + $"Give --typescript or LintTypeScriptPath the 'tsc' of TypeScript {CheckerRelease.Version}."
        : $"To run them, add the NuGet package {PackageId} ('dotnet add package {PackageId}'), or install the npm "
            + $"package {CheckerRelease.PackageName}@{CheckerRelease.Version}, or name its 'tsc' with --typescript.";

    /// <summary>The project asks for a checker, rather than there happening to be one on the machine.</summary>
    public bool IsAdded => NamedPath is not null || ReferencedPackages().Any();

    private string? NamedPath =>
        options.TypeScriptPath is { } path ? Path.GetFullPath(path, options.WorkingDirectory) : null;

    public string? Find()
    {
        if (NamedPath is { } named)
        {
            string[] places = ["", CheckerRelease.ProgramName, CheckerRelease.ProgramPath, InNuGetPackage];
            return places.Select(place => Path.Join(named, place)).FirstOrDefault(host.FileExists);
        }
        var restored = ReferencedPackages().Concat(CachedPackages())
            .Select(package => Path.Join(package, InNuGetPackage));
        return Folders.From(options.WorkingDirectory).Select(InNodeModules).FirstOrDefault(path => path is not null)
            ?? restored.FirstOrDefault(host.FileExists);
    }

    private string? InNodeModules(string folder)
    {
        var package = Path.Join(folder, "node_modules", CheckerPaths.ToSystem(CheckerRelease.PackageName));
        var program = Path.Join(package, CheckerRelease.ProgramPath);
        var isMatch = host.FileExists(program)
            && host.ReadObject(Path.Join(package, "package.json")).TextOf("version") == CheckerRelease.Version;
        return isMatch ? program : null;
    }

    /// <summary>Where the last restore of the nearest project put the package.</summary>
    private IEnumerable<string> ReferencedPackages()
    {
        var path = Folders.From(options.WorkingDirectory)
            .Select(folder => Path.Join(folder, "obj", "project.assets.json"))
            .FirstOrDefault(host.FileExists);
        if (path is null || host.ReadText(path)?.Contains(PackageId, StringComparison.OrdinalIgnoreCase) != true)
            return [];
        var assets = host.ReadObject(path);
        return
            from library in assets.Section("libraries").Properties
            where library.Key.StartsWith(PackageId + "/", StringComparison.OrdinalIgnoreCase)
            from folder in assets.Section("packageFolders").Properties
            select Path.Join(folder.Key, CheckerPaths.ToSystem(library.Key.ToLowerInvariant()));
    }

    private IEnumerable<string> CachedPackages()
    {
        var home = host.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME");
        var cache = host.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? (home is null ? null : Path.Join(home, ".nuget", "packages"));
        if (cache is null)
            yield break;
        var folder = Path.GetFullPath(Path.Join(cache, PackageId.ToLowerInvariant()), options.WorkingDirectory);
        foreach (var version in host.DirectoryExists(folder) ? host.List(folder) : [])
            yield return Path.Join(folder, version);
    }
}
