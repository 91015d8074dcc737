namespace Lint.Configuration;

/// <summary>A rule's setting after merging, with the entries to blame for its severity and for its options.</summary>
internal sealed record RuleSetting(
    Severity Severity, IReadOnlyList<DataValue> Options, ConfigEntry Entry, ConfigEntry OptionsEntry);

/// <summary>Checks config entries and merges them as ESLint does, the later over the earlier.</summary>
internal sealed class MergedConfig(IScriptHost scripts, bool isEslintrc, int eslintMajor)
{
    private readonly List<string> ruleIds = [];
    private readonly Dictionary<string, RuleSetting> rules = [];

    /// <summary>An unknown rule is then a finding in each file rather than a broken config.</summary>
    public bool IsEslintrc => isEslintrc;

    public int EslintMajor => eslintMajor;

    public List<ConfigEntry> Entries { get; } = [];

    public DataObject LanguageOptions { get; private set; } = DataObject.Empty;

    public LinterOptions LinterOptions { get; private set; } = new()
    {
        ReportUnusedDisableDirectives = isEslintrc || eslintMajor < 9 ? Severity.Off : Severity.Warning,
    };

    public DataObject Settings { get; private set; } = DataObject.Empty;

    public Dictionary<string, ScriptValue> Plugins { get; } = [];

    public DataValue? Processor { get; private set; }

    public string? Language { get; private set; }

    public IEnumerable<(string Id, RuleSetting Setting)> Rules => ruleIds.Select(id => (id, rules[id]));

    /// <summary>The last entry that sets a key, or a key inside it.</summary>
    public ConfigEntry Blame(params string[] keys) =>
        Entries.FindLast(entry => keys.Aggregate((DataValue?)entry.Data, (data, key) => (data as DataObject)?[key]) is not null) ?? Entries[^1];

    public void Add(ConfigEntry entry)
    {
        Entries.Add(entry);
        foreach (var (key, value) in entry.Data.Properties)
        {
            switch (key)
            {
                case "name" or "basePath" or "files" or "ignores":
                    break;
                case "languageOptions":
                    LanguageOptions = (DataObject)DataValues.Merge(LanguageOptions, AsObject(entry, key, value), mergeArrays: isEslintrc);
                    break;
                case "settings":
                    Settings = (DataObject)DataValues.Merge(Settings, AsObject(entry, key, value), mergeArrays: isEslintrc);
                    break;
                case "linterOptions":
                    foreach (var option in AsObject(entry, key, value).Properties)
                        LinterOptions = WithOption(entry, option.Key, option.Value);
                    break;
                case "rules":
                    foreach (var rule in AsObject(entry, key, value).Properties)
                        AddRule(entry, rule.Key, rule.Value);
                    break;
                case "plugins" when value is DataArray:
                    throw entry.Error(
                        "'plugins' is a list of names, as in .eslintrc. "
                        + "Import each plugin and write plugins: { name: plugin }.", key);
                case "plugins":
                    foreach (var plugin in AsObject(entry, key, value).Properties)
                        AddPlugin(entry, plugin.Key, plugin.Value);
                    break;
                case "processor":
                    Processor = value is ScriptValue or DataString ? value : throw entry.Error(
                        $"'processor' is {value.Describe()}. Give an object, or \"plugin/processor\".", key);
                    break;
                case "language":
                    Language = (value as DataString)?.Value ?? throw entry.Error(
                        $"'language' is {value.Describe()}. Write it as \"plugin/language\".", key);
                    break;
                default:
                    throw entry.Error($"A flat config has no key '{key}'. {Advise(key)}", key);
            }
        }
    }

    private static DataObject AsObject(ConfigEntry entry, string key, DataValue value) =>
        value as DataObject ?? throw entry.Error($"'{key}' must be an object, but it is {value.Describe()}.", key);

    private static string Advise(string key) => key switch
    {
        "env" => "Spread a set from the 'globals' package into languageOptions.globals instead.",
        "extends" => "Wrap the config in defineConfig() from 'eslint/config' to use it.",
        "globals" or "parser" or "parserOptions" => $"Move it to languageOptions.{key}.",
        "noInlineConfig" or "reportUnusedDisableDirectives" => $"Move it to linterOptions.{key}.",
        "ignorePatterns" => "Use an entry with only 'ignores' instead.",
        "overrides" => "Make each override an entry of the config array.",
        "root" => "Remove it: flat configs do not cascade.",
        _ => "The keys are name, basePath, files, ignores, language, languageOptions, linterOptions, plugins, processor, rules and settings.",
    };

    private LinterOptions WithOption(ConfigEntry entry, string name, DataValue value)
    {
        var severity = Severities.Parse(value);
        return (name, value) switch
        {
            ("noInlineConfig", DataBool flag) => LinterOptions with { NoInlineConfig = flag.Value },
            ("reportUnusedDisableDirectives", DataBool flag) =>
                LinterOptions with { ReportUnusedDisableDirectives = flag.Value ? Severity.Warning : Severity.Off },
            ("reportUnusedDisableDirectives", _) when severity is { } level =>
                LinterOptions with { ReportUnusedDisableDirectives = level },
            ("reportUnusedInlineConfigs", _) when severity is { } level =>
                LinterOptions with { ReportUnusedInlineConfigs = level },
            ("noInlineConfig", _) =>
                throw entry.Error($"linterOptions.{name} is {value.Describe()}. Use true or false.", name),
            ("reportUnusedDisableDirectives" or "reportUnusedInlineConfigs", _) =>
                throw entry.Error($"linterOptions.{name} is {value.Describe()}. Use {Severities.Choices}.", name),
            _ => throw entry.Error(
                $"linterOptions has no key '{name}'. "
                + "The keys are noInlineConfig, reportUnusedDisableDirectives and reportUnusedInlineConfigs.", name),
        };
    }

    private void AddRule(ConfigEntry entry, string id, DataValue value)
    {
        var items = value is DataArray array ? array.Items : [value];
        var written = items.Count > 0 ? items[0] : null;
        var severity = Severities.Parse(written) ?? throw entry.Error(
            $"The severity of rule '{id}' is {written.Describe()}. Use {Severities.Choices}.", id);
        if (!rules.TryGetValue(id, out var earlier))
            ruleIds.Add(id);
        rules[id] = earlier is not null && items.Count == 1
            ? earlier with { Severity = severity, Entry = entry }
            : new RuleSetting(severity, items.Count == 1 ? [] : [.. items.Skip(1)], entry, entry);
    }

    private void AddPlugin(ConfigEntry entry, string name, DataValue value)
    {
        if (value is not ScriptValue plugin)
            throw entry.Error(
                $"Plugin '{name}' must be an object, but it is {value.Describe()}. Check how it is imported.",
                "plugins", name);
        if (Plugins.TryAdd(name, plugin) || Plugins[name] == plugin)
            return;
        var areBothBuiltIn = plugin.TypeScriptMajor is not null && Plugins[name].TypeScriptMajor is not null;
        if (!areBothBuiltIn && !scripts.AreSame(Plugins[name], plugin))
            throw entry.Error($"Two different plugins are named '{name}'. Define it once, or give one another name.",
                "plugins", name);
    }
}
