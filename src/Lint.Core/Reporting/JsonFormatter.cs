using System.Text;
using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Reporting;

/// <summary>Results in the shape of ESLint's JSON, which is also what a custom formatter receives.</summary>
internal sealed class JsonFormatter
{
    private readonly Dictionary<ResolvedConfig, DataArray> deprecatedRules = new(ReferenceEqualityComparer.Instance);

    public static void Write(Report report, TextWriter output)
    {
        WriteResults(report, output);
        output.WriteLine();
    }

    public static void WriteWithMetadata(Report report, TextWriter output)
    {
        output.Write("{\"results\":");
        WriteResults(report, output);
        output.WriteLine($",\"metadata\":{Metadata(report).ToJson()}}}");
    }

    public static DataArray Results(Report report) => Json.Array(report.Results, new JsonFormatter().Result);

    public static DataValue Metadata(Report report)
    {
        var rules = new Json();
        foreach (var (id, rule) in RuleInfo.BehindMessagesOf(report.Results))
            rules.Add(id, Rule(rule));
        return new Json
        {
            {
                "maxWarningsExceeded",
                report.HasTooManyWarnings
                    ? new Json { { "maxWarnings", report.MaxWarnings }, { "foundWarnings", report.FoundWarnings } }
                    : null
            },
            { "cwd", report.WorkingDirectory },
            { "rulesMeta", rules },
        };
    }

    // One result at a time, so that the whole report is never in memory.
    private static void WriteResults(Report report, TextWriter output)
    {
        var formatter = new JsonFormatter();
        var json = new StringBuilder();
        output.Write('[');
        for (var i = 0; i < report.Results.Count; i++)
        {
            if (i > 0)
                output.Write(',');
            output.Write(json.Clear().AppendJson(formatter.Result(report.Results[i])));
        }
        output.Write(']');
    }

    private DataValue Result(LintResult result) => new Json
    {
        { "filePath", result.FilePath },
        { "messages", Json.Array(result.Messages, Message) },
        { "suppressedMessages", Json.Array(result.SuppressedMessages, Message) },
        { "errorCount", result.ErrorCount },
        { "fatalErrorCount", result.FatalErrorCount },
        { "warningCount", result.WarningCount },
        { "fixableErrorCount", result.FixableErrorCount },
        { "fixableWarningCount", result.FixableWarningCount },
        { "output", result.Output },
        { "source", result.Source },
        { "stats", result.Stats is { } stats ? Stats(stats) : null },
        { "usedDeprecatedRules", DeprecatedRules(result) },
    };

    private DataArray DeprecatedRules(LintResult result)
    {
        if (result.Config is null)
            return DataArray.Empty;
        return deprecatedRules.GetValueOrDefault(result.Config) ?? (deprecatedRules[result.Config] = Json.Array(
            result.UsedDeprecatedRules, rule => new Json { { "ruleId", rule.Id }, { "replacedBy", DataValues.Strings(rule.ReplacedBy) } }));
    }

    private static DataValue Message(LintMessage message) => new Json
    {
        { "ruleId", message.RuleId is null ? DataNull.Instance : (DataValue)new DataString(message.RuleId) },
        { "fatal", message.IsFatal ? true : message.ToolCode == DiagnosticCodes.FileNotLinted ? false : null },
        { "severity", (int)message.Severity },
        { "message", message.Message },
        { "line", HasPlace(message) ? message.Line : null },
        { "column", HasPlace(message) ? message.Column : null },
        { "messageId", message.MessageId },
        { "endLine", message.EndLine },
        { "endColumn", message.EndColumn },
        { "fix", message.Fix is { } fix ? Fix(fix) : null },
        { "suggestions", message.Suggestions.Count > 0 ? Json.Array(message.Suggestions, Suggestion) : null },
        { "suppressions", message.Suppressions.Count > 0 ? Json.Array(message.Suppressions, Suppression) : null },
    };

    // A rule may report a range on line 0, which stands for the whole file.
    private static bool HasPlace(LintMessage message) => message.Line > 0 || message.EndLine is not null;

    private static Json Fix(LintFix fix) =>
        new() { { "range", Json.Array(new DataNumber(fix.Start), new DataNumber(fix.End)) }, { "text", fix.Text } };

    private static DataValue Suggestion(LintSuggestion suggestion) =>
        new Json { { "messageId", suggestion.MessageId }, { "fix", Fix(suggestion.Fix) }, { "desc", suggestion.Description } };

    private static DataValue Suppression(LintSuppression suppression) =>
        new Json { { "kind", suppression.Kind == SuppressionKind.File ? "file" : "directive" }, { "justification", suppression.Justification } };

    private static Json Stats(LintStats stats) => new()
    {
        { "times", new Json { { "passes", Json.Array(stats.Passes, Pass) } } },
        { "fixPasses", stats.FixPasses },
    };

    private static DataValue Pass(PassTimes pass)
    {
        var rules = new Json();
        foreach (var (id, time) in pass.Rules)
            rules.Add(id, Total(time));
        return new Json { { "parse", Total(pass.Parse) }, { "rules", rules }, { "fix", Total(pass.Fix) }, { "total", pass.Total } };

        static Json Total(double milliseconds) => new() { { "total", milliseconds } };
    }

    private static Json Rule(RuleInfo rule) => new()
    {
        { "type", rule.Type },
        { "docs", new Json { { "description", rule.Description }, { "recommended", rule.IsRecommended }, { "url", rule.HelpUrl } } },
        { "fixable", rule.FixesOnlyWhitespace ? "whitespace" : rule.IsFixable ? "code" : null },
        { "hasSuggestions", rule.HasSuggestions ? true : null },
        { "deprecated", rule.IsDeprecated ? true : null },
        { "replacedBy", rule.IsDeprecated ? DataValues.Strings(rule.ReplacedBy) : null },
        { "schema", rule.Definition.Schema },
        { "defaultOptions", Presets.DefaultOptions(rule.Definition) is { } defaults ? new DataArray(defaults) : null },
    };
}
