using System.Diagnostics;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>What linting one file came to.</summary>
/// <param name="Messages">By position, the suppressed ones among them.</param>
/// <param name="Output">The fixed text, with its byte-order mark, if fixes changed it.</param>
/// <param name="Stats">Where the time went, if anyone asked.</param>
internal sealed record FileVerdict(List<LintMessage> Messages, string? Output = null, LintStats? Stats = null)
{
    /// <summary>Rules that the config can run, but that could not run on this file.</summary>
    public IReadOnlyList<SkippedRule> SkippedHere { get; init; } = [];

    /// <summary>The checker failed, which it may not do again, so the verdict is not to be replayed.</summary>
    public bool MayDiffer => SkippedHere.Any(rule => rule.Reason == SkipReason.CheckerFailed);

    /// <summary>
    /// What a plugin reaches for follows from the file, whereas other skips depend on projects and the checker.
    /// </summary>
    public bool CanBeStored => Output is null && SkippedHere.All(rule => rule.Reason == SkipReason.PluginNeedsTypes);
}

/// <summary>Lints one text at a time, fixing it until it settles. Thread-safe.</summary>
internal sealed class FileLinter(
    AnalysisOptions options, ConfigResolver configs, IPluginHost plugins, TypeService? types = null)
{
    private const int MaxFixPasses = 10;

    /// <param name="target">What to lint.</param>
    /// <param name="parse">Reads the text in place of the config's parser, as for markup.</param>
    public FileVerdict Lint(LintTarget target, Func<LintTarget, ParsedFile>? parse = null)
    {
        var obeysComments = options.AllowInlineConfig && !target.Config.LinterOptions.NoInlineConfig;
        if (options.AllowIgnoreFile && obeysComments && IgnoreFileDirective.IsAtTop(target.Text.Text))
            return new FileVerdict([], Stats: options.Stats ? new LintStats([], 0, target.Text.Text.Length) : null);

        var passes = options.Stats ? new List<PassTimes>() : null;
        var skipped = new List<SkippedRule>();
        var current = target = target with { Skipped = skipped };
        var messages = TimedPass(current, parse, passes);
        var fixPasses = 0;
        string? earlier = null;
        while (options.Fix != FixTypes.None && fixPasses < MaxFixPasses)
        {
            var started = Stopwatch.GetTimestamp();
            var output = FixApplier.Apply(current.Text, messages, message => ShouldFix(message, target));
            passes?[^1].AddFix(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            if (output is null)
                break;

            var next = target with { Text = new SourceText(output) };
            var nextMessages = TimedPass(next, parse, passes);
            if (nextMessages.Find(IsSyntaxError) is { } broken && !messages.Exists(IsSyntaxError))
            {
                messages.Insert(0, BrokenFix(messages, broken, target));
                break;
            }

            // Two rules that undo each other's fixes would go on for ever.
            var isCircular = output == earlier;
            (earlier, current, messages) = (current.Text.TextWithBom, next, nextMessages);
            fixPasses++;
            if (isCircular)
                break;
        }
        var stats = passes is null ? null : new LintStats(passes, fixPasses, target.Text.Text.Length);
        return new FileVerdict(messages, fixPasses > 0 ? current.Text.TextWithBom : null, stats)
        {
            SkippedHere = skipped.Count == 0 ? [] : [.. skipped.Distinct()],
        };
    }

    private static bool IsSyntaxError(LintMessage message) => message.ToolCode == DiagnosticCodes.SyntaxError;

    private LintMessage BrokenFix(List<LintMessage> messages, LintMessage error, LintTarget target)
    {
        var rules = messages.Where(message => message.Fix is not null && ShouldFix(message, target)).Select(message => message.Code).Distinct();
        return LintMessage.ForFile(DiagnosticCodes.WriteFailed, LintSeverity.Warning,
            $"The fixes of {string.Join(", ", rules)} were not applied, because the result does not parse "
            + $"near line {error.Line}. Make those changes by hand.");
    }

    private bool ShouldFix(LintMessage message, LintTarget target)
    {
        var isHidden = message.Suppressions.Count > 0 || (options.Quiet && message.Severity != LintSeverity.Error);
        if (isHidden || options.KeepsFinding?.Invoke(target.Path, message.Code) == true)
            return false;
        return options.Fix == FixTypes.All || (options.Fix & TypeOfFix(message.RuleId, target.Config)) != 0;
    }

    private static FixTypes TypeOfFix(string? ruleId, ResolvedConfig config)
    {
        if (ruleId is null)
            return FixTypes.Directive;
        return config.FindRule(ruleId)?.Metadata.Type switch
        {
            RuleType.Problem => FixTypes.Problem,
            RuleType.Suggestion => FixTypes.Suggestion,
            RuleType.Layout => FixTypes.Layout,
            _ => FixTypes.None,
        };
    }

    private List<LintMessage> TimedPass(LintTarget target, Func<LintTarget, ParsedFile>? parse, List<PassTimes>? passes)
    {
        if (passes is null)
            return Pass(target, parse, null);
        var (times, started) = (new PassTimes(), Stopwatch.GetTimestamp());
        passes.Add(times);
        var messages = Pass(target, parse, times);
        times.Total += Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        return messages;
    }

    private List<LintMessage> Pass(
        LintTarget target, Func<LintTarget, ParsedFile>? parse, PassTimes? times, bool useProcessor = true)
    {
        try
        {
            using var engine =
                target.Config is { Processor: null, CustomParser: null, Language: null } ? null : plugins.Hold();
            if (useProcessor && parse is null && HtmlPlugin.For(target.Path, target.Config) is { } html)
                return new HtmlFile(target, html).Lint(script => Pass(script, null, times, useProcessor: false));
            return useProcessor && target.Config.Processor is not null ? Process(target, times) : Analyze(target, parse, times);
        }
        catch (FileFailedException e)
        {
            return [e.Problem];
        }
    }

    private List<LintMessage> Process(LintTarget target, PassTimes? times)
    {
        var processor = plugins.ProcessorFor(target);
        var messages = processor.Postprocess([.. processor.Preprocess().Select((block, index) => LintBlock(target, block, index, times))]);
        return processor.SupportsAutofix ? messages : messages.ConvertAll(message => message with { Fix = null, Suggestions = [] });
    }

    private List<LintMessage> LintBlock(LintTarget file, CodeBlock block, int index, PassTimes? times)
    {
        var text = new SourceText(block.Text);
        var isWholeScript = text.Text == file.Text.Text && FileKinds.Is(file.Path, FileKinds.Scripts);
        var target = file with { Text = text, IsExcerpt = !isWholeScript };
        if (block.FileName is null)
            return Pass(target, null, times, useProcessor: false);

        target = target with { Path = Path.Join(file.Path, $"{index}_{block.FileName}") };
        if (configs.Resolve(target.Path).Config is not { } config)
            return [];

        // A block that is the whole file again would meet the same processor for ever.
        var isWholeFile =
            target.Text.Text == file.Text.Text && Path.GetExtension(target.Path) == Path.GetExtension(file.Path);
        return isWholeFile ? Pass(target, null, times, useProcessor: false) : Pass(target with { Config = config }, null, times);
    }

    private List<LintMessage> Analyze(LintTarget target, Func<LintTarget, ParsedFile>? parse, PassTimes? times)
    {
        if (options.AllowInlineConfig)
            target = EnvironmentComments.Apply(target);
        var config = target.Config;
        var started = Stopwatch.GetTimestamp();
        var isOurs = config.CustomParser is null && config.Language is null;
        var file = parse?.Invoke(target) ?? (isOurs ? ScriptFile.Parse(target) : plugins.Parse(target));
        times?.Parse += Stopwatch.GetElapsedTime(started).TotalMilliseconds;

        var messages = new List<LintMessage>();
        var inline = new InlineConfig(target, file, options, messages);
        var rules = new List<ConfiguredRule>(inline.Rules.Count);
        foreach (var rule in inline.Rules)
        {
            if (rule.Severity == Severity.Off)
                continue;
            if (rule.Rule is null && config.UnknownRules.TryGetValue(rule.Id, out var problem))
                messages.Add(new LintMessage(LintSeverity.Error, problem) { RuleId = rule.Id }.At(new(1, 0), new(1, 1)));
            if (rule.Rule is null || options.SkipWarnings && !config.IsDefault && rule.Severity == Severity.Warning)
                inline.RulesNotRun.Add(rule.Id);
            else
                rules.Add(rule);
        }
        new TypedRules(types, target).Run(file, new RulePass(rules, inline, messages, times) { Plugins = plugins });
        messages = inline.Disables is { } disables
            ? ApplyDisables(disables, messages, inline, config) : LintMessage.Sorted(messages);
        LevelFilter.Apply(messages, target, options.PinnedLevel);
        return messages;
    }

    private static List<LintMessage> ApplyDisables(
        DisableDirectives disables, List<LintMessage> messages, InlineConfig inline, ResolvedConfig config)
    {
        // No comment can hide that a rule crashed.
        messages = messages.ConvertAll(message => message.ToolCode == DiagnosticCodes.RuleFailed ? message : disables.Apply(message));
        if (config.LinterOptions.ReportUnusedDisableDirectives is not Severity.Off and var severity)
            messages.AddRange(disables.ReportUnused((LintSeverity)severity, inline.RulesNotRun));
        return LintMessage.Sorted(messages);
    }
}
