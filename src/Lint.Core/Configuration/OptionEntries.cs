using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>The config entries that <see cref="ConfigOptions"/> stand for.</summary>
internal sealed class OptionEntries(ConfigOptions options, TrackedHost files, IScriptHost scripts)
{
    private const string Name = "the options";

    /// <summary>Those that come after the config file, but for the ignore patterns, whose syntax depends on the kind of config.</summary>
    public IEnumerable<ConfigEntry> Overrides(FlatEntries flat)
    {
        var globals = new DataObjectBuilder();
        foreach (var global in options.Globals)
        {
            var parts = global.Split(':', 2);
            globals[parts[0]] = new DataBool(parts is [_, "true"]);
        }
        var plugins = new DataObjectBuilder();
        foreach (var name in options.Plugins)
            plugins[PackageNames.Shorten(name, PackageNames.Plugin)] = Load(PackageNames.Expand(name, PackageNames.Plugin), "--plugin");

        var data = Object(
            ("plugins", plugins.Build()),
            ("languageOptions", Object(
                ("globals", options.Globals.Count > 0 ? globals.Build() : null),
                ("parser", options.Parser is null ? null : Load(options.Parser, "--parser")),
                ("parserOptions", options.ParserOptions.Properties.Count > 0 ? options.ParserOptions : null))),
            ("linterOptions", Object(
                ("reportUnusedDisableDirectives", options.ReportUnusedDisableDirectives?.ToData()),
                ("reportUnusedInlineConfigs", options.ReportUnusedInlineConfigs?.ToData()))),
            ("rules", options.Rules));

        var entries = options.OverrideConfig.Select(item => flat.Read(item, "the override config", null)).Append(new ConfigEntry(Name, null, data));
        if (options.Extensions.Count > 0)
            entries = entries.Append(flat.Read(Object(("files", Strings(options.Extensions.Select(extension => $"**/*.{extension.TrimStart('.')}")))), "--ext", null));
        return entries.Select(entry => entry with { IsOverride = true });
    }

    /// <summary>The files in the rule folders, by the ids of their rules.</summary>
    public Dictionary<string, string> RuleFiles()
    {
        var rules = new Dictionary<string, string>();
        foreach (var written in options.RuleDirectories)
        {
            var directory = Path.GetFullPath(written, options.WorkingDirectory);
            if (!files.DirectoryExists(directory))
                throw new ConfigException($"The rules folder '{directory}' does not exist.");
            foreach (var name in files.List(directory).Select(entry => entry.Name))
            {
                if (Path.GetExtension(name) is ".js" or ".cjs" or ".mjs" or ".ts" or ".cts" or ".mts" && !name.Contains(".d.", StringComparison.Ordinal))
                    rules[Path.GetFileNameWithoutExtension(name)] = Path.Combine(directory, name);
            }
        }
        return rules;
    }

    private ScriptValue Load(string specifier, string option)
    {
        var module = scripts.ResolveModule(specifier, Path.Combine(options.WorkingDirectory, "package.json"))
            ?? throw new ConfigException(PackageNames.DescribeMissing(specifier, option));
        return scripts.Find(module) ?? throw new ConfigException($"'{specifier}', which {option} asks for, exports nothing.", module);
    }
}
