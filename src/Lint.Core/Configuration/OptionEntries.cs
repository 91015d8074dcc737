using static Lint.Configuration.DataValues;

namespace Lint.Configuration;

/// <summary>The config entries that <see cref="ConfigOptions"/> stand for.</summary>
internal sealed class OptionEntries(ConfigOptions options, TrackedHost files, IScriptHost scripts)
{
    private const string Name = "the options";

    /// <summary>
    /// Those that come after the config file, but for the ignore patterns, whose syntax depends on the kind of config.
    /// </summary>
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
        {
            var specifier = PackageNames.Expand(name, PackageNames.Plugin);
            plugins[PackageNames.Shorten(name, PackageNames.Plugin)] =
                Load(specifier, "--plugin", options.PluginFolder);
        }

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

        var entries = options.OverrideConfig.Select(item => flat.Read(item, "the override config", null))
            .Append(new ConfigEntry(Name, null, data));
        if (options.Extensions.Count > 0)
        {
            var patterns = options.Extensions.Select(extension => $"**/*.{extension.TrimStart('.')}");
            entries = entries.Append(flat.Read(Object(("files", Strings(patterns))), "--ext", null));
        }
        return entries.Select(entry => entry with { IsOverride = true });
    }

    /// <summary>
    /// The patterns of <c>--ignore-path</c>, which start at the working directory wherever the file is.
    /// </summary>
    public ConfigEntry? IgnoreFile()
    {
        if (options.IgnoreFile is null || !options.Ignore)
            return null;
        var file = Path.GetFullPath(options.IgnoreFile, options.WorkingDirectory);
        if (!files.FileExists(file))
            throw new ConfigException("The file that --ignore-path names does not exist.", file);
        var patterns = GitIgnore.ReadLines(files.ReadText(file));
        return GitIgnore.ToEntry(Path.GetFileName(file), file, options.WorkingDirectory, patterns);
    }

    /// <summary><c>--env</c> in the format of .eslintrc, with the plugins that may define the environments.</summary>
    public DataObject Environments()
    {
        var names = new DataObjectBuilder();
        foreach (var name in options.Environments)
            names[name] = new DataBool(true);
        return Object(("env", names.Build()), ("plugins", Strings(options.Plugins)));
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
                var isScript = Path.GetExtension(name) is ".js" or ".cjs" or ".mjs" or ".ts" or ".cts" or ".mts";
                if (isScript && !name.Contains(".d.", StringComparison.Ordinal))
                    rules[Path.GetFileNameWithoutExtension(name)] = Path.Combine(directory, name);
            }
        }
        return rules;
    }

    private ScriptValue Load(string specifier, string option, string? folder = null)
    {
        var module = scripts.ResolveModule(specifier, Path.Combine(folder ?? options.WorkingDirectory, "package.json"))
            ?? throw new ConfigException(PackageNames.DescribeMissing(specifier, option));
        return scripts.Find(module) ?? throw new ConfigException(
            $"'{specifier}', which {option} asks for, exports nothing.", module);
    }
}
