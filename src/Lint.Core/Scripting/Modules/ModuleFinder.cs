using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Finds the file that a specifier means, by Node's algorithm. Thread-safe.</summary>
internal sealed class ModuleFinder(PackageManifests manifests, ResolutionRules rules)
{
    private readonly TrackedHost files = manifests.Files;
    private readonly PackageMap map = new(rules.Conditions);

    /// <summary>A real path, or null if there is no such module.</summary>
    /// <exception cref="ModuleResolutionException">The package exists, but does not offer the path.</exception>
    public string? Find(string specifier, string directory)
    {
        if (specifier.Length == 0 || specifier.Contains('\0') || (directory.Length == 0 && !Path.IsPathRooted(specifier)))
            return null;
        var file = specifier.StartsWith("file:", StringComparison.Ordinal) ? FindPath(FileUrls.ToPath(specifier))
            : PackageNames.IsPath(specifier) ? FindRelative(specifier, directory)
            : specifier[0] == '#' ? FindSubpathImport(specifier, directory)
            : FindPackage(specifier, directory);
        return file is null || BuiltInModules.Contains(file) ? file : files.RealPath(file);
    }

    // A built-in module has no folder, and asks only for full paths.
    private static string Combine(string directory, string relative) =>
        Path.GetFullPath(relative, Path.IsPathFullyQualified(directory) ? directory : AppContext.BaseDirectory);

    /// <summary>An import's specifier is a URL, with escapes and perhaps a query.</summary>
    private string? FindRelative(string specifier, string directory)
    {
        var found = FindPath(Combine(directory, specifier));
        var isUrl = rules.Conditions.Contains("import") && specifier.AsSpan().ContainsAny("%?#");
        if (found is not null || !isUrl)
            return found;
        return FindPath(Combine(directory, Uri.UnescapeDataString(specifier.Split('?', '#')[0])));
    }

    private string? FindPath(string path) =>
        (Path.EndsInDirectorySeparator(path) ? null : FindFile(path)) ?? FindMain(Path.TrimEndingDirectorySeparator(path));

    private string? FindFile(string path) =>
        FindExact(path) ?? rules.Extensions.Select(added => path + added).FirstOrDefault(files.FileExists);

    private string? FindExact(string path) => rules.ExtensionAliases.TryGetValue(Path.GetExtension(path), out var aliases)
        ? aliases.Select(alias => Path.ChangeExtension(path, alias)).FirstOrDefault(files.FileExists)
        : files.FileExists(path) ? path : null;

    private string? FindMain(string directory) => !files.DirectoryExists(directory) ? null
        : rules.MainFields.Select(field => manifests.In(directory)?.StringAt(field)).Where(main => !string.IsNullOrEmpty(main))
            .SelectMany(main => new[] { Combine(directory, main!), Combine(directory, Path.Combine(main!, "index")) })
            .Append(Path.Combine(directory, "index"))
            .Select(FindFile).FirstOrDefault(file => file is not null);

    private string? FindPackage(string specifier, string start)
    {
        var name = PackageNames.Of(specifier);
        var subpath = "." + specifier[name.Length..];
        if (manifests.FindScope(start) is var (own, manifest) && manifest.StringAt("name") == name
            && manifest["exports"] is { } ownExports and not DataNull)
            return FindExport(own, ownExports, subpath);

        for (var directory = start; directory is not null; directory = Path.GetDirectoryName(directory))
        {
            var modules = Path.Combine(directory, "node_modules");
            if (Path.GetFileName(directory) == "node_modules" || !files.DirectoryExists(modules))
                continue;
            var package = Combine(modules, name);
            if (manifests.In(package)?["exports"] is { } exports and not DataNull)
                return FindExport(package, exports, subpath);
            if (FindPath(Combine(modules, specifier)) is { } file)
                return file;
        }
        return null;
    }

    private string? FindExport(string package, DataValue exports, string subpath) => FindExact(Combine(package, map.FindExport(exports, subpath)
        ?? throw new ModuleResolutionException(
            $"The \"exports\" of {Path.Combine(package, "package.json")} do not offer '{subpath}'.",
            "ERR_PACKAGE_PATH_NOT_EXPORTED")));

    private string? FindImportTarget(string target, string package) => PackageNames.IsPath(target)
        ? FindFile(Combine(package, target))
        : BuiltInModules.FindOverride(target) ?? Find(target, package) ?? BuiltInModules.FindFallback(target);

    private string? FindSubpathImport(string specifier, string directory) =>
        manifests.FindScope(directory) is var (package, manifest)
        && map.FindImport(manifest.ObjectAt("imports"), specifier) is { } target
            ? FindImportTarget(target, package)
            : throw new ModuleResolutionException(
                $"The \"imports\" of the nearest package.json do not define '{specifier}'.",
                "ERR_PACKAGE_IMPORT_NOT_DEFINED");
}
