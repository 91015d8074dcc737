using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using Lint.Configuration;
using Lint.Types;
using Lint.Types.Processes;

namespace Lint.NodeHost;

/// <summary>One Node.js process that runs Child/main.cjs. For one thread at a time.</summary>
internal sealed class NodeProcess : IDisposable
{
    private const int PollMilliseconds = 100;

    private static readonly string[] Modules = ["main", "lint", "values", "reads"];

    private readonly string marker = Guid.NewGuid().ToString("N");
    private readonly BlockingCollection<string> lines = [];
    private readonly ChildProcess process;
    private readonly TrackedHost host;

    /// <exception cref="NodeFailure">There is no Node.js, or it does not start.</exception>
    public NodeProcess(TrackedHost host)
    {
        this.host = host;
        var variables = host.VariablesForChild();

        // Otherwise typescript-eslint assumes in CI that no file is ever linted twice.
        variables["TSESTREE_SINGLE_RUN"] = "false";
        _ = host.Variable("NODE_OPTIONS");
        try
        {
            process = new ChildProcess(FindProgram(host), ["-e", Source("start")], variables, inheritsVariables: false)
            {
                StartsOthers = true,
            };
        }
        catch (CheckerFailedException e)
        {
            throw new NodeFailure(e.Problem) { IsSetUp = true };
        }
        new Thread(ReadOutput) { IsBackground = true, Name = "Node.js output" }.Start();
        var sources = Modules.Select(name => KeyValuePair.Create<string, DataValue>($"./{name}.cjs", new DataString(Source(name))));
        Write(DataValues.Object(("marker", new DataString(marker)), ("sources", new DataObject([.. sources]))));
    }

    /// <summary>The configs that it has been sent.</summary>
    public Dictionary<ResolvedConfig, int> ConfigIds { get; } = new(ReferenceEqualityComparer.Instance);

    public long Memory => process.Memory;

    /// <summary>After any exception the process is of no more use.</summary>
    /// <param name="request">One message.</param>
    /// <param name="limit">For its processor time, and for a time in which it does nothing.</param>
    /// <exception cref="NodeFailure">It has crashed or hung.</exception>
    public DataObject Exchange(DataObject request, TimeSpan limit)
    {
        var caller = host.Caller;
        Write(request);
        var started = process.ProcessorTime;
        var (lastUsed, idle) = (started, Stopwatch.StartNew());
        while (true)
        {
            if (lines.TryTake(out var line, PollMilliseconds, caller.Cancellation))
            {
                if (line.IndexOf(marker, StringComparison.Ordinal) is >= 0 and var start)
                    return (DataObject)DataReader.ParseJson(line[(start + marker.Length)..]);
                caller.Log?.Invoke(line);
            }
            if (lines.IsCompleted)
                throw new NodeFailure($"Node.js {process.DescribeExit()}.");
            var used = process.ProcessorTime;
            if (used - lastUsed > TimeSpan.FromMilliseconds(PollMilliseconds))
                (lastUsed, idle) = (used, Stopwatch.StartNew());
            if (used - started > limit || idle.Elapsed > limit)
            {
                throw new NodeFailure($"Node.js ran past the time limit of {limit.TotalSeconds:0.###} s, and was ended. "
                    + "Look for an endless loop, or raise the limit with --plugin-timeout or LintPluginTimeout.");
            }
        }
    }

    public void Dispose() => process.Dispose();

    private static string Source(string name) =>
        Encoding.UTF8.GetString(EmbeddedFiles.Read($"NodeHost/Child/{name}.cjs")!);

    private static string FindProgram(TrackedHost host)
    {
        var name = OperatingSystem.IsWindows() ? "node.exe" : "node";
        var folders = (host.Variable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => folder.Trim('"'));
        return folders.Where(Path.IsPathFullyQualified).Select(folder => Path.Join(folder, name)).FirstOrDefault(host.FileExists)
            ?? throw new NodeFailure("Node.js is not on the PATH. Install version 18.18 or later.") { IsSetUp = true };
    }

    private void Write(DataObject message)
    {
        try
        {
            process.Input.Write(Encoding.UTF8.GetBytes(message.ToJson() + "\n"));
            process.Input.Flush();
        }
        catch (IOException)
        {
            // It has ended, which waiting for its answer finds out and explains.
        }
    }

    private void ReadOutput()
    {
        try
        {
            using var reader = new StreamReader(process.Output, Encoding.UTF8, leaveOpen: true);
            while (reader.ReadLine() is { } line)
            {
                if (line.Length > 0)
                    lines.Add(line);
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException or ArgumentException)
        {
            // It has been ended.
        }
        lines.CompleteAdding();
    }
}
