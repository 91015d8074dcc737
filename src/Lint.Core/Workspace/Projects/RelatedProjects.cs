using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>Finds the projects whose scripts end up on the same pages: those that a project refers to, and the applications that refer to it.</summary>
internal static class RelatedProjects
{
    private const int MaxLevelsToSolution = 4;

    /// <summary>Returns their folders.</summary>
    public static IEnumerable<string> Find(ProjectFiles files)
    {
        if (files.ProjectFile is not { } own)
            return [];
        var related = new List<string> { own };
        for (var i = 0; i < related.Count; i++)
            related.AddRange([.. ProjectsIn(related[i], files).Except(related, PathStyle.Current.Comparer)]);
        if (!IsApplication(own, files))
        {
            related.AddRange(Solutions(files.Root).SelectMany(solution => ProjectsIn(solution, files)).Distinct()
                .Where(other => IsApplication(other, files) && ProjectsIn(other, files).Contains(own, PathStyle.Current.Comparer)));
        }
        return related.Skip(1).Where(File.Exists).Select(path => Path.GetDirectoryName(path)!).Distinct().Where(folder => folder != files.Root);
    }

    private static bool IsApplication(string project, ProjectFiles files) => files.ReadText(project)?.Contains("Microsoft.NET.Sdk.Web", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Project files, solutions and their XML form all name a project by a path in quotes.</summary>
    private static IEnumerable<string> ProjectsIn(string file, ProjectFiles files) => (files.ReadText(file) ?? "").Split('"', '\'')
        .Where(text => !text.AsSpan().ContainsAny("\0\n<$*") && FileKinds.Is(text, FileKinds.Projects))
        .Select(path => Path.GetFullPath(path.Replace('\\', '/'), Path.GetDirectoryName(file)!));

    private static List<string> Solutions(string? folder)
    {
        for (var level = 0; level <= MaxLevelsToSolution && folder is not null; level++, folder = Path.GetDirectoryName(folder))
        {
            if (Directory.EnumerateFiles(folder, "*.sln*", new EnumerationOptions()).Where(path => FileKinds.Is(path, ".sln;.slnx;")).Order(StringComparer.Ordinal).ToList() is [_, ..] found)
                return found;
        }
        return [];
    }
}
