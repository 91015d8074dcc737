using System.Text;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Analysis;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>Turns the arguments of <c>context.report</c> into a message.</summary>
/// <param name="engine">The running engine.</param>
/// <param name="text">The file's text.</param>
/// <param name="sourceCode">Knows where its nodes are.</param>
/// <param name="origin">The numbers that the language gives the first line and the first column.</param>
internal sealed class ReportReader(ScriptEngine engine, string text, JsValue sourceCode, LinePosition origin)
{
    public LintMessage Read(RunningRule running, JsValue rule, JsValue[] arguments)
    {
        var report = arguments.Length == 1 ? arguments[0] : FromPositional(arguments);
        var location = report.At("loc").IsTruthy() ? report.At("loc")
            : report.At("node").IsObject() ? sourceCode.InvokeMethod("getLoc", report.At("node"))
            : throw Error("context.report() needs a node or a loc.");
        var messages = rule.At("meta").At("messages");
        var definition = running.Rule.Definition;

        var fix = ReadFix(report.At("fix"));
        if (fix is not null && definition is { IsFunction: false, Metadata.Fixable: Fixable.None })
            throw Error("A rule that fixes must set meta.fixable to \"code\" or \"whitespace\".");
        var suggestions = report.At("suggest").Items()
            .Select(suggestion => ReadSuggestion(suggestion, messages))
            .OfType<LintSuggestion>()
            .ToList();
        if (suggestions.Count > 0 && definition is { IsFunction: false, Metadata.HasSuggestions: false })
            throw Error("A rule that suggests must set meta.hasSuggestions to true.");

        return Place(new LintMessage((LintSeverity)running.Configured.Severity, ReadText(report, "message", messages)), location) with
        {
            RuleId = running.Configured.Id,
            MessageId = report.At("messageId").AsText(),
            Fix = fix,
            Suggestions = suggestions,
        };
    }

    /// <summary>Puts a message at a node, or at the start of the file if there is none.</summary>
    public LintMessage PlaceAt(LintMessage message, JsValue? node) =>
        node?.At("loc").At("start").IsObject() == true ? Place(message, node.At("loc")) : message.At(new(1, 0));

    public LintMessage Place(LintMessage message, JsValue location) => location.At("start").IsTruthy()
        ? message.At(Position(location.At("start")), location.At("end").IsTruthy() ? Position(location.At("end")) : null)
        : message.At(Position(location));

    public LinePosition Position(JsValue position) =>
        new(position.At("line").ToInt() + 1 - origin.Line, position.At("column").ToInt() - origin.Column);

    /// <summary>The oldest form: a node, perhaps a location, a message, its data and a fix.</summary>
    private JsObject FromPositional(JsValue[] arguments)
    {
        var shift = arguments.At(1).IsString() ? 0 : 1;
        return engine.Object(
            ("node", arguments.At(0)), ("loc", shift == 0 ? JsValue.Undefined : arguments.At(1)),
            ("message", arguments.At(1 + shift)), ("data", arguments.At(2 + shift)), ("fix", arguments.At(3 + shift)));
    }

    private LintSuggestion? ReadSuggestion(JsValue suggestion, JsValue messages)
    {
        var description = ReadText(suggestion, "desc", messages);
        if (!suggestion.At("fix").IsCallable())
            throw Error("A suggestion needs a fix function.");
        return ReadFix(suggestion.At("fix")) is { } fix ? new LintSuggestion(suggestion.At("messageId").AsText(), description, fix) : null;
    }

    private string ReadText(JsValue report, string key, JsValue messages)
    {
        var (id, written) = (report.At("messageId"), report.At(key));
        if (!id.IsTruthy())
            return written.IsTruthy() ? Interpolate(TypeConverter.ToString(written), report.At("data")) : throw Error(
                $"A report needs a '{key}' or a 'messageId'.");
        if (written.IsTruthy())
            throw Error($"A report has both a '{key}' and a 'messageId'. Give one of them.");
        var template = messages.At(id.ToString()).AsText();
        var text = template is null ? null : Interpolate(template, report.At("data"));

        // A built-in rule words its own message, unless the rule that wraps it has a text that the data fills in.
        if (text?.Contains("{{", StringComparison.Ordinal) == false)
            return text;
        return report.At("data").At(WrappedRule.MessageKey).AsText()
            ?? text
            ?? messages.At(WrappedRule.MessageKey).AsText()
            ?? throw Error($"The messageId '{id}' is not in the rule's meta.messages.");
    }

    private static string Interpolate(string template, JsValue data)
    {
        if (data is not ObjectInstance values)
            return template;
        var (result, copied) = (new StringBuilder(), 0);
        for (var open = 0; (open = template.IndexOf("{{", open, StringComparison.Ordinal)) >= 0; open++)
        {
            var length = template.AsSpan(open + 2).IndexOfAny('{', '}');
            var isClosed = length > 0 && template.AsSpan(open + 2 + length).StartsWith("}}");
            if (isClosed && template.Substring(open + 2, length).Trim() is var name && values.HasProperty(name))
            {
                result.Append(template, copied, open - copied).Append(TypeConverter.ToString(values[name]));
                copied = open + length + 4;
            }
        }
        return result.Append(template, copied, template.Length - copied).ToString();
    }

    private LintFix? ReadFix(JsValue function)
    {
        if (!function.IsCallable())
            return null;
        var edits = engine.Modules.BuiltIn("eslint/fixer").InvokeMethod("collectEdits", function, sourceCode).Items()
            .Select(edit => (Range: engine.ReadRange(edit.At("range")), Text: TypeConverter.ToString(edit.At("text"))))
            .OrderBy(edit => edit.Range.Start).ThenBy(edit => edit.Range.End).ToList();
        if (edits.Count == 0)
            return null;
        var (merged, end) = (new StringBuilder(), edits[0].Range.Start);
        foreach (var (range, replacement) in edits)
        {
            if (range.Start < end)
                throw Error("The edits of one fix overlap.");
            merged.Append(text.AsSpan(Math.Clamp(end, 0, text.Length)..Math.Clamp(range.Start, 0, text.Length)))
                .Append(replacement);
            end = range.End;
        }
        return new LintFix(edits[0].Range.Start, end, merged.ToString());
    }

    private JavaScriptException Error(string message) => engine.Error(message, type: "TypeError");
}
