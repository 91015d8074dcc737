using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Runs the JavaScript rules of one pass over one file, in any language.</summary>
internal sealed class RuleSession(ScriptEngine engine, LintTarget target, JsValue sourceCode, ReportReader reports)
{
    private readonly List<RunningRule> rules = [];

    public Listeners Listeners { get; } = new();

    /// <param name="pass">The rules, of which those written in JavaScript run, and where their findings go.</param>
    /// <param name="walk">Feeds the file's nodes to <see cref="Listeners"/>.</param>
    public void Run(RulePass pass, Action walk)
    {
        using var limits = engine.Limits.Begin(target.Text.Text.Length);
        var currentNode = engine.Function(_ => Listeners.CurrentNode ?? sourceCode.At("ast"));
        var fileContext = (ObjectInstance)engine.Modules.BuiltIn("eslint/context").InvokeMethod(
            "forFile", engine.Configs.Of(target.Config), sourceCode, target.Path, target.PhysicalPath, currentNode);
        foreach (var configured in pass.Rules)
        {
            if (configured.Rule is not PluginRule)
                continue;
            var time = new TimeAccount(engine.Host.Timeout, target.Text.Text.Length);
            Start(new RunningRule(engine, configured, pass, time), fileContext, pass.Messages);
        }
        if (!Listeners.IsEmpty)
            walk();

        foreach (var rule in rules)
        {
            pass.Times?.AddRule(rule.Configured.Id, rule.Elapsed.TotalMilliseconds);
            if (rule.ReachedForTypes)
                pass.Skip(target, SkippedRule.ForPluginTypes(rule.Configured.Id));
            else if (rule.DescribeFailure(target.Path) is { } failure)
                pass.Messages.Add(reports.PlaceAt(failure, rule.FailedAt));
        }
    }

    private void Start(RunningRule running, ObjectInstance fileContext, List<LintMessage> messages)
    {
        rules.Add(running);
        try
        {
            var (rule, options) = engine.Configs.Of(running.Rule);
            engine.Needs.Judge(running.Configured.Id, rule);
            var context = new JsObject(engine.Jint) { Prototype = fileContext };
            context.FastSetDataProperty("id", running.Configured.Id);
            context.FastSetDataProperty("options", options);
            context.FastSetDataProperty("report", engine.Procedure(arguments => messages.Add(reports.Read(running, rule, arguments))));
            var visitor = running.Call(rule.IsCallable() ? rule : rule.At("create"), rule, [context]);
            if (running is { Failure: null, ReachedForTypes: false })
            {
                if (visitor.IsNullish())
                    throw new InvalidOperationException("Its create() must return an object of listeners.");
                Listeners.Add(running, visitor);
            }
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            running.Fail(e);
        }
    }
}
