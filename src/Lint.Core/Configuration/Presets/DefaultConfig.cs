using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>The config for a project that has none: the recommended rules, as warnings. It needs no JavaScript.</summary>
internal static class DefaultConfig
{
    private const string TypeScriptFiles = "**/*.{ts,mts,cts,tsx}";

    private static readonly string[] NodeFiles = ["**/*.config.*", "**/*.{cjs,cts}", "**/{gulpfile,Gulpfile,gruntfile,Gruntfile}.*"];

    /// <summary>Marks the files whose extension does not say whether they are modules.</summary>
    public static ConfigEntry DetectsSourceType { get; } = Entry("script or module", ["**/*.{js,jsx,ts,tsx}"], DataObject.Empty);

    /// <summary>Comes before any config's own entries for a view, whose scripts always run in a browser.</summary>
    public static ConfigEntry ForMarkup => LazyInitializer.EnsureInitialized(ref field!, () => Entry("markup", null, Language("globals", Presets.Globals("browser"))
        .With("rules", Object((Rules.NoMissingInterop.Id, Severity.Warning.ToData()), (Rules.NoMissingScript.Id, Severity.Warning.ToData())))));

    public static IEnumerable<ConfigEntry> Entries()
    {
        yield return DetectsSourceType;
        yield return Entry("recommended", null, Object(
            ("plugins", Object((TypeScriptRules.PluginName, ScriptValue.TypeScriptPlugin))),
            ("rules", AsWarnings("js/recommended"))));
        yield return Entry("JSX", ["**/*.{js,jsx}"], Language("parserOptions", Object(("ecmaFeatures", Object(("jsx", new DataBool(true)))))));
        yield return Entry("browser", null, Language("globals", Presets.Globals("browser"))) with { Ignores = [.. NodeFiles.Select(text => new GlobPattern(text))] };
        yield return Entry("Node.js", null, Language("globals", Presets.Globals("node"))) with
        {
            Files = [.. NodeFiles.Select(text => new PathPattern[] { new GlobPattern(text), new GlobPattern("**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}") })],
        };

        // The Blazor template's own script has a catch parameter that it does not use.
        yield return Entry("Blazor template", ["**/ReconnectModal.razor.js"], Object(("rules", Object(
            ("no-unused-vars", new DataArray([Severity.Warning.ToData(), Object(("caughtErrors", new DataString("none")))]))))));
        yield return Entry("TypeScript", [TypeScriptFiles], Language("parser", ScriptValue.TypeScriptParser).With("rules", AsWarnings("typescript/eslint-recommended")));
        yield return Entry("TypeScript recommended", [TypeScriptFiles], Object(("rules", AsWarnings("typescript/recommended"))));
    }

    private static ConfigEntry Entry(string name, string[]? files, DataObject data) =>
        new($"default config: {name}", null, data) { Files = files?.Select(text => new PathPattern[] { new GlobPattern(text) }).ToList() };

    private static DataObject Language(string key, DataValue value) => Object(("languageOptions", Object((key, value))));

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
