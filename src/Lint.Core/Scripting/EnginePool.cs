using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Lends engines to threads, one each, and makes another only where that pays.</summary>
internal sealed class EnginePool(ScriptHost host) : IDisposable
{
    private const int StackSize = 16 << 20;
    private const int PollMilliseconds = 20;

    private readonly Stack<ScriptEngine> idle = new();
    private readonly ThreadLocal<ScriptEngine?> lent = new();
    private readonly ModuleSources sources = new(host.Resolver);
    private readonly EngineEconomy economy = new();
    private LoadClock? firstLoad;
    private int count;

    /// <summary>The engine that this thread holds already, or else a free one.</summary>
    public Lease Rent()
    {
        if (lent.Value is { } held)
            return new Lease(null, held);
        var engine = WaitForIdle() ?? Create();
        return new Lease(this, lent.Value = engine);
    }

    /// <summary>
    /// Runs a step of loading a config within the limits, on a stack deep enough for long chains of imports.
    /// </summary>
    /// <param name="module">The file to blame where a failure has no place of its own.</param>
    /// <param name="step">Must not let JavaScript values out.</param>
    /// <exception cref="ConfigException">A script failed.</exception>
    public T Configure<T>(string module, Func<ScriptEngine, T> step)
    {
        if (lent.Value is not null)
            return Run();
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = Run();
                }
                catch (Exception e)
                {
                    failure = ExceptionDispatchInfo.Capture(e);
                }
            },
            StackSize)
        { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        T Run()
        {
            using var lease = Rent();
            using var limit = lease.Engine.Limits.Begin();
            try
            {
                return step(lease.Engine);
            }
            catch (Exception e) when (ScriptFailure.IsFromScript(e))
            {
                var failed = ScriptFailure.From(e, lease.Engine);

                // A package that catches our refusal tends to throw an error that points elsewhere.
                var needs = host.Needs.All.Select(item => item.Need).Order(StringComparer.Ordinal).ToList();
                var message = string.Join(' ', needs.Prepend(failed.Message).Distinct());
                if (needs.Count > 0)
                    message += " With LintPluginHost or --plugin-host set to 'node', it is loaded on Node.js.";
                throw failed.File is not null
                    ? new ConfigException(message + failed.ImportedBy(module), failed.File, failed.Line, failed.Column)
                    : new ConfigException(message, BuiltInModules.Contains(module) ? null : module);
            }
        }
    }

    public void Dispose()
    {
        sources.Prefetcher.Stop();
        lock (idle)
        {
            while (idle.TryPop(out var engine))
                engine.Dispose();
        }
        lent.Dispose();
    }

    /// <summary>Null where the thread is to make an engine.</summary>
    private ScriptEngine? WaitForIdle()
    {
        var started = Stopwatch.GetTimestamp();
        lock (idle)
        {
            while (idle.Count == 0)
            {
                var loadTime = firstLoad?.Elapsed ?? TimeSpan.Zero;
                if (count == 0 || economy.PaysForAnother(loadTime, (double)host.Backlog / count, Stopwatch.GetElapsedTime(started)))
                {
                    count++;
                    return null;
                }
                Monitor.Wait(idle, PollMilliseconds);
            }
            return idle.Pop();
        }
    }

    private ScriptEngine Create()
    {
        var engine = new ScriptEngine(host, sources);
        Interlocked.CompareExchange(ref firstLoad, engine.Modules.Clock, null);
        host.Files.Caller.Trace?.Invoke("Started a JavaScript engine.");
        return engine;
    }

    private void Return(ScriptEngine engine, TimeSpan work)
    {
        lent.Value = null;
        host.NoteWork(work);
        lock (idle)
        {
            economy.NoteWork(work);
            if (engine.Limits.WasExceeded)
                count--;
            else
                idle.Push(engine);
            Monitor.Pulse(idle);
        }
    }

    public readonly struct Lease(EnginePool? owner, ScriptEngine engine) : IDisposable
    {
        private readonly long started = Stopwatch.GetTimestamp();
        private readonly TimeSpan loadedBefore = engine.Modules.Clock.Elapsed;

        public ScriptEngine Engine { get; } = engine;

        public void Dispose() =>
            owner?.Return(Engine, Stopwatch.GetElapsedTime(started) - (Engine.Modules.Clock.Elapsed - loadedBefore));
    }
}
