using Lint.Analysis;
using Lint.Configuration;

namespace Lint.NodeHost;

/// <summary>Converts findings to and from ESLint's objects.</summary>
internal static class NodeMessages
{
    private const string CodeKey = "lintCode";

    public static LintMessage Read(DataObject message)
    {
        var isFatal = message["fatal"].IsTruthy();
        var severity = message.NumberAt("severity") == 1 ? LintSeverity.Warning : LintSeverity.Error;
        var ruleId = message.StringAt("ruleId");

        // All that ESLint itself says of a file which parses is about its comments.
        var ownCode = isFatal ? DiagnosticCodes.SyntaxError : ruleId is null ? DiagnosticCodes.UnusedDirective : null;
        return new LintMessage(severity, message.StringAt("message") ?? "")
        {
            RuleId = ruleId,
            MessageId = message.StringAt("messageId"),
            Line = message.NumberAt("line") ?? 0,
            Column = message.NumberAt("column") ?? 0,
            EndLine = message.NumberAt("endLine"),
            EndColumn = message.NumberAt("endColumn"),
            IsFatal = isFatal,
            ToolCode = message.StringAt(CodeKey) ?? ownCode,
            Fix = ReadFix(message),
            Suggestions = [.. message.ObjectsAt("suggestions").Select(ReadSuggestion).OfType<LintSuggestion>()],
            Suppressions = [.. message.ObjectsAt("suppressions").Select(ReadSuppression)],
        };
    }

    public static DataObject Write(LintMessage message) => DataValues.Object(
        ("ruleId", Text(message.RuleId) ?? DataNull.Instance),
        ("severity", Number((int)message.Severity)),
        ("message", Text(message.Message)),
        ("messageId", Text(message.MessageId)),
        ("line", Number(message.Line)),
        ("column", Number(message.Column)),
        ("endLine", Number(message.EndLine)),
        ("endColumn", Number(message.EndColumn)),
        ("fatal", message.IsFatal ? new DataBool(true) : null),
        ("fix", WriteFix(message.Fix)),
        ("suggestions", List(message.Suggestions, WriteSuggestion)),
        ("suppressions", List(message.Suppressions, WriteSuppression)),
        (CodeKey, Text(message.ToolCode)));

    private static LintFix? ReadFix(DataObject owner) =>
        owner["fix"] is DataObject fix && fix["range"].AsList() is [DataNumber start, DataNumber end]
            ? new LintFix((int)start.Value, (int)end.Value, fix.StringAt("text") ?? "")
            : null;

    private static LintSuggestion? ReadSuggestion(DataObject item) =>
        ReadFix(item) is { } fix ? new(item.StringAt("messageId"), item.StringAt("desc") ?? "", fix) : null;

    private static LintSuppression ReadSuppression(DataObject item) =>
        new(SuppressionKind.Directive, item.StringAt("justification") ?? "");

    private static DataObject? WriteFix(LintFix? fix) => fix is null
        ? null
        : DataValues.Object(("range", new DataArray([new DataNumber(fix.Start), new DataNumber(fix.End)])), ("text", Text(fix.Text)));

    private static DataObject WriteSuggestion(LintSuggestion item) =>
        DataValues.Object(("messageId", Text(item.MessageId)), ("desc", Text(item.Description)), ("fix", WriteFix(item.Fix)));

    private static DataObject WriteSuppression(LintSuppression item) =>
        DataValues.Object(("kind", Text("directive")), ("justification", Text(item.Justification)));

    private static DataValue? Text(string? text) => text is null ? null : new DataString(text);

    private static DataNumber? Number(int? number) => number is null ? null : new DataNumber(number.Value);

    private static DataArray? List<T>(IReadOnlyList<T> items, Func<T, DataObject> write) =>
        items.Count == 0 ? null : new DataArray([.. items.Select(write)]);
}
