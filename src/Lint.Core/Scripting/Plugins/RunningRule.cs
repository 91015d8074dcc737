using System.Diagnostics;
using Jint;
using Jint.Native;
using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>One JavaScript rule at work on one file: its time, and its failure if it has one.</summary>
internal sealed class RunningRule(ScriptEngine engine, ConfiguredRule configured, RulePass pass, TimeAccount time) : IListenerOwner
{
    /// <summary>A rule that hangs on every file would otherwise hold up a build for hours.</summary>
    private const int MaxTimeouts = 3;

    public ConfiguredRule Configured => configured;

    public PluginRule Rule => (PluginRule)configured.Rule!;

    /// <summary>The ids of the rules that are on, and come from the same plugin.</summary>
    public IEnumerable<string> Siblings => pass.Rules
        .Where(other => other.Rule is PluginRule && RuleFinder.Split(other.Id).Plugin == RuleFinder.Split(configured.Id).Plugin)
        .Select(other => other.Id);

    /// <summary>
    /// It used TypeScript's objects, which plugins do not get, so nothing that it says of this file counts.
    /// </summary>
    public bool ReachedForTypes { get; set; }

    public TimeSpan Elapsed { get; private set; }

    /// <summary>Why the rule stopped. It is not called again for this file.</summary>
    public string? Failure { get; private set; } = ((PluginRule)configured.Rule!).Definition.Timeouts >= MaxTimeouts
        ? $"It was not run, having passed the time limit on {MaxTimeouts} other files."
        : null;

    /// <summary>The node that the rule was looking at when it failed.</summary>
    public JsValue? FailedAt { get; private set; }

    /// <summary>Gives undefined if the rule fails, or has failed.</summary>
    public JsValue Call(JsValue function, JsValue self, JsValue[] arguments)
    {
        if (Failure is not null || ReachedForTypes)
            return JsValue.Undefined;
        var started = Stopwatch.GetTimestamp();
        var (outerRule, outerTime) = (engine.Needs.Rule, engine.Limits.Account);
        (engine.Needs.Rule, engine.Limits.Account) = (this, time);
        var uncounted = engine.Limits.UncountedTime;
        try
        {
            return engine.Jint.Call(function, self, arguments);
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            Fail(e);
            FailedAt = arguments.LastOrDefault();
            return JsValue.Undefined;
        }
        finally
        {
            (engine.Needs.Rule, engine.Limits.Account) = (outerRule, outerTime);
            Elapsed += Stopwatch.GetElapsedTime(started) - (engine.Limits.UncountedTime - uncounted);
        }
    }

    public void Fail(Exception exception)
    {
        Failure = ScriptFailure.From(exception, engine).ToString();
        if (exception is ScriptLimitException { IsTimeout: true } or System.Text.RegularExpressions.RegexMatchTimeoutException)
        {
            Rule.Definition.CountTimeout();
            engine.Host.NoteLimit();
        }
    }

    public LintMessage? DescribeFailure(string path) => Failure is null ? null
        : LintMessage.ForFile(DiagnosticCodes.RuleFailed, LintSeverity.Error,
            $"Rule '{configured.Id}' failed on {Path.GetFileName(path)}, and may have missed problems there. {Failure}")
            with
        { RuleId = configured.Id };
}
