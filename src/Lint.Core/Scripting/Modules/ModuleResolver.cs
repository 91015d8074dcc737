using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>A specifier that leads nowhere, with Node's code for the reason.</summary>
internal sealed class ModuleResolutionException(string message, string code) : Exception(message)
{
    public string Code { get; } = code;
}

/// <summary>Finds the file that a specifier means, by Node's rules. Imports may leave out extensions too, as TypeScript's do. Thread-safe.</summary>
internal sealed class ModuleResolver(TrackedFileSystem files)
{
    private static readonly string[] Extensions = [".js", ".json", ".node", ".ts", ".mts", ".cts", ".mjs", ".cjs"];

    private readonly ConcurrentDictionary<(string Specifier, string Directory, bool IsImport), string?> resolved = new();
    private readonly ConcurrentDictionary<string, DataObject?> manifests = new();

    /// <summary>A real path or a built-in module's name; null if there is no such module.</summary>
    /// <exception cref="ModuleResolutionException">The package exists, but does not offer the path.</exception>
    public string? Resolve(string specifier, string fromFile, bool isImport)
    {
        var directory = BuiltInModules.Contains(fromFile) ? "" : Path.GetDirectoryName(fromFile) ?? fromFile;
        return resolved.GetOrAdd((specifier, directory, isImport), key => BuiltInModules.FindOverride(key.Specifier)
            ?? FindInstalled(key.Specifier, key.Directory, key.IsImport)
            ?? BuiltInModules.FindFallback(key.Specifier));
    }

    /// <summary>For modules that a config names as text, which may be of either kind.</summary>
    public string? TryResolve(string specifier, string fromFile)
    {
        foreach (var isImport in (ReadOnlySpan<bool>)[false, true])
        {
            try
            {
                return Resolve(specifier, fromFile, isImport);
            }
            catch (ModuleResolutionException)
            {
                // The package may offer the path to the other kind.
            }
        }
        return null;
    }

    /// <summary>Passes over the built-in modules.</summary>
    public string? FindInstalled(string specifier, string directory, bool isImport)
    {
        if (specifier.Length == 0 || specifier.Contains('\0') || (directory.Length == 0 && !Path.IsPathRooted(specifier)))
            return null;
        var file = specifier.StartsWith("file:", StringComparison.Ordinal) ? FindPath(FileUrls.ToPath(specifier))
            : PackageNames.IsPath(specifier) ? FindRelative(specifier, directory, isImport)
            : specifier[0] == '#' ? FindSubpathImport(specifier, directory, isImport)
            : FindPackage(specifier, directory, isImport);
        return file is null || BuiltInModules.Contains(file) ? file : files.RealPath(file);
    }

    /// <summary>The nearest package.json at or above a folder.</summary>
    public (string Directory, DataObject Manifest)? FindScope(string? directory)
    {
        for (; directory is not null && Path.GetFileName(directory) != "node_modules"; directory = Path.GetDirectoryName(directory))
        {
            if (Manifest(directory) is { } manifest)
                return (directory, manifest);
        }
        return null;
    }

    private DataObject? Manifest(string directory) => manifests.GetOrAdd(directory, _ =>
        Path.Combine(directory, "package.json") is var file && files.FileExists(file) ? files.ReadJson(file) as DataObject : null);

    private string? FindRelative(string specifier, string directory, bool isImport) =>
        FindPath(Combine(directory, specifier))
        ?? (isImport && specifier.AsSpan().ContainsAny("%?#") ? FindPath(Combine(directory, Uri.UnescapeDataString(specifier.Split('?', '#')[0]))) : null);

    private static string Combine(string directory, string relative) => Path.GetFullPath(Path.Combine(directory, relative));

    private string? FindPath(string path) => (Path.EndsInDirectorySeparator(path) ? null : FindFile(path)) ?? FindMain(Path.TrimEndingDirectorySeparator(path));

    private string? FindFile(string path)
    {
        if (files.FileExists(path))
            return path;
        var extension = Path.GetExtension(path);
        if (extension is ".js" or ".mjs" or ".cjs" && Path.ChangeExtension(path, extension.Replace('j', 't')) is var typed && files.FileExists(typed))
            return typed;
        return Extensions.Select(added => path + added).FirstOrDefault(files.FileExists);
    }

    private string? FindMain(string directory)
    {
        if (!files.DirectoryExists(directory))
            return null;
        var main = Manifest(directory)?.StringAt("main") is { Length: > 0 } written ? Combine(directory, written) : null;
        return (main is null ? null : FindFile(main) ?? FindFile(Path.Combine(main, "index"))) ?? FindFile(Path.Combine(directory, "index"));
    }

    private string? FindPackage(string specifier, string start, bool isImport)
    {
        var name = PackageNames.Of(specifier);
        var subpath = "." + specifier[name.Length..];
        if (FindScope(start) is var (own, manifest) && manifest.StringAt("name") == name && manifest["exports"] is { } ownExports and not DataNull)
            return FindExport(own, ownExports, subpath, isImport);

        for (var directory = start; directory is not null; directory = Path.GetDirectoryName(directory))
        {
            var modules = Path.Combine(directory, "node_modules");
            if (Path.GetFileName(directory) == "node_modules" || !files.DirectoryExists(modules))
                continue;
            var package = Combine(modules, name);
            if (Manifest(package)?["exports"] is { } exports and not DataNull)
                return FindExport(package, exports, subpath, isImport);
            if (FindPath(Combine(modules, specifier)) is { } file)
                return file;
        }
        return null;
    }

    private string? FindExport(string package, DataValue exports, string subpath, bool isImport)
    {
        var target = PackageMap.FindExport(exports, subpath, isImport)
            ?? throw new ModuleResolutionException($"The \"exports\" of {Path.Combine(package, "package.json")} do not offer '{subpath}'.", "ERR_PACKAGE_PATH_NOT_EXPORTED");
        return Combine(package, target) is var file && files.FileExists(file) ? file : null;
    }

    private string? FindSubpathImport(string specifier, string directory, bool isImport) =>
        FindScope(directory) is var (package, manifest) && PackageMap.FindImport(manifest.ObjectAt("imports"), specifier, isImport) is { } target
            ? PackageNames.IsPath(target) ? FindFile(Combine(package, target)) : Resolve(target, Path.Combine(package, "package.json"), isImport)
            : throw new ModuleResolutionException($"The \"imports\" of the nearest package.json do not define '{specifier}'.", "ERR_PACKAGE_IMPORT_NOT_DEFINED");
}
