using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>A specifier that leads nowhere, with Node's code for the reason.</summary>
internal sealed class ModuleResolutionException(string message, string code) : Exception(message)
{
    public string Code { get; } = code;
}

/// <summary>Finds the module that a script means: a built-in one, or a file. Thread-safe.</summary>
internal sealed class ModuleResolver(PackageManifests manifests)
{
    private readonly ConcurrentDictionary<(string Specifier, string Directory, bool IsImport), string?> resolved =
        new();
    private readonly ModuleFinder forImport = new(manifests, ResolutionRules.OfNode("import"));
    private readonly ModuleFinder forRequire = new(manifests, ResolutionRules.OfNode("require"));

    public PackageManifests Manifests => manifests;

    /// <summary>A real path or a built-in module's name; null if there is no such module.</summary>
    /// <exception cref="ModuleResolutionException">The package exists, but does not offer the path.</exception>
    public string? Resolve(string specifier, string fromFile, bool isImport)
    {
        var directory = BuiltInModules.Contains(fromFile) ? "" : Path.GetDirectoryName(fromFile) ?? fromFile;
        return resolved.GetOrAdd((specifier, directory, isImport), key => FindOverride(key.Specifier, key.Directory)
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
    public string? FindInstalled(string specifier, string directory, bool isImport) =>
        (isImport ? forImport : forRequire).Find(specifier, directory);

    /// <summary>Where an older typescript-eslint is installed, the module's name ends with its major version.</summary>
    private string? FindOverride(string specifier, string directory)
    {
        var module = BuiltInModules.FindOverride(specifier);
        if (specifier == "eslint/use-at-your-own-risk" && FindRulesToExtend(directory) is { } rules)
            return $"{ScriptValue.BuiltInPrefix}eslint/installed-rules@{rules}";
        var hasVersions = specifier is "typescript-eslint" or InstalledRules.Package && directory != "";
        return hasVersions && manifests.Files.MajorOf(specifier, directory) is < Majors.LatestTypeScript and var major
            ? $"{module}@{Math.Max(major, Majors.OldestTypeScript)}"
            : module;
    }

    /// <summary>The layout rules of an older typescript-eslint call the listeners of ESLint's own by name.</summary>
    private string? FindRulesToExtend(string directory)
    {
        var isInPlugin =
            directory.Replace('\\', '/').EndsWith($"/{InstalledRules.Package}/dist/util", StringComparison.Ordinal);
        if (!isInPlugin || manifests.Files.MajorOf(InstalledRules.Package, directory) is not < Majors.LatestTypeScript)
            return null;
        return FindInstalled("eslint/package.json", directory, isImport: false) is { } manifest
            ? Path.Join(Path.GetDirectoryName(manifest), "lib", "rules", "index.js")
            : null;
    }
}
