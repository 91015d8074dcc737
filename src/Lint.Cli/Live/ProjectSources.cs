using System.Text.RegularExpressions;

namespace Lint.Cli;

/// <summary>Reads the files that a project's evaluation rests on, so that a host can tell of changes.</summary>
internal sealed partial class ProjectSources(string projectFile, TrackedHost host)
{
    private static readonly string[] Inherited =
    [
        "Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props",
        "global.json",
    ];

    private readonly string directory = Path.GetDirectoryName(projectFile)!;
    private readonly HashSet<string> seen = [];

    /// <summary>One of the files has a reference to our package.</summary>
    public bool NamesPackage { get; private set; }

    public void Read()
    {
        Read(projectFile);
        Read(projectFile + ".user");
        for (var folder = directory; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            foreach (var name in Inherited)
                Read(Path.Join(folder, name));
        }
        host.Stat(Path.Join(directory, "obj", Path.GetFileName(projectFile) + ".nuget.g.targets"));
    }

    private void Read(string path)
    {
        if (!seen.Add(path) || !host.FileExists(path) || ReadOrNull(path) is not { } text)
            return;
        NamesPackage |= Reference().IsMatch(text);
        var folder = Path.GetDirectoryName(path)!;
        foreach (Match import in Import().Matches(text))
        {
            var imported = import.Groups[1].Value.Replace('\\', '/')
                .Replace("$(MSBuildThisFileDirectory)", folder + "/", StringComparison.OrdinalIgnoreCase)
                .Replace("$(MSBuildProjectDirectory)", directory, StringComparison.OrdinalIgnoreCase);

            // Only MSBuild could expand the rest.
            if (imported.AsSpan().IndexOfAny('$', '*', '\0') < 0)
                Read(Path.GetFullPath(imported, folder));
        }
    }

    private string? ReadOrNull(string path)
    {
        try
        {
            return host.Read(path).Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            // MSBuild will say why.
            return null;
        }
    }

    [GeneratedRegex("""<Import\s[^>]*?\bProject\s*=\s*["']([^"']+)""")]
    private static partial Regex Import();

    [GeneratedRegex("""PackageReference\s+Include\s*=\s*["']Lint\.MSBuild["']""", RegexOptions.IgnoreCase)]
    private static partial Regex Reference();
}
