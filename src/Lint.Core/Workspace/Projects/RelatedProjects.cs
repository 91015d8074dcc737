using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Finds the projects whose scripts end up on the same pages: an application, all that it refers to, and its plugins.
/// </summary>
/// <param name="files">The project.</param>
/// <param name="looksFurther">Also takes outer solutions, and libraries of views that no application refers to.</param>
internal sealed class RelatedProjects(ProjectFiles files, bool looksFurther = false)
{
    private const int MaxLevelsToSolution = 4;

    // The last is the type of a classic ASP.NET project.
    private static readonly string[] ApplicationMarks =
    [
        "Microsoft.NET.Sdk.Web", "Microsoft.NET.Sdk.BlazorWebAssembly", "<UseMaui>",
        "349c5851-65df-11da-9384-00065b846f21",
    ];

    private readonly Dictionary<string, List<string>> references = new(PathStyle.Current.Comparer);

    /// <summary>Their folders.</summary>
    public IEnumerable<string> Folders => files.ProjectFile is not { } own ? [] : FoldersOf(WithReferences(own)
        .Concat(Hosts.SelectMany(host => WithReferences(host)
            .Concat(InSolution.Where(other => IsPluginOf(other, host))))));

    /// <summary>Whether the project has no pages of its own, and adds to those of an application.</summary>
    public bool IsPartOfApplication => files.ProjectFile is { } own && !IsApplication(own) && Hosts.Count > 0;

    public bool IsAnApplication => files.ProjectFile is { } own && IsApplication(own);

    /// <summary>The folders of all the other projects of its solutions, tests apart.</summary>
    public IEnumerable<string> FoldersInSolution => FoldersOf(InSolution.Where(path => !IsTest(path)));

    /// <summary>The folders of the other applications of its solutions.</summary>
    public IEnumerable<string> FoldersOfApplications =>
        FoldersOf(InSolution.Where(path => IsApplication(path) && !IsTest(path)));

    private List<string> InSolution => field ??= [.. Solutions(files.Root).SelectMany(ProjectsIn).Distinct()];

    /// <summary>The applications that show this project's pages, which may be the project itself.</summary>
    private List<string> Hosts => field ??= InSolution.FindAll(other => IsApplication(other) && ShowsOurPages(other));

    private bool ShowsOurPages(string application) =>
        WithReferences(application).Contains(files.ProjectFile, PathStyle.Current.Comparer)
        || IsPluginOf(files.ProjectFile!, application);

    // A solution in a project's own folder may hold only that project, so those further up count too.
    private IEnumerable<string> Solutions(string? folder)
    {
        var isFirst = true;
        for (var level = 0; level <= MaxLevelsToSolution && folder is not null; level++)
        {
            var found = files.Host.ListOrEmpty(folder, FileKinds.Solutions)
                .Where(entry => entry.Name[0] != '.').Select(entry => Path.Join(folder, entry.Name)).ToList();
            foreach (var solution in found
                .Where(path => isFirst || ProjectsIn(path).Contains(files.ProjectFile, PathStyle.Current.Comparer)))
                yield return solution;
            isFirst &= found.Count == 0;
            if (!isFirst && !looksFurther)
                yield break;
            folder = Path.GetDirectoryName(folder);
        }
    }

    private IEnumerable<string> FoldersOf(IEnumerable<string> projects) => projects.Where(files.Host.FileExists)
        .Select(path => Path.GetDirectoryName(path)!).Distinct().Where(folder => folder != files.Root);

    private bool Mentions(string project, string text) =>
        files.ReadText(project)?.Contains(text, StringComparison.OrdinalIgnoreCase) == true;

    private bool IsApplication(string project) => Array.Exists(ApplicationMarks, mark => Mentions(project, mark));

    // An application loads its plugins as it runs. They refer to it, or put their output into its folder.
    private bool IsPluginOf(string project, string application)
    {
        var folder = Path.GetFileName(Path.GetDirectoryName(application));
        var isLinked = Mentions(project, $"\\{folder}\\") || Mentions(project, $"/{folder}/")
            || looksFurther && SharesFramework(project, application);
        return isLinked && !IsTest(project) && (!IsApplication(project) || looksFurther && !HasEntryPoint(project));
    }

    private static bool IsTest(string project) => Path.GetFileName(project).Contains("Test", StringComparison.Ordinal);

    // A plugin may be a web project only to have its views compiled.
    private bool HasEntryPoint(string project) => Array.Exists(
        ["Program.cs", "Program.vb", "Program.fs", "Global.asax"],
        name => files.Host.FileExists(Path.Join(Path.GetDirectoryName(project), name)));

    // Some other step copies such a plugin into place.
    private bool SharesFramework(string project, string application) =>
        Array.Exists(["Sdk.Razor", "Sdk.Web", ".cshtml", ".ascx"], mark => Mentions(project, mark))
        && (ProjectsIn(project) is [] && !IsApplication(project)
            || ProjectsIn(project).Intersect(WithReferences(application), PathStyle.Current.Comparer).Any());

    private List<string> WithReferences(string project)
    {
        var all = new List<string> { project };
        for (var i = 0; i < all.Count; i++)
            all.AddRange([.. ProjectsIn(all[i]).Except(all, PathStyle.Current.Comparer)]);
        return all;
    }

    /// <summary>Project files, solutions and their XML form all name a project by a path in quotes.</summary>
    private List<string> ProjectsIn(string file)
    {
        if (references.TryGetValue(file, out var known))
            return known;
        var paths = (files.ReadText(file) ?? "").Split('"', '\'')
            .Where(text => !text.AsSpan().ContainsAny("\0\n<$*") && FileKinds.Is(text, FileKinds.Projects));
        var folder = Path.GetDirectoryName(file)!;
        return references[file] = [.. paths.Select(path => Path.GetFullPath(path.Replace('\\', '/'), folder))];
    }
}
