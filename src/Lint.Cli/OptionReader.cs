using System.Globalization;
using Lint.Configuration;

namespace Lint.Cli;

/// <summary>Checks the flags against each other, and turns them into the linter's options.</summary>
internal sealed class OptionReader(Arguments args)
{
    public int MaxWarnings => args.Value("--max-warnings") is not { } text ? -1
        : int.TryParse(text, CultureInfo.InvariantCulture, out var count) ? count
        : throw new UsageException($"--max-warnings takes a whole number, not '{text}'.");

    public LintAction Action => (args.Has("--fix") ? LintAction.Fix : LintAction.Lint)
        | (args.Has("--suppress-all") || args.Has("--suppress-rule") ? LintAction.Suppress : LintAction.Lint)
        | (args.Has("--prune-suppressions") ? LintAction.Prune : LintAction.Lint);

    /// <exception cref="UsageException">The flags contradict each other, or one has a bad value.</exception>
    public LintOptions Read(Terminal terminal)
    {
        Check();
        return new LintOptions
        {
            WorkingDirectory = UserPaths.Resolve(".", terminal.WorkingDirectory),
            ConfigFile = args.Value("--config"),
            ConfigLookup = args.Switch("--config-lookup") ?? args.Switch("--eslintrc"),
            IsEslintrc = args.Switch("--eslintrc") == false,
            Environments = args.List("--env") ?? [],
            IgnoreFile = args.Value("--ignore-path"),
            PluginFolder = args.Value("--resolve-plugins-relative-to"),
            Ignore = args.Switch("--ignore"),
            IgnorePatterns = args.Values("--ignore-pattern"),
            Extensions = args.List("--ext"),
            Globals = args.List("--global") ?? [],
            Parser = args.Value("--parser"),
            ParserOptions = Settings("--parser-options"),
            Plugins = args.List("--plugin") ?? [],
            PluginTimeout = PluginTimeout(),
            PluginHost = PluginHost(),
            Rules = Settings("--rule"),
            RuleDirectories = args.List("--rulesdir"),
            TypeScriptPath = args.Value("--typescript"),
            AspNet = args.Switch("--aspnet"),
            AnalysisLevel = AnalysisLevel(),
            Fix = Fix(),
            AllowInlineConfig = args.Switch("--inline-config"),
            AllowIgnoreFile = args.Switch("--ignore-file-directive"),
            ReportUnusedDisableDirectives = args.Has("--report-unused-disable-directives")
                ? LintSeverity.Error
                : (LintSeverity?)Level("--report-unused-disable-directives-severity"),
            ReportUnusedInlineConfigs = Level("--report-unused-inline-configs"),
            WarnIgnored = args.Switch("--warn-ignored"),
            ErrorOnUnmatchedPattern = args.Switch("--error-on-unmatched-pattern"),
            Quiet = args.Has("--quiet"),
            SkipWarnings = args.Has("--quiet") && MaxWarnings < 0 && !args.Has("--suppress-warnings"),
            Cache = args.Has("--stdin") ? false : args.Switch("--cache"),
            CacheLocation = args.Value("--cache-location") ?? args.Value("--cache-file"),
            CacheByContent = CacheByContent(),
            Concurrency = Concurrency(),
            Stats = args.Switch("--stats"),
        };
    }

    public Caller ReadCaller(Terminal terminal) => new()
    {
        Variables = terminal.Variables,
        Log = terminal.Log,
        Trace = args.Has("--debug") ? terminal.Log : null,
        Mode = Fix() == FixTypes.None ? SessionMode.Single : SessionMode.SingleWithFixer,
    };

    public SuppressionOptions ReadSuppressions(string workingDirectory) => new(workingDirectory)
    {
        Location = args.Value("--suppressions-location"),
        Rules = args.List("--suppress-rule") ?? [],
        Warnings = args.Switch("--suppress-warnings"),
    };

    private void Check()
    {
        foreach (var flag in new[] { "--inspect-config", "--mcp", "--flag" })
        {
            if (args.Has(flag))
            {
                var advice = flag == "--inspect-config" ? " Use --explain-config FILE or --print-config FILE." : "";
                throw new UsageException($"{flag} is not supported.{advice}");
            }
        }
        Exclude("--fix", "--fix-dry-run", "--stdin");
        Exclude("--suppress-all", "--suppress-rule", "--prune-suppressions", "--stdin");
        Exclude("--suppress-rule", "--prune-suppressions", "--stdin");
        Exclude("--prune-suppressions", "--stdin");
        Exclude("--print-config", "--stdin");
        string[] oneOff =
            ["--stdin", "--fix", "--fix-dry-run", "--suppress-all", "--suppress-rule", "--prune-suppressions"];
        Exclude("--watch", oneOff);
        Exclude("--lsp", [.. oneOff, "--watch", "--cache", "--format", "--output-file"]);
        Exclude("--report-unused-disable-directives", "--report-unused-disable-directives-severity");
        if (args.Has("--fix-type") && !args.Has("--fix") && !args.Has("--fix-dry-run"))
            throw new UsageException("--fix-type needs --fix or --fix-dry-run.");
        string[] pathFlags =
        [
            "--config", "--typescript", "--output-file", "--suppressions-location", "--cache-location", "--cache-file",
            "--print-config", "--explain-config", "--ignore-path", "--resolve-plugins-relative-to",
        ];
        foreach (var flag in pathFlags)
        {
            if (args.Value(flag)?.Trim().Length == 0)
                throw new UsageException($"{flag} needs a path.");
        }
        _ = MaxWarnings;
    }

    private void Exclude(string flag, params string[] others)
    {
        if (args.Has(flag) && Array.Find(others, args.Has) is { } other)
        {
            var advice = (flag, other) is ("--fix", "--stdin") ? " Use --fix-dry-run." : "";
            throw new UsageException($"{flag} and {other} cannot be used together.{advice}");
        }
    }

    private FixTypes Fix() => !args.Has("--fix") && !args.Has("--fix-dry-run") ? FixTypes.None
        : args.List("--fix-type") is not { } names ? FixTypes.All
        : FixTypeNames.Parse(names) ?? throw new UsageException($"--fix-type takes {FixTypeNames.Choices}.");

    private int? AnalysisLevel() => args.Value("--analysis-level") is not { } text ? null
        : AnalysisLevels.Parse(text)
            ?? throw new UsageException($"--analysis-level takes {AnalysisLevels.Choices}, not '{text}'.");

    private bool? CacheByContent() => args.Value("--cache-strategy") switch
    {
        null => null,
        "content" => true,
        "metadata" => false,
        var other => throw new UsageException($"--cache-strategy takes metadata or content, not '{other}'."),
    };

    private PluginHost? PluginHost() => args.Value("--plugin-host") switch
    {
        null => null,
        "jint" => Lint.PluginHost.Jint,
        "node" => Lint.PluginHost.Node,
        var text => throw new UsageException($"--plugin-host takes jint or node, not '{text}'."),
    };

    private TimeSpan? PluginTimeout() => args.Value("--plugin-timeout") is not { } text ? null
        : double.TryParse(text, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and <= 1_000_000 ? TimeSpan.FromSeconds(seconds)
        : throw new UsageException($"--plugin-timeout takes a number of seconds above 0, not '{text}'.");

    private int? Concurrency() => args.Value("--concurrency") switch
    {
        null => null,
        "auto" => int.MaxValue,
        "off" => 1,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count > 0 => count,
        var other => throw new UsageException($"--concurrency takes a number from 1, auto or off, not '{other}'."),
    };

    private Severity? Level(string flag) => args.Value(flag) is not { } text ? null
        : Severities.Parse(text is [>= '0' and <= '2'] ? new DataNumber(text[0] - '0') : new DataString(text))
            ?? throw new UsageException($"{flag} takes {Severities.Choices}, not '{text}'.");

    private DataObject Settings(string flag)
    {
        var all = new DataObjectBuilder();
        foreach (var text in args.Values(flag) ?? [])
        {
            try
            {
                foreach (var (name, value) in DataReader.ParseLooseObject(text).Properties)
                    all[name] = value;
            }
            catch (DataSyntaxException e)
            {
                throw new UsageException($"{flag} '{text}' cannot be read: {e.Message}");
            }
        }
        return all.Build();
    }
}
