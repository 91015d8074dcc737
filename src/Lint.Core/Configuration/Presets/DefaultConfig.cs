using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>
/// The config for a project that has none: the recommended rules, as warnings and hints. It needs no JavaScript.
/// </summary>
internal static class DefaultConfig
{
    private const string TypeScriptFiles = "**/*.{ts,mts,cts,tsx}";

    private static readonly string[] NodeFiles =
        ["**/*.config.*", "**/*.{cjs,cts}", "**/{gulpfile,Gulpfile,gruntfile,Gruntfile}.*"];

    /// <summary>Marks the files whose extension does not say whether they are modules.</summary>
    public static ConfigEntry DetectsSourceType { get; } =
        Entry("script or module", ["**/*.{js,jsx,ts,tsx}"], DataObject.Empty);

    /// <summary>The rules about markup and C#, by the analysis level that turns them on.</summary>
    private static ConfigEntry[] MarkupEntries => LazyInitializer.EnsureInitialized(ref field!, () =>
    [
        Entry("markup", null, Language("globals", Presets.Globals("browser"))),
        PageRules(AnalysisLevels.First, Rules.NoMissingInterop.Id, Rules.NoMissingScript.Id),
        PageRules(AnalysisLevels.Second, Rules.UseRule.Ids),
    ]);

    /// <summary>Come before any config's own entries for a view, whose scripts always run in a browser.</summary>
    public static IEnumerable<ConfigEntry> ForMarkup(int level) => MarkupEntries.Where(entry => entry.Level <= level);

    /// <summary>The first level had rules for views alone.</summary>
    public static IEnumerable<ConfigEntry> ForScriptOnPage(int level) =>
        ForMarkup(level).Where(entry => entry.Level > AnalysisLevels.First);

    public static IEnumerable<ConfigEntry> Entries(bool hasHints)
    {
        var hints = hasHints ? HintPolicy.Taste : HintPolicy.None;
        yield return DetectsSourceType;
        var recommended = Object(
            ("plugins", Object((TypeScriptRules.PluginName, ScriptValue.TypeScriptPlugin))),
            ("rules", AsWarnings("js/recommended")));
        yield return Entry("recommended", null, recommended) with { Hints = hints };
        yield return Entry("JSX", ["**/*.{js,jsx}"], Language("parserOptions", Object(("ecmaFeatures", Object(("jsx", new DataBool(true)))))));
        yield return Entry("browser", null, Language("globals", Presets.Globals("browser"))) with { Ignores = [.. NodeFiles.Select(text => new GlobPattern(text))] };
        yield return Entry("Node.js", null, Language("globals", Presets.Globals("node"))) with
        {
            Files = [.. NodeFiles.Select(text => new PathPattern[] { new GlobPattern(text), new GlobPattern("**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}") })],
        };

        // The Blazor template's own script has a catch parameter that it does not use.
        var ignoresCaught =
            new DataArray([Severity.Warning.ToData(), Object(("caughtErrors", new DataString("none")))]);
        var blazor = Object(("rules", Object(("no-unused-vars", ignoresCaught))));
        yield return Entry("Blazor template", ["**/ReconnectModal.razor.js"], blazor) with { Hints = hints };

        var typeScript =
            Language("parser", ScriptValue.TypeScriptParser).With("rules", AsWarnings("typescript/eslint-recommended"));
        yield return Entry("TypeScript", [TypeScriptFiles], typeScript) with { Hints = hints };
        var typeScriptRules = Object(("rules", AsWarnings("typescript/recommended")));
        yield return Entry("TypeScript recommended", [TypeScriptFiles], typeScriptRules) with { Hints = hints };
    }

    private static ConfigEntry PageRules(int level, params string[] ids)
    {
        var rules = Object([.. ids.Select(id => (id, Severity.Warning.ToData()))]);
        return Entry("markup", null, Object(("rules", rules))) with { Level = level };
    }

    private static ConfigEntry Entry(string name, string[]? files, DataObject data) =>
        new($"default config: {name}", null, data)
        {
            Files = files?.Select(text => new PathPattern[] { new GlobPattern(text) }).ToList(),
            IsDefault = true,
        };

    private static DataObject Language(string key, DataValue value) =>
        Object(("languageOptions", Object((key, value))));

    private static DataObject AsWarnings(string preset)
    {
        var rules = new DataObjectBuilder();
        foreach (var (id, setting) in Presets.Rules(preset).Properties)
        {
            var items = setting.AsList();
            rules[id] = Severities.Parse(items[0]) == Severity.Off ? setting : new DataArray([Severity.Warning.ToData(), .. items.Skip(1)]);
        }
        return rules.Build();
    }
}
