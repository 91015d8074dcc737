using System.Runtime.ExceptionServices;
using Jint;
using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>A built-in rule at work for a plugin that wraps it: it takes nodes from the plugin's listeners, and reports through the plugin's context.</summary>
internal sealed class BuiltInRuleBinding
{
    /// <summary>The key in a report's <c>data</c> under which the finished message travels.</summary>
    public const string MessageKey = "builtInMessage";

    private readonly ScriptEngine engine;
    private readonly JsValue context;
    private readonly string id;
    private readonly Rule rule;
    private readonly SourceCodeView code;
    private readonly List<(SyntaxViews Views, RuleRunner Runner)> trees = [];

    private BuiltInRuleBinding(ScriptEngine engine, string id, JsValue context)
    {
        (this.engine, this.id, this.context) = (engine, id, context);
        code = SourceCodeView.From(engine, SourceCodeOf(context));
        try
        {
            rule = (Find(id) ?? throw engine.Error($"The built-in rule '{id}' is not available here.")).Create(engine.Values.ReadData(context.At("options")).AsList());
        }
        catch (RuleOptionException e)
        {
            throw engine.Error($"The built-in rule '{id}' has bad options: {e.Message}");
        }
    }

    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("describe", engine.Function(arguments => Describe(engine, arguments.TextAt(0)))),
        ("create", engine.Function(arguments => arguments.TextAt(0) == WarningComments.RuleId && Find(WarningComments.RuleId) is { } definition
            ? WarningComments.CreateListeners(engine, definition, arguments.At(1), SourceCodeOf(arguments.At(1)))
            : new BuiltInRuleBinding(engine, arguments.TextAt(0), arguments.At(1)).CreateListeners())));

    private static JsValue SourceCodeOf(JsValue context) => context.At("sourceCode").IsObject() ? context.At("sourceCode") : context.InvokeMethod("getSourceCode");

    private static RuleDefinition? Find(string id) =>
        id.StartsWith(TypeScriptRules.Prefix, StringComparison.Ordinal) ? TypeScriptRules.Find(id[TypeScriptRules.Prefix.Length..]) : BuiltInRules.Find(id);

    private static JsObject Describe(ScriptEngine engine, string id)
    {
        var metadata = Find(id)?.Metadata ?? new RuleMetadata(id, RuleType.Problem, "");
        var needsTypes = id.StartsWith(TypeScriptRules.Prefix, StringComparison.Ordinal) && TypeScriptRules.FindSkipReason(id[TypeScriptRules.Prefix.Length..]) == SkipReason.NeedsTypes;
        return engine.Object(
            ("type", metadata.Type.ToString()!.ToLowerInvariant()),
            ("docs", engine.Object(("description", metadata.Description), ("recommended", metadata.Recommended), ("url", metadata.HelpUrl.OrNull()), ("requiresTypeChecking", needsTypes))),
            ("fixable", metadata.Fixable == Fixable.None ? JsValue.Null : metadata.Fixable.ToString().ToLowerInvariant()),
            ("hasSuggestions", metadata.HasSuggestions),
            ("deprecated", metadata.Deprecated));
    }

    private JsObject CreateListeners()
    {
        var runner = Start(code.Views, code.File);
        var listeners = new JsObject(engine.Jint);
        foreach (var kind in Enum.GetValues<NodeKind>())
        {
            foreach (var isExit in (ReadOnlySpan<bool>)[false, true])
            {
                // What a rule reports without any walk is passed on at the root.
                if ((runner.Listens(kind, isExit) || kind == NodeKind.Program) && NodeFactory.Create(kind.ToString()) is { } sample)
                    listeners[sample.Type + (isExit ? ":exit" : "")] = engine.Procedure(arguments => Visit(arguments.At(0), isExit));
            }
        }
        return listeners;
    }

    private RuleRunner Start(SyntaxViews views, SourceFile file)
    {
        var runner = new RuleRunner(file);
        runner.Add(id, rule);
        trees.Add((views, runner));
        return runner;
    }

    private void Visit(JsValue view, bool isExit)
    {
        if (trees.Count == 1 && code.Views.ElementOf(view) is null && code.Template is { } template)
            Start(template, new SourceFile(code.File.Path, template.Tree, code.File.LanguageOptions, code.File.Settings));
        foreach (var (views, runner) in trees)
        {
            if (views.ElementOf(view) is not Node node)
                continue;
            if (node is Program)
                code.ShareUsedVariables();
            runner.Visit(node, isExit);
            if (runner.Contexts[0].Failure is { } failure)
                ExceptionDispatchInfo.Throw(failure);
            runner.Findings.ForEach(finding => context.InvokeMethod("report", ToReport(views, finding)));
            runner.Findings.Clear();
        }
    }

    private JsObject ToReport(SyntaxViews views, Finding finding)
    {
        var source = views.Tree.Source;
        var span = new TextSpan(source.OffsetOf(finding.Start), source.OffsetOf(finding.End ?? finding.Start));
        var deepest = views.Tree.NodeAt(span.Start);
        var node = deepest?.Ancestors.Prepend(deepest).FirstOrDefault(around => around.Span.Contains(span)) ?? views.Tree.Root;
        return engine.Object(
            ("node", views.Of(node)),
            ("loc", finding.End is null ? views.Position(span.Start) : views.Location(span.Start, span.End)),
            ("messageId", finding.MessageId ?? "problem"),
            ("data", Data(finding.Message)),
            ("fix", finding.Edit is { } edit ? ToFix(edit) : JsValue.Null),
            ("suggest", engine.Array(finding.Suggestions.Select(suggestion =>
                (JsValue)engine.Object(("messageId", suggestion.MessageId ?? "suggestion"), ("data", Data(suggestion.Description)), ("fix", ToFix(suggestion.Edit)))))));
    }

    private JsObject Data(string message) => engine.Object((MessageKey, message));

    private JsValue ToFix(TextEdit edit) => engine.Function(_ => engine.Object(("range", new JsArray(engine.Jint, [edit.Start, edit.End])), ("text", edit.Text)));
}
