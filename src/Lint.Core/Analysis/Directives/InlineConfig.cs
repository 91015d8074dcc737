using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>What a file's comments add to its config.</summary>
internal sealed class InlineConfig
{
    private readonly SourceText text;
    private readonly ResolvedConfig config;
    private InlineRules? rules;

    /// <summary>Reads the comments, and adds what is wrong with them to <paramref name="problems"/>.</summary>
    public InlineConfig(LintTarget target, ParsedFile file, AnalysisOptions options, List<LintMessage> problems)
    {
        (text, config) = (target.Text, target.Config);
        if (!options.AllowInlineConfig)
            return;
        foreach (var directive in file.FindDirectives())
        {
            if (config.LinterOptions.NoInlineConfig)
                problems.Add(Warning(directive,
                    $"This {directive.Label} comment has no effect, because the config sets 'noInlineConfig'. "
                    + "Remove it."));
            else
                Read(directive, options, problems);
        }
    }

    public IReadOnlyList<ConfiguredRule> Rules => rules?.Merged ?? config.Rules;

    /// <summary>In source order; a later comment wins.</summary>
    public List<InlineGlobal> Globals { get; } = [];

    public List<string> Exported { get; } = [];

    /// <summary>The names in <c>/* eslint-env */</c> comments, in a project without a config.</summary>
    public List<string> Environments { get; } = [];

    public DisableDirectives? Disables { get; private set; }

    /// <summary>Rules that comments name, and that exist but cannot run.</summary>
    public HashSet<string> RulesNotRun { get; } = [];

    /// <summary>What the word after a name in a <c>/* global */</c> comment means, if anything.</summary>
    public static GlobalAccess? AccessOf(string word) => word switch
    {
        "" or "false" or "readonly" or "readable" => GlobalAccess.Readonly,
        "true" or "writable" or "writeable" => GlobalAccess.Writable,
        "off" => GlobalAccess.Off,
        _ => null,
    };

    private void Read(Directive directive, AnalysisOptions options, List<LintMessage> problems)
    {
        switch (directive.Kind)
        {
            case DirectiveKind.Rules:
                (rules ??= new InlineRules(text, config, RulesNotRun, problems)).Add(directive);
                break;
            case DirectiveKind.Globals:
                ReadGlobals(directive, problems);
                break;
            case DirectiveKind.Exported:
                Exported.AddRange(directive.Names().Select(name => name.Name));
                break;
            case DirectiveKind.Env when config.IsEslintrc || config.LanguageOptions.EslintMajor < Majors.LatestEslint:
                break;
            case DirectiveKind.Env when !config.IsDefault:
                var problem = directive.Problem(text,
                    "A flat config does not read eslint-env comments. "
                    + "Set 'languageOptions.globals' in the config, or use a /* global */ comment.");
                problems.Add(problem with { IsFatal = true });
                break;
            case DirectiveKind.Env:
                foreach (var environment in directive.Names())
                    Environments.Add(environment.Name);
                break;
            case DirectiveKind.IgnoreFile:
                if (options.AllowIgnoreFile)
                    problems.Add(Warning(directive,
                        "An eslint-ignore-file comment has no effect here. "
                        + "Move it to the top of the file, before any code."));
                break;
            default:
                (Disables ??= new DisableDirectives(text)).Add(directive, RuleExists, problems);
                break;
        }
    }

    private bool RuleExists(string id)
    {
        var (canRun, reason) = (config.FindRule(id) is not null, config.FindSkipReason(id));

        // A skipped rule might have had something to silence. Without a config, the comment may serve the team's own ESLint.
        var isSkipped = config.SkippedRules.Any(rule => rule.Id == id) || reason == SkipReason.NotImplemented;
        var isOfAbsentPlugin = config.IsDefault && !canRun && id.Contains('/');
        if (isSkipped || isOfAbsentPlugin)
            RulesNotRun.Add(id);
        return canRun || reason is not null || RulesNotRun.Contains(id);
    }

    private void ReadGlobals(Directive directive, List<LintMessage> problems)
    {
        foreach (var (name, written) in directive.Globals())
        {
            if (AccessOf(written) is { } access)
            {
                Globals.Add(new(name.Name, access, directive.Comment, name.Span));
                continue;
            }
            var problem = $"The global '{name.Name}' is set to '{written}'. Use readonly, writable or off.";
            problems.Add(directive.Problem(text, problem) with { IsFatal = true });
        }
    }

    private LintMessage Warning(Directive directive, string message) =>
        directive.Problem(text, message) with { Severity = LintSeverity.Warning };
}
