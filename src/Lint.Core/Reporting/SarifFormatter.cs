using Lint.Workspace;

namespace Lint.Reporting;

/// <summary>SARIF 2.1.0, with full file URIs as the C# compiler writes them.</summary>
/// <param name="hasSuppressed">Some result is suppressed, so every result must list its suppressions.</param>
internal sealed class SarifFormatter(bool hasSuppressed)
{
    private readonly Dictionary<string, int> ruleIndexes = [];
    private readonly List<DataValue> rules = [];

    public static void Write(Report report, TextWriter output) => Write(report, output, category: null);

    /// <param name="report">The findings.</param>
    /// <param name="output">Receives the log.</param>
    /// <param name="category">Tells this report from those of other projects that are uploaded with it.</param>
    public static void Write(Report report, TextWriter output, string? category)
    {
        var formatter = new SarifFormatter(report.Results.Any(file => file.SuppressedMessages.Count > 0));
        var results = Json.Array(
            report.Results.SelectMany(file => file.Messages.Concat(file.SuppressedMessages).Select(message => (File: file, Message: message))),
            item => formatter.Result(item.File, item.Message));
        var driver = new Json { { "name", ProductInfo.Name }, { "version", ProductInfo.Version }, { "rules", new DataArray(formatter.rules) } };
        var run = new Json
        {
            { "tool", new Json { { "driver", driver } } },
            { "automationDetails", category is null ? null : new Json { { "id", category + "/" } } },
            { "columnKind", "utf16CodeUnits" },
            { "results", results },
        };
        var log = new Json
        {
            { "$schema", "https://json.schemastore.org/sarif-2.1.0.json" },
            { "version", "2.1.0" },
            { "runs", Json.Array(run) },
        };
        output.WriteLine(log.ToJson(indent: 2));
    }

    /// <summary>
    /// Escapes every name, since <see cref="Uri"/> would take <c>%20</c> or <c>#</c> in one for syntax.
    /// </summary>
    public static string UriOf(string path, bool isWindows)
    {
        var names = (isWindows ? UserPaths.WithoutDevicePrefix(path).Replace('\\', '/') : path).Split('/');
        var hasDrive = isWindows && names[0] is [_, ':'];
        var escaped =
            string.Join('/', names.Select((name, index) => index == 0 && hasDrive ? name : Uri.EscapeDataString(name)));
        var isShare = isWindows && names is ["", "", ..];
        var isRooted = names[0].Length == 0;
        var scheme = hasDrive ? "file:///" : isShare ? "file:" : isRooted ? "file://" : "";
        return scheme + escaped;
    }

    // In a message, single braces enclose the number of an argument.
    private static Json Text(string text) => new() { { "text", text.Replace("{", "{{").Replace("}", "}}") } };

    private DataValue Result(LintResult file, LintMessage message)
    {
        var artifact = new Json { { "uri", UriOf(file.FilePath, OperatingSystem.IsWindows()) } };
        var location = new Json { { "physicalLocation", new Json { { "artifactLocation", artifact }, { "region", Region(message) } } } };
        var fixes =
            message.Suggestions.Select(suggestion => Fix(artifact, suggestion.Fix, suggestion.Description)).ToList();
        if (message.Fix is not null)
            fixes.Insert(0, Fix(artifact, message.Fix, "Apply the automatic fix."));
        var suppressions = message.Suppressions.Select(Suppression).Distinct();
        return new Json
        {
            { "ruleId", message.Code },
            { "ruleIndex", IndexOfRule(message.Code, file) },
            { "level", message.Severity == LintSeverity.None ? "note" : message.SeverityName },
            { "message", Text(message.Message) },
            { "locations", Json.Array(location) },
            { "fixes", fixes.Count > 0 ? new DataArray([.. fixes.Distinct()]) : null },
            { "suppressions", hasSuppressed ? new DataArray([.. suppressions]) : null },
        };
    }

    private int IndexOfRule(string id, LintResult file)
    {
        if (ruleIndexes.TryAdd(id, rules.Count))
        {
            var rule = file.FindRule(id);
            rules.Add(new Json
            {
                { "id", id },
                { "shortDescription", rule?.Description is { Length: > 0 } description ? Text(description) : null },
                { "helpUri", WebLinks.OrNull(rule?.HelpUrl) },
                { "properties", rule?.Type is { } type ? new Json { { "category", type } } : null },
            });
        }
        return ruleIndexes[id];
    }

    private static Json? Region(LintMessage message) => message.Line < 1 ? null : new Json
    {
        { "startLine", message.Line },
        { "startColumn", Math.Max(message.Column, 1) },
        { "endLine", message.EndLine > 0 ? message.EndLine : null },
        { "endColumn", message.EndColumn > 0 ? message.EndColumn : null },
    };

    private static DataValue Fix(Json artifact, LintFix fix, string description)
    {
        var start = Math.Max(fix.Start, 0);
        var replacement = new Json
        {
            { "deletedRegion", new Json { { "charOffset", start }, { "charLength", Math.Max(fix.End - start, 0) } } },
            { "insertedContent", new Json { { "text", fix.Text } } },
        };
        var change = new Json { { "artifactLocation", artifact }, { "replacements", Json.Array(replacement) } };
        return new Json { { "description", Text(description) }, { "artifactChanges", Json.Array(change) } };
    }

    private static DataValue Suppression(LintSuppression suppression) => new Json
    {
        { "kind", suppression.Kind == SuppressionKind.File ? "external" : "inSource" },
        { "justification", suppression.Justification.Length > 0 ? suppression.Justification : null },
    };
}
