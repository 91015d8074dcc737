namespace Lint.Types;

/// <summary>What <c>parserOptions</c> says about a file's tsconfig.</summary>
/// <param name="Named">The paths in <c>project</c>. With none, the tsconfig is looked for above the file.</param>
/// <param name="RootDirectory"><c>tsconfigRootDir</c>, where those paths start.</param>
/// <param name="IsService"><c>projectService</c>, which looks past a tsconfig that leaves the file out.</param>
internal sealed record TsconfigChoice(IReadOnlyList<string> Named, string? RootDirectory, bool IsService)
{
    public const string Advice = "To run them, set 'parserOptions.projectService' to true in the config.";

    /// <summary>Null where the options do not ask for types.</summary>
    public static TsconfigChoice? Read(DataObject parserOptions)
    {
        var root = (parserOptions["tsconfigRootDir"] as DataString)?.Value;
        if (parserOptions["projectService"] is DataObject or DataBool { Value: true })
            return new([], root, IsService: true);
        return parserOptions["project"] switch
        {
            DataBool { Value: true } => new([], root, IsService: false),
            DataString { Value: not "" and var path } => new([path], root, IsService: false),
            DataArray paths
                when paths.Items.OfType<DataString>().Select(path => path.Value).ToList() is [_, ..] named =>
                new(named, root, IsService: false),
            _ => null,
        };
    }
}
