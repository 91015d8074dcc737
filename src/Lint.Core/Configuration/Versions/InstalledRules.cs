namespace Lint.Configuration;

/// <summary>
/// The rules of an older typescript-eslint that are not built in, such as those for layout, from its package.
/// </summary>
internal static class InstalledRules
{
    public const string Package = "@typescript-eslint/eslint-plugin";

    /// <summary>Null unless that version has the rule, and one of the config files can see the package.</summary>
    public static ScriptValue? Find(string name, int major, MergedConfig config, IScriptHost scripts)
    {
        if (major == Majors.LatestTypeScript || !Presets.HasName($"rules/typescript{major}", name))
            return null;
        var files = config.Entries.Select(entry => entry.File).OfType<string>().Reverse().Distinct();
        var rules =
            from file in files
            let start = scripts.ResolveModule("typescript-eslint/package.json", file) ?? file
            let manifest = scripts.ResolveModule(Package + "/package.json", start)
            where manifest is not null
            select scripts.ResolveModule($"./dist/rules/{name}.js", manifest);
        return rules.FirstOrDefault(rule => rule is not null) is { } module
            ? new ScriptValue(module, ["default"])
            : null;
    }
}
