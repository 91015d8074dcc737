using Lint.Cli;
using Lint.Inputs;
using Lint.Protocol;

namespace Lint.Tests;

/// <summary>A server in this process, at an address of its own.</summary>
internal sealed class RunningServer : IDisposable
{
    private readonly TestFolder state = new("state");

    public RunningServer(ServerLimits limits = null, bool listens = true)
    {
        Address = ServerAddress.For("test", Variables.Of(new Dictionary<string, string> { ["XDG_STATE_HOME"] = state.Root, ["LOCALAPPDATA"] = state.Root }));
        Server = new BuildServer(Address, limits ?? new ServerLimits());
        Run = listens ? Task.Factory.StartNew(Server.Run, TaskCreationOptions.LongRunning) : Task.FromResult(false);
        Assert.True(!listens || SpinWait.SpinUntil(() => File.Exists(Address.ProcessIdFile) || Run.IsCompleted, Long));
    }

    /// <summary>Longer than anything takes on a busy machine.</summary>
    public static TimeSpan Long { get; } = TimeSpan.FromMinutes(2);

    public ServerAddress Address { get; }

    public BuildServer Server { get; }

    public Task<bool> Run { get; }

    public BuildReply Ask(BuildRequest request, Variables variables = null, Func<bool> isCancelled = null)
    {
        var client = new ServerClient(Address, () => throw new InvalidOperationException("The server has ended."), isCancelled ?? (() => false)) { Patience = Long };
        return client.Ask(request, variables ?? Variables.OfProcess);
    }

    public void Dispose()
    {
        Server.Stop();
        Run.Wait(Long);
        Server.Dispose();
        state.Dispose();
    }
}
