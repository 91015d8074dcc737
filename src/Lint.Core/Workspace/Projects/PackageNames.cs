using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// The packages that a project depends on, whose scripts are often not in its folder until a restore or a build has
/// run.
/// </summary>
internal static class PackageNames
{
    public static IEnumerable<string> FromNuGet(string projectFile) =>
        projectFile.Split("<PackageReference").Skip(1).Select(IncludedBy).OfType<string>();

    public static IEnumerable<string> FromNpm(WebProject project) => project.Files
        .Named(name => name is "package.json" or "bower.json")
        .Where(path => project.WhyVendored(path) is null).Select(project.Files.ReadSettings).OfType<DataObject>()
        .SelectMany(manifest => new[] { manifest.ObjectAt("dependencies"), manifest.ObjectAt("devDependencies") })
        .SelectMany(list => list.Properties).Select(dependency => dependency.Key);

    private static string? IncludedBy(string reference) =>
        reference.Split('"', '\'', '>') is [var attribute, var name, ..]
        && attribute.Contains("Include", StringComparison.Ordinal) ? name : null;
}
