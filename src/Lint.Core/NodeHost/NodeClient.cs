using Lint.Configuration;

namespace Lint.NodeHost;

/// <summary>
/// Keeps a session's Node.js process, replaces one that has failed, and records what it reads. Thread-safe.
/// </summary>
internal sealed class NodeClient(string workingDirectory, TrackedHost host, TimeSpan? timeout) : IDisposable
{
    // Each failure costs a new start, or a whole time limit.
    private const int MaxFailures = 3;

    // One request runs all the rules on a file, and the first may also build TypeScript's program.
    private static readonly TimeSpan DefaultLimit = TimeSpan.FromMinutes(2);

    private readonly object gate = new();
    private volatile NodeProcess? process;
    private volatile bool isAtWork;
    private NodeFailure? lastFailure;
    private int failures;

    /// <summary>A process has been lost, so the next request is better served by a new session.</summary>
    public bool HasFailed => failures > 0;

    public bool IsAtWork => isAtWork;

    public long Memory => process?.Memory ?? 0;

    /// <summary>Keeps other threads' requests out, since plugins keep state between a file's steps.</summary>
    public IDisposable Hold()
    {
        Monitor.Enter(gate);
        return new Holding(gate);
    }

    /// <param name="method">One of those in Child/main.cjs.</param>
    /// <param name="arguments">Makes the rest of the request, for the process that will get it.</param>
    /// <exception cref="NodeFailure">A script threw, or the process is lost.</exception>
    public DataValue? Ask(string method, Func<NodeProcess, DataObject> arguments)
    {
        using var turn = Hold();
        if (failures >= MaxFailures)
            throw new NodeFailure(
                $"Node.js was not started again, having failed {failures} times. {lastFailure!.Message}");
        var asked = DateTime.UtcNow;
        var reply = Exchange(method, arguments);
        foreach (var read in reply["reads"].AsList())
        {
            if (read is DataArray { Items: [DataString kind, DataString name] })
                Record(kind.Value, name.Value, asked);
        }
        return reply["error"] is DataObject error ? throw NodeFailure.From(error) : reply["result"];
    }

    public void Dispose() => Interlocked.Exchange(ref process, null)?.Dispose();

    private DataObject Exchange(string method, Func<NodeProcess, DataObject> arguments)
    {
        var current = process ??= new NodeProcess(host);
        isAtWork = true;
        try
        {
            var request =
                arguments(current).With("method", new DataString(method)).With("cwd", new DataString(workingDirectory));
            return current.Exchange(request, timeout ?? DefaultLimit);
        }
        catch (Exception e)
        {
            Dispose();
            if (e is NodeFailure failure)
                (lastFailure, failures) = (failure, failures + 1);
            throw;
        }
        finally
        {
            isAtWork = false;
        }
    }

    private void Record(string kind, string name, DateTime asked)
    {
        if (kind == "variable")
        {
            host.Variable(name);
            return;
        }
        if (kind == "folder")
            host.ListOrEmpty(name);

        // The stamp is taken after the reading, so it cannot vouch for a file that was written in between.
        var written = host.Stat(name).Ticks;
        if (written >= asked.Ticks && written <= DateTime.UtcNow.Ticks)
            host.NoteVolatile(name);
    }

    private sealed class Holding(object gate) : IDisposable
    {
        public void Dispose() => Monitor.Exit(gate);
    }
}
