using System.Diagnostics;
using Jint;
using Jint.Native;
using Lint.Analysis;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>One JavaScript rule at work on one file: its time, and its failure if it has one.</summary>
internal sealed class RunningRule(ScriptEngine engine, ConfiguredRule configured) : IListenerOwner
{
    /// <summary>A rule that hangs on every file would otherwise hold up a build for hours.</summary>
    private const int MaxTimeouts = 3;

    public ConfiguredRule Configured => configured;

    public PluginRule Rule => (PluginRule)configured.Rule!;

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
        if (Failure is not null)
            return JsValue.Undefined;
        var started = Stopwatch.GetTimestamp();
        engine.Limits.Allow(engine.Host.Timeout - Elapsed);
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
        : LintMessage.ForFile(DiagnosticCodes.RuleFailed, LintSeverity.Error, $"Rule '{configured.Id}' failed on {Path.GetFileName(path)}, and may have missed problems there. {Failure}")
            with
        { RuleId = configured.Id };
}
