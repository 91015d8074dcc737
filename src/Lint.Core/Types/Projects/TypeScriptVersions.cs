using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Works out which TypeScript a project is compiled with. Thread-safe.</summary>
internal sealed partial class TypeScriptVersions(string workingDirectory, ITypeHost host)
{
    private static readonly Version Assumed = new(5, 9);

    private static readonly string[] Dependencies = ["devDependencies", "dependencies", "peerDependencies"];
    private static readonly string[] ProjectExtensions = [".csproj", ".vbproj", ".fsproj"];
    private static readonly string[] SharedFiles =
        ["packages.config", "Directory.Packages.props", "Directory.Build.props"];

    private static readonly string[] RemovedIn55 =
    [
        "keyofStringsOnly", "noStrictGenericChecks", "noImplicitUseStrict", "suppressExcessPropertyErrors",
        "suppressImplicitAnyIndexErrors", "importsNotUsedAsValues", "preserveValueImports", "charset", "out",
    ];

    private readonly ConcurrentDictionary<string, Version?> byFolder = new(CheckerPaths.Comparer);

    public Version Of(Tsconfig project) =>
        byFolder.GetOrAdd(project.Folder, folder => Installed(folder) ?? Declared(folder) ?? InBuild(folder))
        ?? Suggested(project.Options);

    private static Version Suggested(DataObject options)
    {
        var ignored = options.TextOf("ignoreDeprecations");
        var editions = (options.TextsOf("lib") ?? []).Append(options.TextOf("target") ?? "");
        var needsSix = ignored == "6.0"
            || options["stableTypeOrdering"] is not null
            || options.TextsOf("types")?.Contains("*") == true
            || editions.Any(edition => NewEdition().IsMatch(edition));
        if (needsSix)
            return new(6, 0);
        return RemovedIn55.Any(name => options[name] is DataString or DataBool { Value: true }) ? new(5, 4) : Assumed;
    }

    private static Version? Parse(string? text) =>
        Number().Match(text ?? "") is { Success: true } match
            ? Version.Parse($"{match.Groups["major"]}.0{match.Groups["minor"]}")
            : null;

    private static Version? First(IEnumerable<Version?> versions) =>
        versions.FirstOrDefault(version => version is not null);

    /// <summary>A caret or a bare major version installs the last release of that major version.</summary>
    private static Version? ParseRange(string? range)
    {
        var wanted = range?[(range.LastIndexOf('@') + 1)..] ?? "";
        var version = Parse(wanted);
        var floats = wanted.StartsWith('^') || wanted.StartsWith('>')
            || Number().Match(wanted).Groups["minor"].Length == 0;
        return floats && version is { Major: < 6 } ? new(version.Major, 9) : version;
    }

    private Version? Installed(string folder) => First(
        from parent in Folders.From(folder)
        let manifest = host.ReadObject(Path.Join(parent, "node_modules", "typescript", "package.json"))
        select Parse(manifest.TextOf("version")));

    private Version? Declared(string folder) => First(
        from parent in Folders.From(folder)
        let manifest = host.ReadObject(Path.Join(parent, "package.json"))
        from section in Dependencies
        select ParseRange(manifest.Section(section).TextOf("typescript")));

    private Version? InBuild(string folder) => First(
        from parent in Folders.From(folder)
        from file in ProjectFilesIn(parent).Concat(SharedFiles.Select(name => Path.Join(parent, name)))
        where host.FileExists(file)
        let text = XmlComment().Replace(host.ReadText(file) ?? "", "")
        select Parse(PackageVersion().Match(text).Groups["version"].Value));

    /// <summary>Results depend on a listing, so folders above the work are listed only if built.</summary>
    private IEnumerable<string> ProjectFilesIn(string folder)
    {
        var isWithin = Folders.From(folder).Contains(workingDirectory, CheckerPaths.Comparer);
        var names = isWithin || host.DirectoryExists(Path.Join(folder, "obj")) ? host.List(folder) : [];
        return names.Where(name => ProjectExtensions.Contains(Path.GetExtension(name)))
            .Select(name => Path.Join(folder, name));
    }

    [GeneratedRegex(@"^[\s^~>=v\[(]*(?<major>[0-9]{1,3})(?:\.(?<minor>[0-9]{1,3}))?")]
    private static partial Regex Number();

    [GeneratedRegex("^es202[5-9]", RegexOptions.IgnoreCase)]
    private static partial Regex NewEdition();

    [GeneratedRegex("<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex XmlComment();

    [GeneratedRegex("""
        <\w+\s(?=[^>]*["']Microsoft\.TypeScript\.MSBuild["'])
            (?: [^>]*?\bVersion(?:Override)?\s*=\s*["'] | [^>]*>\s*<Version> ) (?<version>[^"'<]+)
        | <TypeScriptToolsVersion> (?<version>[0-9][^<]*)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PackageVersion();
}
