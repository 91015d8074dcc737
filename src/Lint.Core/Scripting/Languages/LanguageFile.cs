using Jint;
using Jint.Native;
using Jint.Native.Object;
using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>A file in a plugin's language, such as JSON or Markdown. Only JavaScript rules see it.</summary>
internal sealed class LanguageFile : ParsedFile
{
    private readonly ScriptEngine engine;
    private readonly LintTarget target;
    private readonly JsValue language;
    private readonly JsValue sourceCode;
    private readonly ReportReader reports;
    private readonly List<LintMessage> problems = [];

    private LanguageFile(ScriptEngine engine, LintTarget target)
    {
        (this.engine, this.target) = (engine, target);
        language = engine.Load(target.Config.Language!);
        var file = engine.Object(
            ("path", target.Path),
            ("physicalPath", target.PhysicalPath),
            ("body", target.Text.Text),
            ("rawBody", target.Text.TextWithBom),
            ("bom", target.Text.HasBom));
        var config = engine.Configs.Of(target.Config);
        var context =
            engine.Object(("languageOptions", config.At("languageOptions")), ("session", config.At("session")));
        var result = language.InvokeMethod("parse", file, context);
        if (!result.At("ok").IsTruthy())
        {
            var error = result.At("errors").At("0");
            throw FileSteps.SyntaxError(error.At("message").ToString(), error.At("line").ToInt(), error.At("column").ToInt());
        }
        sourceCode = language.InvokeMethod("createSourceCode", file, result, context);
        var origin = new LinePosition(language.At("lineStart").ToInt(), language.At("columnStart").ToInt());
        reports = new ReportReader(engine, target.Text.Text, sourceCode, origin);
        CallIfPresent("applyLanguageOptions", config.At("languageOptions"));
    }

    public static LanguageFile Parse(ScriptEngine engine, LintTarget target) =>
        FileSteps.Run(engine, target, Actor(target), () => new LanguageFile(engine, target));

    public override IEnumerable<Directive> FindDirectives() => FileSteps.Run(engine, target, Actor(target), () =>
    {
        var (disables, inline) = (CallIfPresent("getDisableDirectives"), CallIfPresent("applyInlineConfig"));
        problems.AddRange(disables.At("problems").Items().Concat(inline.At("problems").Items()).Select(ToMessage));
        return disables.At("directives").Items().Select(ToDisable)
            .Concat(inline.At("configs").Items().Select(ToRuleConfig))
            .OrderBy(directive => directive.Comment.Start)
            .ToList();
    });

    public override void Run(RulePass pass)
    {
        pass.Messages.AddRange(problems);
        var steps = FileSteps.Run(engine, target, Actor(target), () =>
        {
            CallIfPresent("finalize");
            return engine.Jint.Global["Array"].InvokeMethod("from", sourceCode.InvokeMethod("traverse"));
        });
        var session = new RuleSession(engine, target, sourceCode, reports);
        session.Run(pass, () => Walk(session, steps));
    }

    private static string Actor(LintTarget target) => $"The language '{target.Config.LanguageName}'";

    private JsValue CallIfPresent(string method, params JsValue[] arguments) =>
        sourceCode.At(method).IsCallable() ? sourceCode.InvokeMethod(method, arguments) : JsValue.Undefined;

    private JsValue LocationOf(JsValue node) => sourceCode.InvokeMethod("getLoc", node);

    private TextSpan SpanOf(JsValue location) => new(OffsetOf(location.At("start")), OffsetOf(location.At("end")));

    private int OffsetOf(JsValue position) => target.Text.OffsetOf(reports.Position(position));

    private LintMessage ToMessage(JsValue problem)
    {
        var text = problem.At("message").ToString();
        var message = LintMessage.ForFile(DiagnosticCodes.BadDirective, LintSeverity.Error, text);
        return reports.Place(message, problem.At("loc")) with { RuleId = problem.At("ruleId").AsText() };
    }

    private Directive ToDisable(JsValue directive)
    {
        var comment = SpanOf(LocationOf(directive.At("node")));
        var type = directive.At("type").ToString();
        var value = directive.At("value").AsText() ?? "";
        var kind = type switch
        {
            "disable" => DirectiveKind.Disable,
            "enable" => DirectiveKind.Enable,
            "disable-line" => DirectiveKind.DisableLine,
            _ => DirectiveKind.DisableNextLine,
        };
        var written = target.Text.Slice(comment);
        var afterLabel = written.IndexOf(type, StringComparison.Ordinal) + type.Length;
        var start = comment.Start + Math.Max(0, written.IndexOf(value, Math.Min(afterLabel, written.Length), StringComparison.Ordinal));
        var justification = directive.At("justification").AsText() ?? "";
        return new Directive(kind, "eslint-" + type, comment, new(start, start + value.Length), value, justification);
    }

    private Directive ToRuleConfig(JsValue entry)
    {
        var comment = SpanOf(entry.At("loc"));
        var rules = engine.Values.ReadData(entry.At("config").At("rules")) ?? DataObject.Empty;
        return new Directive(DirectiveKind.Rules, "eslint", comment, comment, rules.ToJson()[1..^1], "");
    }

    private void Walk(RuleSession session, JsValue steps)
    {
        const int VisitStep = 1, EnterPhase = 1;
        JsValue typeKey = language.At("nodeTypeKey").AsText() ?? "type";
        var open = new Stack<ObjectInstance>();
        var visitorKeys = (sourceCode.At("visitorKeys").IsObject() ? sourceCode : language).At("visitorKeys");
        var shape = new ObjectTree(node => node[typeKey], visitorKeys)
        {
            ClassTest = (node, name) => language.At("matchesSelectorClass").IsCallable()
                && language.InvokeMethod("matchesSelectorClass", name, node, engine.Array(open.Cast<JsValue>())).IsTruthy(),
        };
        foreach (var step in steps.Items())
        {
            JsValue[] arguments = [.. step.At("args").Items()];
            if (step.At("kind").ToInt() != VisitStep || step.At("target") is not ObjectInstance node)
            {
                session.Listeners.Emit(step.At("target").ToString(), arguments);
                continue;
            }
            var isEnter = step.At("phase").ToInt() == EnterPhase;
            if (isEnter)
                shape.Parents[node] = open.TryPeek(out var parent) ? parent : null;
            else
                open.TryPop(out _);
            var (enter, exit) = session.Listeners.For(shape.TypeOf(node));
            foreach (var group in isEnter ? enter : exit)
            {
                if (group.Matches(node, shape))
                    group.Emit(arguments.Length > 0 ? arguments : [node]);
            }
            if (isEnter)
                open.Push(node);
        }
    }
}
