using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// Lists the projects that a file may belong to. The first that includes it gives it its types. Thread-safe.
/// </summary>
internal sealed class TsconfigFinder
{
    private static readonly string[] ServiceNames = [TsconfigReader.FileName, "jsconfig.json"];

    private readonly string workingDirectory;
    private readonly ITypeHost host;
    private readonly TsconfigReader reader;
    private readonly ProjectGlobs globs;
    private readonly TranslatingHost translated;
    private readonly List<string> inDefaultProject = [];

    public TsconfigFinder(string workingDirectory, ITypeHost host)
    {
        this.workingDirectory = Path.TrimEndingDirectorySeparator(workingDirectory);
        this.host = host;
        reader = new TsconfigReader(host);
        globs = new ProjectGlobs(host);
        translated = new TranslatingHost(host, reader, new TypeScriptVersions(this.workingDirectory, host));
    }

    /// <summary>The files as the checker is to see them.</summary>
    public ITypeHost CheckerHost => translated;

    /// <summary>What to throw for a file that none of its candidates includes.</summary>
    public static Exception NoProject() => new NoProjectException(
        "No project that 'parserOptions' leads to includes this file. Add it to a tsconfig.json, "
        + "list it in 'projectService.allowDefaultProject', or ignore it.");

    /// <summary>The tsconfig files for the checker to open.</summary>
    /// <exception cref="NoProjectException">The options are wrong, or wrong for this file.</exception>
    /// <exception cref="BadTsconfigException">A tsconfig is malformed.</exception>
    public IEnumerable<string> CandidatesFor(string file, TsconfigChoice choice)
    {
        if (IsAllowedDefault(file, choice))
            return [DefaultProjectFor(file, choice)];
        return ProjectsFor(file, choice).Select(translated.NameOf);
    }

    /// <summary>The first project whose own lists have a file, which takes no checker to tell.</summary>
    /// <inheritdoc cref="CandidatesFor" path="/exception"/>
    public Tsconfig? FindListing(string file, TsconfigChoice choice) =>
        ProjectsFor(file, choice).FirstOrDefault(project => project.Lists(file));

    public OptionTranslator TranslatorOf(Tsconfig project) => translated.TranslatorOf(project);

    /// <inheritdoc cref="TranslatingHost.TextWithRoot"/>
    public string? TextWithRoot(string name, string file) => translated.TextWithRoot(name, file);

    public bool IsAllowedDefault(string file, TsconfigChoice choice) =>
        choice.AllowDefaultProject.Any(glob => new Glob(glob).Matches(Folders.Relative(RootOf(choice), file)));

    private string RootOf(TsconfigChoice choice) => Folders.Resolve(choice.RootDirectory ?? ".", workingDirectory);

    private IEnumerable<Tsconfig> ProjectsFor(string file, TsconfigChoice choice)
    {
        if (choice.FindMistake() is { } mistake)
            throw new NoProjectException(mistake);
        var root = RootOf(choice);
        if (choice.Named.Count > 0)
            return globs.Expand(choice, root).Select(path => ReadNamed(path, "parserOptions.project"));

        var folders = Folders.UpTo(Path.GetDirectoryName(file), root);
        if (choice.IsService)
            return AsEditorFinds(file, folders).DistinctBy(project => project.File);
        return folders.Select(folder => Path.Join(folder, TsconfigReader.FileName))
            .Where(host.FileExists).Take(1).Select(reader.Read);
    }

    private IEnumerable<Tsconfig> AsEditorFinds(string file, IEnumerable<string> folders)
    {
        var paths = folders.SelectMany(folder => ServiceNames.Select(name => Path.Join(folder, name)));
        foreach (var project in paths.Where(host.FileExists).Select(reader.Read))
        {
            // A referenced project's sources are its own, even where the referring one has them too.
            var references = reader.ReferencesOf(project).ToLookup(reference => reference.Lists(file));
            foreach (var candidate in references[true].Append(project).Concat(references[false]))
                yield return candidate;
            if (project.Options.IsTrue("disableSolutionSearching"))
                yield break;
        }
    }

    private Tsconfig ReadNamed(string path, string option) => host.FileExists(path)
        ? reader.Read(path)
        : throw new NoProjectException($"There is no file '{path}'. Correct '{option}' in the config.");

    private string DefaultProjectFor(string file, TsconfigChoice choice)
    {
        if (FindListing(file, choice) is { } owner)
        {
            throw new NoProjectException(
                $"'allowDefaultProject' lists this file, but '{owner.File}' includes it. Take it out of one of them.");
        }
        if (PlaceInDefaultProject(file) > choice.DefaultProjectLimit)
        {
            throw new NoProjectException(
                $"More than {choice.DefaultProjectLimit} files match 'allowDefaultProject'. "
                + $"Add some to a tsconfig.json, or raise '{TsconfigChoice.LimitOption}'.");
        }
        var path = Folders.Resolve(choice.DefaultProject ?? TsconfigReader.FileName, RootOf(choice));
        var hasDefaults = choice.DefaultProject is not null || host.FileExists(path);
        return translated.NameOfDefault(file, hasDefaults ? ReadNamed(path, "projectService.defaultProject") : null);
    }

    private int PlaceInDefaultProject(string file)
    {
        lock (inDefaultProject)
        {
            if (!inDefaultProject.Contains(file, CheckerPaths.Comparer))
                inDefaultProject.Add(file);
            return inDefaultProject.FindIndex(other => other.Equals(file, CheckerPaths.Comparison)) + 1;
        }
    }
}
