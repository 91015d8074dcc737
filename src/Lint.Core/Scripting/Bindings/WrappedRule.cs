using System.Runtime.ExceptionServices;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>
/// A built-in rule at work for a plugin that wraps it: it takes nodes from the plugin's listeners, and reports through
/// the plugin's context.
/// </summary>
internal sealed class WrappedRule(ScriptEngine engine, string id, Rule rule, JsValue context, JsValue sourceCode)
{
    /// <summary>The key in a report's <c>data</c> under which the finished message travels.</summary>
    public const string MessageKey = "builtInMessage";

    /// <summary>Null where a language plugin has made the source code.</summary>
    private readonly SourceCodeView? code = SourceCodeView.Find(engine, sourceCode);
    private readonly List<(SyntaxViews Views, RuleRunner Runner)> trees = [];

    public JsObject CreateListeners()
    {
        var runner = code is null
            ? Start(new SyntaxViews(engine, Parser.Parse(new SourceText(""), new ParserOptions())))
            : Start(code.Views, code.File);
        var listeners = new JsObject(engine.Jint);
        foreach (var kind in Enum.GetValues<NodeKind>())
        {
            foreach (var isExit in (ReadOnlySpan<bool>)[false, true])
            {
                // What a rule reports without any walk is passed on at the root.
                if ((runner.Listens(kind, isExit) || kind == NodeKind.Program) && NodeFactory.Create(kind.ToString()) is { } sample)
                    listeners[sample.Type + (isExit ? ":exit" : "")] = engine.Procedure(arguments => Visit(kind, arguments.At(0), isExit));
            }
        }
        return listeners;
    }

    private RuleRunner Start(SyntaxViews views, SourceFile? file = null)
    {
        var language = code?.File.LanguageOptions ?? new LanguageOptions();
        file ??= new SourceFile(code?.File.Path ?? "", views.Tree, language, code?.File.Settings ?? DataObject.Empty);
        var runner = new RuleRunner(file);
        runner.Add(id, rule);
        trees.Add((views, runner));
        return runner;
    }

    private void Visit(NodeKind kind, JsValue view, bool isExit)
    {
        var isMadeUp = !view.At("type").IsString();
        var anchor = isMadeUp ? view.Keys().Select(key => view.At(key)).FirstOrDefault(view) : view;
        if (trees.Count == 1 && trees[0].Views.ElementOf(anchor) is null && ImportTreeAround(anchor) is { } other)
            Start(other);

        var index = trees.FindIndex(tree => tree.Views.ElementOf(anchor) is Node);
        var (views, runner) = trees[index < 0 ? ^1 : index];
        var node = kind == NodeKind.Program ? views.Tree.Root
            : isMadeUp ? Assemble(kind, view, views)
            : views.NodeOf(view) ?? throw engine.Error(
                $"The built-in rule '{id}' was given a {view.At("type")} that is not in the file's tree.",
                type: "TypeError");
        if (node is Program)
            code?.ShareUsedVariables();
        runner.Visit(node, isExit);
        if (runner.Contexts[0].Failure is { } failure)
            ExceptionDispatchInfo.Throw(failure);
        runner.Findings.ForEach(finding => context.InvokeMethod("report", ToReport(views, finding)));
        runner.Findings.Clear();
    }

    /// <summary>
    /// A plugin may make up a node around real ones, as Vue's does with <c>{ test }</c> for a <c>v-if</c>.
    /// </summary>
    private static Node Assemble(NodeKind kind, JsValue view, SyntaxViews views)
    {
        var node = NodeFactory.Create(kind.ToString())!;
        for (var i = 0; i < node.Fields.Length; i++)
        {
            if (views.NodeOf(view.At(node.Fields[i].Name)) is { } child)
                node.TrySetField(i, child);
        }
        return node;
    }

    /// <summary>
    /// A node may be from a Vue template, or from proxies that make another language, such as JSON, look like
    /// JavaScript.
    /// </summary>
    private SyntaxViews? ImportTreeAround(JsValue view)
    {
        var root = ObjectTree.AncestorsOf(view).LastOrDefault() ?? view;
        if (code?.Template is { } template && (template.ElementOf(view) is not null || code.Views.ElementOf(root) is null))
            return template;
        if (root is not ObjectInstance top || code?.Views.ElementOf(top) is not null)
            return null;
        var shape = new ObjectTree(node => node["type"], sourceCode.At("visitorKeys"));
        var text = new SourceText(sourceCode.At("text").ToString());
        return new TreeImporter(engine, shape, text).Import(top, isEstree: true, new ParserOptions());
    }

    private JsObject ToReport(SyntaxViews views, Finding finding)
    {
        var source = views.Tree.Source;
        var span = new TextSpan(source.OffsetOf(finding.Start), source.OffsetOf(finding.End ?? finding.Start));
        return engine.Object(
            ("node", views.Of(views.NodesAt(span.Start).FirstOrDefault(around => around.Span.Contains(span)) ?? views.Tree.Root)),
            ("loc", finding.End is null ? views.Position(span.Start) : views.Location(span.Start, span.End)),
            ("messageId", finding.MessageId ?? "problem"),
            ("data", Data(finding.Message, finding.Details)),
            ("fix", finding.Edit is { } edit ? ToFix(edit, finding.Details) : JsValue.Null),
            ("suggest", engine.Array(finding.Suggestions.Select(suggestion =>
                (JsValue)engine.Object(
                    ("messageId", suggestion.MessageId ?? "suggestion"),
                    ("data", Data(suggestion.Description, finding.Details)),
                    ("fix", ToFix(suggestion.Edit, finding.Details)))))));
    }

    private JsObject Data(string message, ReportDetails? details) => details is null
        ? engine.Object((MessageKey, message))
        : engine.Object((MessageKey, message), ("operator", details.Operator));

    private JsValue ToFix(TextEdit edit, ReportDetails? details) =>
        engine.Function(_ => details is null ? ToJs(edit) : engine.Array(details.Edits.Select(ToJs)));

    private JsValue ToJs(TextEdit edit) =>
        engine.Object(("range", new JsArray(engine.Jint, [edit.Start, edit.End])), ("text", edit.Text));
}
