namespace Lint.Configuration;

/// <summary>Checks the keys of a config in ESLint 8's format, and the kinds of their values.</summary>
internal static class EslintrcSchema
{
    public static void Check(ConfigEntry entry, bool isOverride)
    {
        foreach (var (key, value) in entry.Data.Properties)
        {
            var (isValid, expected) = key switch
            {
                "env" or "globals" or "parserOptions" or "rules" or "settings" or "ecmaFeatures" =>
                    (value is DataObject, "an object"),
                "noInlineConfig" or "reportUnusedDisableDirectives" => (value is DataBool, "true or false"),
                "root" when !isOverride => (value is DataBool, "true or false"),
                "ignorePatterns" when !isOverride =>
                    (value.AsList().All(item => item is DataString), "a pattern or an array of patterns"),
                "files" or "excludedFiles" when isOverride => (true, ""),
                "extends" => (value.AsList().All(item => item is DataString or DataObject), "a name, a config, or an array of them"),
                "overrides" => (value is DataArray, "an array"),
                "plugins" => (value is DataArray or DataObject, "an array of names, or an object of plugins"),
                "parser" => (value is DataString or DataNull or ScriptValue { Kind: ScriptValueKind.Parser }, "a module's name or a parser"),
                "processor" => (value is DataString or ScriptValue, "\"plugin/processor\" or a processor"),
                "$schema" => (true, ""),
                _ => throw entry.Error(
                    $"{(isOverride ? "An override" : "An .eslintrc config")} has no key '{key}'. {Advise(key)}", key),
            };
            if (!isValid)
                throw entry.Error($"'{key}' must be {expected}, but it is {value.Describe()}.", key);
        }
    }

    private static string Advise(string key) => key switch
    {
        "root" or "ignorePatterns" => "Move it to the top of the config.",
        "files" or "excludedFiles" => "Move it into an item of 'overrides'.",
        "name" or "languageOptions" or "linterOptions" or "ignores" =>
            "It belongs to flat configs, which only eslint.config.js can use.",
        _ => "The keys are env, extends, globals, ignorePatterns, noInlineConfig, overrides, parser, parserOptions, "
            + "plugins, processor, reportUnusedDisableDirectives, root, rules and settings.",
    };
}
