using Lint.Configuration;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>Merges <c>/* eslint rule: setting */</c> comments into a config's rules.</summary>
internal sealed class InlineRules(
    SourceText text, ResolvedConfig config, HashSet<string> rulesNotRun, List<LintMessage> problems)
{
    private readonly HashSet<string> alreadySet = [];

    public List<ConfiguredRule> Merged { get; } = [.. config.Rules];

    public void Add(Directive directive)
    {
        try
        {
            foreach (var (id, setting) in DataReader.ParseLooseObject(directive.Value).Properties)
                Set(directive, id, setting is DataArray array ? array.Items : [setting]);
        }
        catch (DataSyntaxException e)
        {
            problems.Add(directive.Problem(text, $"This eslint comment cannot be read: {e.Message}") with { IsFatal = true });
        }
    }

    private void Set(Directive directive, string id, IReadOnlyList<DataValue> setting)
    {
        if (config.FindRule(id) is not { } definition)
        {
            if (config.FindSkipReason(id) is null && !(config.IsDefault && id.Contains('/')))
                problems.Add(directive.UnknownRule(text, id));
            else if (rulesNotRun.Add(id) && setting.Count > 0 && Severities.Parse(setting[0]) is Severity.Warning or Severity.Error)
            {
                var problem = directive.Problem(
                    text, $"This comment turns on '{id}', which cannot run here.", DiagnosticCodes.TypedRulesSkipped);
                problems.Add(problem with { Severity = LintSeverity.Warning });
            }
            return;
        }
        // In ESLint 8 the last comment wins, and replaces the options too.
        var replaces = config.LanguageOptions.EslintMajor == 8;
        if (alreadySet.Contains(id) && !replaces)
        {
            problems.Add(directive.Problem(text,
                $"An earlier comment already sets '{id}', so this setting is ignored. Keep one of them."));
            return;
        }
        if (setting.Count == 0 || Severities.Parse(setting[0]) is not { } severity)
        {
            var complaint = $"This comment gives '{id}' no valid severity. Use {Severities.Choices}.";
            problems.Add(directive.Problem(text, complaint) with { RuleId = id });
            return;
        }

        var index = Merged.FindIndex(rule => rule.Id == id);
        var before = index < 0 ? null : Merged[index];
        var options = replaces || setting.Count > 1 ? [.. setting.Skip(1)] : before?.Options ?? [];
        ReportIfUnused(directive, id, severity, options, before);
        try
        {
            var rule = new ConfiguredRule(id, severity, options, definition, severity == Severity.Off ? null : definition.Create(options));
            if (index < 0)
                Merged.Add(rule);
            else
                Merged[index] = rule;
            alreadySet.Add(id);
        }
        catch (RuleOptionException e)
        {
            problems.Add(directive.Problem(text, $"This comment gives '{id}' bad options: {e.Message}") with { RuleId = id });
        }
    }

    private void ReportIfUnused(
        Directive directive, string id, Severity severity, IReadOnlyList<DataValue> options, ConfiguredRule? before)
    {
        var level = config.LinterOptions.ReportUnusedInlineConfigs;
        var changesSeverity = severity != (before?.Severity ?? Severity.Off);
        var changesOptions = before is not null && !options.SequenceEqual(before.Options);
        if (level == Severity.Off || changesSeverity || changesOptions)
            return;
        var problem = directive.Problem(text,
            $"This comment changes nothing for '{id}', which the config already sets that way. Remove the setting.",
            DiagnosticCodes.UnusedDirective);
        problems.Add(problem with { Severity = (LintSeverity)level });
    }
}
