using Jint;
using Jint.Native;
using Lint.Analysis;

namespace Lint.Scripting;

/// <summary>Converts messages to ESLint's objects and back, for processors and for <c>Linter</c>.</summary>
internal static class MessageViews
{
    public static JsValue ToJs(ScriptEngine engine, LintMessage message) => Object(
        engine,
        ("ruleId", message.RuleId.OrNull()),
        ("severity", (int)message.Severity),
        ("message", message.Message),
        ("line", message.Line),
        ("column", message.Column),
        ("messageId", message.MessageId is { } id ? id : JsValue.Undefined),
        ("endLine", message.EndLine ?? JsValue.Undefined),
        ("endColumn", message.EndColumn ?? JsValue.Undefined),
        ("fatal", message.IsFatal ? true : JsValue.Undefined),
        ("fix", ToJs(engine, message.Fix)),
        ("suggestions", List(engine, message.Suggestions, suggestion => Object(
            engine,
            ("messageId", suggestion.MessageId ?? JsValue.Undefined),
            ("desc", suggestion.Description),
            ("fix", ToJs(engine, suggestion.Fix))))),
        ("suppressions", List(engine, message.Suppressions, suppression =>
            engine.Object(("kind", "directive"), ("justification", suppression.Justification)))),
        ("lintCode", message.ToolCode ?? JsValue.Undefined));

    public static LintMessage FromJs(ScriptEngine engine, JsValue message) =>
        new(message.At("severity").ToInt() == 1 ? LintSeverity.Warning : LintSeverity.Error, message.At("message").ToString())
        {
            RuleId = message.At("ruleId").AsText(),
            MessageId = message.At("messageId").AsText(),
            Line = message.At("line").ToInt(),
            Column = message.At("column").ToInt(),
            EndLine = Number(message.At("endLine")),
            EndColumn = Number(message.At("endColumn")),
            IsFatal = message.At("fatal").IsTruthy(),
            ToolCode = message.At("lintCode").AsText() ?? (message.At("fatal").IsTruthy() ? DiagnosticCodes.SyntaxError : null),
            Fix = message.At("fix").IsObject() ? ReadFix(engine, message.At("fix")) : null,
            Suggestions = [.. message.At("suggestions").Items().Where(item => item.At("fix").IsObject())
                .Select(item => new LintSuggestion(item.At("messageId").AsText(), item.At("desc").ToString(), ReadFix(engine, item.At("fix"))))],
            Suppressions = message.At("suppressions").Items()
                .Select(item => new LintSuppression(SuppressionKind.Directive, item.At("justification").AsText() ?? ""))
                .ToList(),
        };

    private static int? Number(JsValue value) =>
        value.IsNumber() && !double.IsNaN(value.AsNumber()) ? value.ToInt() : null;

    private static LintFix ReadFix(ScriptEngine engine, JsValue fix)
    {
        var range = engine.ReadRange(fix.At("range"));
        return new LintFix(range.Start, range.End, fix.At("text").ToString());
    }

    private static JsValue ToJs(ScriptEngine engine, LintFix? fix) =>
        fix is null ? JsValue.Undefined : engine.Object(("range", new JsArray(engine.Jint, [fix.Start, fix.End])), ("text", fix.Text));

    private static JsValue List<T>(ScriptEngine engine, IReadOnlyList<T> items, Func<T, JsValue> convert) =>
        items.Count == 0 ? JsValue.Undefined : engine.Array(items.Select(convert));

    private static JsObject Object(ScriptEngine engine, params (string Name, JsValue Value)[] properties) =>
        engine.Object([.. properties.Where(property => !property.Value.IsUndefined())]);
}
