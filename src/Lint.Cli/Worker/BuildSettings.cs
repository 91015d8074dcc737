using Lint.Configuration;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>A build's request with its properties read and checked. No property is text beyond this class.</summary>
internal sealed class BuildSettings
{
    private readonly BuildRequest build;
    private readonly PropertyReader properties;
    private readonly string directory;

    /// <exception cref="LintException">A property has a bad value.</exception>
    public BuildSettings(BuildRequest build, PropertyReader properties)
    {
        (this.build, this.properties) = (build, properties);
        directory = properties.ProjectDirectory;
        TimingRows = TimingTable.RowsFor(properties.Text("TIMING"))
            ?? (properties.Flag("LintReportTiming") == true ? TimingTable.DefaultRows : null);
        ShowsSuppressed = properties.Flag("LintShowSuppressed") == true;
        var passesOnStale = properties.Flag("LintPassOnUnprunedSuppressions") == true;
        StaleAdvice = passesOnStale ? null : "Run 'dotnet build -t:LintPrune'.";
        Request = new LintRequest(ReadItems(), ReadOptions())
        {
            Action = build.Action switch
            {
                BuildAction.LintFix => LintAction.Fix,
                BuildAction.LintSuppress => LintAction.Suppress,
                BuildAction.LintPrune => LintAction.Prune,
                _ => LintAction.Lint,
            },
            Knobs = ReadKnobs(),
            Suppressions = ReadSuppressions(),
            MaxWarnings = properties.Number("LintMaxWarnings") ?? -1,
            Report = ReadReport(),
            ShowsHints = properties.Flag("LintShowHints") == true,
            MeasuresTime = TimingRows is not null,
        };
    }

    public LintRequest Request { get; }

    public int? TimingRows { get; }

    public bool ShowsSuppressed { get; }

    /// <summary>How to prune stale suppressions, or null if they are accepted.</summary>
    public string? StaleAdvice { get; }

    /// <summary>
    /// Where GitHub Actions has the repository, if the build is to write annotations. It is needed even if the rest is
    /// bad.
    /// </summary>
    public static string? ReadGitHubWorkspace(PropertyReader properties)
    {
        var isOnGitHub = properties.LenientFlag("GITHUB_ACTIONS") == true;
        var workspace = properties.Text("GITHUB_WORKSPACE") ?? properties.ProjectDirectory;
        return properties.Flag("LintGitHubAnnotations") ?? isOnGitHub ? workspace : null;
    }

    private LintSubject.Items ReadItems() => new(new ProjectItems(build.NamedFiles, Respell(build.DefaultFiles))
    {
        Removed = Respell(build.RemovedFiles),
        Excludes = properties.Text("DefaultItemExcludes")?.Split(';', StringSplitOptions.TrimEntries) ?? [],
        HasDefaultItems = properties.LenientFlag("EnableDefaultLintItems") != false,
        IsFresh = build.HasFreshLists,
        IsUnlistable = build.HasFreshLists && build.HasFailedLists,
    });

    // MSBuild spells the project's folder as it was typed.
    private List<string> Respell(List<string> paths) => directory == build.ProjectDirectory
        ? paths
        : paths.ConvertAll(path => Path.GetFullPath(Path.GetRelativePath(build.ProjectDirectory, path), directory));

    private ReportTarget? ReadReport()
    {
        var omitsSuppressed = properties.Flag("LintErrorLogSuppressed") == false;
        var project = properties.Text("ProjectName");
        if (properties.FullPath("LintErrorLog") is not { } path)
            return null;
        if (!Path.EndsInDirectorySeparator(path) && !properties.IsFolder(path))
            return new ReportTarget(Formatter.Find("sarif")!, path) { OmitsSuppressed = omitsSuppressed };

        // Projects that share a folder may also share a name. The way between the two is the same on every agent.
        var mayBeShared = PathStyle.Current.Relative(directory, path) is null;
        var way = Path.GetRelativePath(path, directory).Replace('\\', '/');
        var name = mayBeShared ? $"{project}-{FolderNames.HashOf(way)}" : project;
        var formatter = new Formatter((report, output) => SarifFormatter.Write(report, output, category: name));
        return new ReportTarget(formatter, Path.Join(path, $"{name}.sarif")) { OmitsSuppressed = omitsSuppressed };
    }

    private LintOptions ReadOptions() => new()
    {
        WorkingDirectory = directory,
        ProjectDirectory = directory,
        OutputDirectory = properties.FullPath("BuildOutputFolder")?.TrimEnd(Path.DirectorySeparatorChar),
        TypeScriptOutDir = properties.FullPath("TypeScriptOutDir"),
        TypeScriptOutFile = properties.FullPath("TypeScriptOutFile"),
        TypeScriptPath = properties.FullPath("LintTypeScriptPath"),
        ConfigFile = properties.FullPath("LintConfigFile"),
        Ignore = properties.LenientFlag("LintIgnore"),
        IgnorePatterns = properties.LenientFlag("LintIgnore") is null ? properties.Paths("LintIgnore")?.ConvertAll(RelativePattern) : null,
        RuleDirectories = properties.Paths("LintRulesDirectory"),
        AllowIgnoreFile = properties.Flag("LintAllowIgnoreFile"),
        WarnIgnored = properties.Flag("LintWarnIgnored"),
        AspNet = properties.Flag("LintAspNet"),
        AnalysisLevel = properties.AnalysisLevel("LintAnalysisLevel"),
        PluginHost = properties.PluginHost("LintPluginHost"),
        PluginTimeout = properties.Seconds("LintPluginTimeout"),
        Fix = build.Action == BuildAction.LintFix ? FixTypes.All : FixTypes.None,
        Cache = true,
        CacheLocation = Path.Join(build.StateDirectory, "results.bin"),
    };

    // Projects often build patterns from $(MSBuildProjectDirectory).
    private string RelativePattern(string pattern) => pattern switch
    {
        ['!', .. var negated] => "!" + RelativePattern(negated),
        _ when Path.IsPathFullyQualified(pattern) => PathStyle.Current.Relative(directory, pattern) ?? pattern,
        _ => pattern,
    };

    private SeverityKnobs ReadKnobs() => new(
        NoWarn: properties.Codes("NoWarn"),
        AsErrors: properties.Codes("WarningsAsErrors"),
        NotAsErrors: properties.Codes("WarningsNotAsErrors"),
        AllAsErrors: properties.Flag("LintTreatWarningsAsErrors") ?? properties.LenientFlag("TreatWarningsAsErrors") ?? false);

    private SuppressionOptions ReadSuppressions()
    {
        var root = properties.FullPath("LintSuppressionsRoot");
        return new SuppressionOptions(Path.TrimEndingDirectorySeparator(root ?? build.ProjectDirectory))
        {
            Location = properties.FullPath("LintSuppressionsLocation"),
            PrefersDefaultName = true,
            Rules = [.. properties.Codes("LintSuppressRules")],
            Warnings = properties.Flag("LintSuppressWarnings"),
            MayBeShared = true,
            HasCommonRoot = root is not null,
        };
    }
}
