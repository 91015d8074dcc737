using System.Diagnostics;
using System.IO.Pipes;
using Lint.Cli;
using Lint.Protocol;

namespace Lint.Tests;

public sealed class ServerTests : BuildFolder
{
    private static readonly TimeSpan Long = RunningServer.Long;

    public ServerTests()
    {
        // The rule does what its file says.
        this["eslint.config.mjs"] = """
            import fs from "node:fs";
            console.log("loaded");
            const run = { create: context => ({ Program() { context.filename.endsWith(".js") && eval(context.sourceCode.text); } }) };
            export default [{ plugins: { p: { rules: { run } } }, rules: { "p/run": 2, "no-debugger": process.env.LEVEL ?? "warn" } }];
            """;
        this["a.js"] = "debugger;";
    }

    [Fact]
    public void The_config_stays_loaded_until_a_request_brings_another_environment()
    {
        using var server = new RunningServer();
        Assert.Contains("loaded", Texts(Ask(server), LogLevel.Console));
        this["a.js"] = "debugger; debugger;";
        Variables["UNREAD"] = "1";
        var warm = Ask(server);
        Assert.Empty(Texts(warm, LogLevel.Console));
        Assert.Equal(["Lint: linted 1 of 2 files."], Texts(warm, LogLevel.Progress));

        Variables["LEVEL"] = "error";
        Assert.Equal(["Error no-debugger", "Error no-debugger"], Codes(Ask(server)));
    }

    [Fact]
    public void A_clean_is_not_undone_by_what_the_server_remembers()
    {
        using var server = new RunningServer();
        Ask(server);
        Directory.Delete(PathOf("obj"), recursive: true);
        Assert.Equal(["Lint: linted 2 of 2 files."], Texts(Ask(server), LogLevel.Progress));
    }

    [Fact]
    public void A_plugin_that_is_told_of_a_single_run_gets_one()
    {
        using var server = new RunningServer();
        foreach (var text in new[] { "", "\n" })
        {
            this["a.js"] = "console.log(context.session.mode, globalThis.runs = (globalThis.runs ?? 0) + 1);" + text;
            Assert.Contains("single 1", Texts(Ask(server), LogLevel.Console));
        }
    }

    [Fact]
    public async Task A_runaway_plugin_holds_up_no_other_project_and_ends_when_its_build_leaves()
    {
        using var server = new RunningServer();
        using var other = new BuildFolder();
        other["b.js"] = "debugger;";
        this["a.js"] = "for (;;);";
        Properties["LintPluginTimeout"] = "3600";
        using var cancellation = new CancellationTokenSource();
        var runaway = Task.Run(() => server.Ask(Request(), isCancelled: () => cancellation.IsCancellationRequested));
        Assert.True(SpinWait.SpinUntil(() => server.Server.Projects.Count == 1, Long));
        Assert.Equal(["Warning no-debugger"], Codes(server.Ask(other.Request())));

        await cancellation.CancelAsync();
        await Assert.ThrowsAsync<OperationCanceledException>(() => runaway);
        this["a.js"] = "debugger;";
        Assert.Equal(["Warning no-debugger"], Codes(await Task.Run(() => Ask(server)).WaitAsync(Long)));
    }

    [Fact]
    public void A_limit_counts_only_if_the_request_had_the_process_to_itself()
    {
        using var server = new RunningServer();
        this["a.js"] = "(function deeper() { deeper(); })();";
        Assert.Equal(["Error LINT005"], Codes(Ask(server)));

        using var company = ServerPipe.TryOpen(server.Address, () => false);
        Assert.NotNull(company);
        Assert.Contains("other projects", Assert.Throws<ServerException>(() => Ask(server)).Message);
    }

    [Fact]
    public async Task It_ends_when_it_has_been_idle()
    {
        using var server = new RunningServer(new ServerLimits { IdleTime = TimeSpan.Zero });
        Assert.True(await server.Run.WaitAsync(Long));
        Assert.False(server.Address.IsServed);
    }

    [Fact]
    public void Idle_projects_are_dropped_to_stay_under_the_memory_bound()
    {
        using var server = new RunningServer(new ServerLimits { Memory = 1 });
        Ask(server);
        Assert.True(SpinWait.SpinUntil(() => server.Server.Projects.Count == 0, Long));
        this["a.js"] = "";
        Assert.Contains("loaded", Texts(Ask(server), LogLevel.Console));
    }

    [Fact]
    public void A_second_server_leaves_the_address_to_the_first()
    {
        using var server = new RunningServer();
        using var second = new BuildServer(server.Address, new ServerLimits());
        Assert.False(second.Run());
        Assert.Equal(["Warning no-debugger"], Codes(Ask(server)));
    }

    [Fact]
    public void A_client_that_sends_nonsense_does_no_harm()
    {
        using var server = new RunningServer();
        Ask(server);
        foreach (var content in new byte[][] { [], [255, 255, 255, 127, 255, 255, 255, 255, 255, 255], [0, 0, 0, 0, 1] })
        {
            using var pipe = ServerPipe.TryOpen(server.Address, () => false);
            pipe.Patience = Long;
            pipe.Send(new Frame(FrameKind.Request, content));
            Assert.Equal([FrameKind.Working, FrameKind.Refusal], new[] { pipe.Receive().Kind, pipe.Receive().Kind });
        }
        Assert.Equal(["Warning no-debugger"], Codes(Ask(server)));
    }

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public void Only_its_user_may_open_the_socket()
    {
        Skip.If(OperatingSystem.IsWindows(), "A pipe has an access list there.");
        using var server = new RunningServer();
        Ask(server);
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(server.Address.Pipe) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Theory]
    [InlineData("silent", "does not answer")]
    [InlineData("dead", "ended before")]
    [InlineData("nonsense", "not one of the linter's")]
    [InlineData("damaged", "damaged")]
    [InlineData("mistaken", "not for this request")]
    public async Task A_faulty_server_is_given_up_on(string fault, string reason)
    {
        using var place = new RunningServer(listens: false);
        Directory.CreateDirectory(place.Address.Folder);

        // Without a buffer, Windows fails a write of which the client reads only the start.
        using var fake = new NamedPipeServerStream(
            place.Address.Pipe, PipeDirection.InOut, 1, PipeTransmissionMode.Byte,
            PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly, inBufferSize: 4096, outBufferSize: 4096);
        var client = new ServerClient(place.Address, () => null, () => false) { Patience = fault == "silent" ? TimeSpan.FromSeconds(1) : Long };
        var connecting = fake.WaitForConnectionAsync();
        var asking = Task.Run(() => Assert.Throws<ServerException>(() => client.Ask(Request(), Inputs.Variables.Of(Variables))));
        await connecting;
        Frame.Read(fake.Read);
        if (fault == "dead")
            await fake.DisposeAsync();
        else if (fault == "nonsense")
            await fake.WriteAsync("Unhandled exception"u8.ToArray());
        else if (fault != "silent")
            await fake.WriteAsync(new Frame(FrameKind.Reply, fault == "damaged" ? [1, 2, 3] : new BuildReply { RequestHash = 7 }.ToBytes()).ToBytes());
        Assert.Contains(reason, (await asking).Message);
        Assert.Equal(fault == "silent", File.Exists(place.Address.SilenceMark));
    }

    [Fact]
    public void A_server_that_dies_as_it_starts_is_not_waited_for()
    {
        using var place = new RunningServer(listens: false);
        var failing = OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd", "/c exit 3") : new ProcessStartInfo("sh", ["-c", "exit 3"]);
        var client = new ServerClient(place.Address, () => Process.Start(failing), () => false) { Patience = Long };
        Assert.Contains("exit code 3", Assert.Throws<ServerException>(() => client.Ask(Request(), Inputs.Variables.OfProcess)).Message);
    }

    private BuildReply Ask(RunningServer server) => server.Ask(Request(), Inputs.Variables.Of(Variables));
}
