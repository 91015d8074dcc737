using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Fills the options that the caller left unset from <c>eslintCliOptions</c> in the working directory's package.json.
/// </summary>
internal sealed class PackageOptions(string file, string name, DataValue value)
{
    private const string Key = "eslintCliOptions";

    public static LintOptions Apply(LintOptions options, TrackedHost files)
    {
        var file = Path.Join(options.WorkingDirectory, "package.json");

        // A package.json that has nothing for us is not ours to find fault with.
        if (!files.FileExists(file) || !files.ReadText(file).Contains($"\"{Key}\"", StringComparison.Ordinal))
            return options;
        if ((files.ReadJson(file, allowComments: true) as DataObject)?[Key] is not { } section)
            return options;
        foreach (var (name, value) in (section as DataObject ?? throw ConfigException.Near($"'{Key}' must be an object.", file, Key)).Properties)
            options = new PackageOptions(file, name, value).Fill(options);
        return options;
    }

    // The value is read first, so that a bad one is an error even where a flag overrides it.
    private static T Or<T>(T fromFile, T given) => given ?? fromFile;

    private LintOptions Fill(LintOptions o) => name switch
    {
        "allowInlineConfig" => o with { AllowInlineConfig = Or(Bool(), o.AllowInlineConfig) },
        "baseConfig" => o with { BaseConfig = Or(Entries(), o.BaseConfig) },
        "cache" => o with { Cache = Or(Bool(), o.Cache) },
        "cacheLocation" => o with { CacheLocation = Or(Text(), o.CacheLocation) },
        "cacheStrategy" => o with { CacheByContent = Or(OneOf("metadata", "content") == "content", o.CacheByContent) },
        "concurrency" => o with { Concurrency = Or(Threads(), o.Concurrency) },
        "errorOnUnmatchedPattern" => o with { ErrorOnUnmatchedPattern = Or(Bool(), o.ErrorOnUnmatchedPattern) },
        "extensions" => o with { Extensions = Or(List(), o.Extensions) },
        "fixTypes" => o with { Fix = Kinds() is var kinds && o.Fix == FixTypes.All ? kinds : o.Fix },
        "ignore" => o with { Ignore = Or(Bool(), o.Ignore) },
        "ignorePatterns" => o with { IgnorePatterns = Or(List(), o.IgnorePatterns) },
        "overrideConfig" => o with { OverrideConfig = Or(Entries(), o.OverrideConfig) },
        "overrideConfigFile" when value is DataBool { Value: true } =>
            o with { ConfigLookup = o.ConfigLookup ?? false },
        "overrideConfigFile" => o with { ConfigFile = Or(Text(), o.ConfigFile) },
        "reportUnusedDisableDirectives" =>
            o with { ReportUnusedDisableDirectives = Or(Level(), o.ReportUnusedDisableDirectives) },
        "rulePaths" => o with { RuleDirectories = Or(List(), o.RuleDirectories) },
        "stats" => o with { Stats = Or(Bool(), o.Stats) },
        "useEslintrc" => o with { ConfigLookup = Or(Bool(), o.ConfigLookup) },
        "warnIgnored" => o with { WarnIgnored = Or(Bool(), o.WarnIgnored) },
        "fix" =>
            throw Error("is not allowed, because an ordinary run never edits files. Use --fix, or the LintFix target"),
        _ => throw Error("is not an option. The options are allowInlineConfig, baseConfig, cache, cacheLocation, cacheStrategy, concurrency, "
            + "errorOnUnmatchedPattern, extensions, fixTypes, ignore, ignorePatterns, overrideConfig, overrideConfigFile, "
            + "reportUnusedDisableDirectives, rulePaths, stats, useEslintrc and warnIgnored"),
    };

    private bool? Bool() => value is DataBool flag ? flag.Value : throw Error("must be true or false");

    private string? Text() =>
        value is DataString { Value.Length: > 0 } text ? text.Value : throw Error("must be a path");

    private string? Entries() =>
        value is DataObject or DataArray ? value.ToJson() : throw Error("must be a config object or an array of them");

    private string OneOf(params string[] choices) =>
        value is DataString text && choices.Contains(text.Value) ? text.Value : throw Error($"must be {string.Join(" or ", choices)}");

    private IReadOnlyList<string>? List() => value is DataArray array && array.Items.All(item => item is DataString)
        ? [.. array.Items.Select(item => ((DataString)item).Value)]
        : throw Error("must be an array of strings");

    private int? Threads()
    {
        if (value is DataNumber { Value: >= 1 and < int.MaxValue } count)
            return (int)count.Value;
        return OneOf("auto", "off") == "off" ? 1 : null;
    }

    private FixTypes Kinds() => FixTypeNames.Parse(List()!) ?? throw Error($"takes {FixTypeNames.Choices}");

    private LintSeverity? Level() => value is DataBool flag
        ? flag.Value ? LintSeverity.Error : LintSeverity.None
        : (LintSeverity?)Severities.Parse(value) ?? throw Error($"must be {Severities.Choices}");

    private ConfigException Error(string problem) =>
        ConfigException.Near($"'{name}' in '{Key}' {problem}.", file, Key, name);
}
