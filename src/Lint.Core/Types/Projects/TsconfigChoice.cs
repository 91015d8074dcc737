namespace Lint.Types;

/// <summary>What <c>parserOptions</c> says about a file's tsconfig.</summary>
internal sealed class TsconfigChoice(DataObject parserOptions)
{
    public const string Advice = "To run them, set 'parserOptions.projectService' to true in the config.";
    public const string LimitOption = "maximumDefaultProjectFileMatchCount_THIS_WILL_SLOW_DOWN_LINTING";

    private const int DefaultLimit = 8;

    /// <summary><c>projectService</c>, which finds projects as an editor does.</summary>
    public bool IsService => parserOptions["projectService"] is DataObject or DataBool { Value: true };

    /// <summary>The paths and globs in <c>project</c>. With none, the tsconfig is looked for above the file.</summary>
    public IReadOnlyList<string> Named => parserOptions.TextsOf("project")?.FindAll(path => path != "") ?? [];

    public string? RootDirectory => parserOptions.TextOf("tsconfigRootDir");

    public IReadOnlyList<string> IgnoredFolders =>
        parserOptions.TextsOf("projectFolderIgnoreList") ?? ["**/node_modules/**"];

    public IReadOnlyList<string> AllowDefaultProject => Service.TextsOf("allowDefaultProject") ?? [];

    public string? DefaultProject => Service.TextOf("defaultProject");

    public double DefaultProjectLimit => (Service[LimitOption] as DataNumber)?.Value ?? DefaultLimit;

    private bool HasProject => parserOptions.IsTrue("project") || Named.Count > 0;

    private DataObject Service => parserOptions.Section("projectService");

    /// <summary>Null where the options do not ask for types.</summary>
    public static TsconfigChoice? Read(DataObject parserOptions) =>
        new TsconfigChoice(parserOptions) is var choice && (choice.IsService || choice.HasProject) ? choice : null;

    /// <summary>Why typescript-eslint would refuse these options, or null.</summary>
    public string? FindMistake()
    {
        if (RootDirectory is { } root && !Path.IsPathRooted(root))
            return $"'tsconfigRootDir' is the relative path '{root}'. Give a full one, such as import.meta.dirname.";
        if (IsService && HasProject)
            return "'parserOptions' has both 'project' and 'projectService'. Remove 'project'.";
        return AllowDefaultProject.FirstOrDefault(glob => glob == "*" || glob.Contains("**")) is { } wide
            ? $"'{wide}' in 'allowDefaultProject' matches too much. Name the few files that no tsconfig includes."
            : null;
    }
}
