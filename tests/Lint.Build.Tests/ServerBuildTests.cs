using System.Diagnostics;
using System.Globalization;

namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class ServerBuildTests : TestProject
{
    public ServerBuildTests()
    {
        // A server of this test's own, which ends when the folder is deleted.
        Variables["XDG_STATE_HOME"] = PathOf("../state");
        if (OperatingSystem.IsWindows())
            Variables["LOCALAPPDATA"] = PathOf("../state");
        this["eslint.config.mjs"] = """
            const stall = { create: () => ({ Program() { while (process.env.STALL); } }) };
            export default [{ plugins: { p: { rules: { stall } } }, rules: { "p/stall": 2, "no-regex-spaces": 1 } }];
            """;
        this["a.js"] = "/a  b/;";
    }

    private string[] ProcessIdFiles => Directory.Exists(PathOf("../state")) ? Directory.GetFiles(PathOf("../state"), "*.pid", SearchOption.AllDirectories) : [];

    [Fact]
    public void Builds_share_a_server_that_holds_nothing_of_the_project_until_it_is_stopped()
    {
        Assert.False(Lint().Reports("a.js(1) warning no-regex-spaces").UsedWorker);
        using var server = Server();
        Assert.DoesNotContain("the server", Lint().Reports("a.js(1) warning no-regex-spaces").Output);
        this["a.js"] = "\n/a  b/;";
        Assert.False(Lint().Reports("a.js(2) warning no-regex-spaces").UsedWorker);
        Assert.Equal(server.Id, Server().Id);

        if (OperatingSystem.IsLinux())
        {
            var held = Directory.GetFileSystemEntries($"/proc/{server.Id}/fd").Append($"/proc/{server.Id}/cwd").Select(link => new FileInfo(link).LinkTarget);
            Assert.DoesNotContain(held, target => target?.StartsWith(Root, StringComparison.Ordinal) == true);
        }
        Directory.Move(Root, Root + "-moved");
        Directory.Move(Root + "-moved", Root);

        Assert.Contains("the server has been stopped", Target("LintShutdownServer").Reports().Output);
        Assert.Empty(ProcessIdFiles);
        Assert.Contains("no server is running", Target("LintShutdownServer").Reports().Output);
    }

    [Theory]
    [InlineData("-p:LintUseServer=false")]
    [InlineData("-p:UseSharedCompilation=false")]
    [InlineData("--disable-build-servers")]
    public void It_can_be_turned_off(string flag)
    {
        Assert.True(Build("-t:Lint", flag).Reports("a.js(1) warning no-regex-spaces").UsedWorker);
        Assert.Empty(ProcessIdFiles);
    }

    [Fact]
    public void Killing_it_at_any_moment_loses_nothing()
    {
        var random = new Random(1);
        var names = Enumerable.Range(0, 300).Select(number => $"js/{number}.js").ToList();
        Lint();
        for (var round = 0; round < 3; round++)
        {
            // The same text as in the last round would be replayed, and start no server.
            var text = $"/a  b/; // {round}";
            names.ForEach(name => this[name] = text);
            Lint("NoWarn=no-regex-spaces").Reports();
            using var server = Server();
            using var build = Start("-t:LintFix");

            // The first round kills it before the request, and the others while it writes.
            var watched = names[random.Next(names.Count)];
            Assert.True(round == 0 || SpinWait.SpinUntil(() => new FileInfo(PathOf(watched)).Length != text.Length, TimeSpan.FromMinutes(3)));
            server.Kill();
            build.Wait().Reports();
            Assert.All(names, name => Assert.Equal($"/a {{2}}b/; // {round}", this[name]));
        }
    }

    [SkippableFact]
    public void A_server_that_hangs_is_passed_over_and_can_still_be_stopped()
    {
        Skip.If(OperatingSystem.IsWindows(), "It is frozen with a signal.");
        Lint();
        using var server = Server();
        Process.Start("/bin/sh", ["-c", $"kill -STOP {server.Id}"]).WaitForExit();
        this["a.js"] = "\n/a  b/;";
        Assert.Contains("the server could not be used: it does not answer", Lint().Reports("a.js(2) warning no-regex-spaces").Output);
        Target("LintShutdownServer").Reports();
        this["a.js"] = "";
        Assert.DoesNotContain("ended before", Lint().Reports().Output);
        Assert.NotEqual(server.Id, Server().Id);
    }

    [SkippableFact]
    public void Cancelling_the_build_cancels_its_request_and_keeps_the_server()
    {
        Skip.If(OperatingSystem.IsWindows(), "It is cancelled with a signal.");
        Lint();
        using var server = Server();
        Variables["STALL"] = "1";
        var workBefore = server.TotalProcessorTime;
        using var build = Start("-t:Lint", "-p:LintPluginTimeout=3600");
        Assert.True(SpinWait.SpinUntil(() => Server().TotalProcessorTime > workBefore + TimeSpan.FromSeconds(3), TimeSpan.FromMinutes(3)));
        Process.Start("/bin/sh", ["-c", $"kill -TERM {build.Id}"]).WaitForExit();
        Assert.Equal(0, build.Wait().LinterRuns);

        Variables.Remove("STALL");
        Assert.False(Lint("LintPluginTimeout=3600").Reports("a.js(1) warning no-regex-spaces").UsedWorker);
        Assert.Equal(server.Id, Server().Id);
    }

    /// <summary>On a busy machine a build may do without a server that is still starting, so this waits for it.</summary>
    private Process Server()
    {
        Process server = null;
        Assert.True(SpinWait.SpinUntil(() => (server = FindServer()) is not null, TimeSpan.FromMinutes(1)));
        return server;
    }

    private Process FindServer()
    {
        try
        {
            var id = File.ReadAllText(ProcessIdFiles.Single());
            return Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
        }
        catch (Exception e) when (e is ArgumentException or FormatException or IOException or InvalidOperationException)
        {
            return null;
        }
    }
}
