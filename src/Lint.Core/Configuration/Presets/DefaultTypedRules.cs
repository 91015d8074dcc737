using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>What adding a checker turns on in a project without a config: the typed rules that find bugs.</summary>
internal sealed class DefaultTypedRules(ConfigOptions options, TrackedHost files)
{
    private static readonly string[] Names =
    [
        "await-thenable", "no-array-delete", "no-base-to-string", "no-floating-promises", "no-for-in-array",
        "no-implied-eval", "no-misused-promises", "no-misused-spread", "no-unsafe-unary-minus",
    ];

    private readonly Lazy<bool> isOn = new(() => options.Types?.IsCheckerAdded == true);
    private readonly TsconfigFinder finder = new(options.WorkingDirectory, new TrackedTypeHost(files));

    // A tsconfig.json above the working directory covers files too.
    private readonly DataObject parserOptions = Object(
        ("projectService", new DataBool(true)),
        ("tsconfigRootDir", new DataString(Path.GetPathRoot(options.WorkingDirectory)!)));

    private ConfigEntry Entry => LazyInitializer.EnsureInitialized(ref field!, () =>
        new ConfigEntry("default config: types", null, Object(
            ("languageOptions", Object(("parserOptions", parserOptions))),
            ("rules", Object([.. RuleIds.Select(id => (id, Severity.Warning.ToData()))])))));

    private static IEnumerable<string> RuleIds =>
        Names.Select(TypeScriptRules.Find).OfType<Rules.RuleDefinition>().Select(rule => rule.Metadata.Id);

    /// <exception cref="ConfigException">A tsconfig above the file is malformed.</exception>
    public List<ConfigEntry> Extend(List<ConfigEntry> entries, string path) =>
        isOn.Value && IsCovered(path) ? [.. entries, Entry] : entries;

    private bool IsCovered(string path)
    {
        try
        {
            return finder.FindListing(path, new TsconfigChoice(parserOptions)) is { IsJsconfig: false };
        }
        catch (BadTsconfigException e)
        {
            throw new ConfigException(e.Message, e.File, e.Line, e.Column);
        }
    }
}
