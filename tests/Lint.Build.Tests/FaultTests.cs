using System.Diagnostics;
using System.Globalization;

namespace Lint.Tests;

[Trait("Category", "Long")]
public sealed class FaultTests : TestProject
{
    public FaultTests()
    {
        Project = "<PropertyGroup><LintUseServer>false</LintUseServer></PropertyGroup>";

        // With STALL set, a rule spins on stall.js until the worker is stopped.
        this["eslint.config.mjs"] = """
            const stall = { create: context => ({ Program() { while (process.env.STALL && context.filename.endsWith("stall.js")); } }) };
            export default [{ plugins: { p: { rules: { stall } } }, rules: { "p/stall": 2, "no-regex-spaces": 2 } }];
            """;
        this["a.js"] = "/a  b/;";
        this["stall.js"] = "";
    }

    [SkippableTheory]
    [InlineData("Lint")]
    [InlineData("LintFix")]
    [InlineData("LintSuppress")]
    public void A_killed_worker_fails_the_build_and_loses_nothing(string target)
    {
        this["eslint-suppressions.json"] = "{\n}";
        using var build = StartStalled(target, out var worker);
        worker.Kill();
        build.Wait().Reports("App.csproj error LINT003");
        Assert.Equal(["/a  b/;", "{\n}"], new[] { this["a.js"], this["eslint-suppressions.json"] });
        Variables.Clear();
        Lint().Reports("a.js(1) error no-regex-spaces");
    }

    [SkippableTheory]
    [InlineData("-TERM")]
    [InlineData("-KILL")]
    public void The_worker_ends_with_the_build(string signal)
    {
        using var build = StartStalled("Lint", out var worker);
        Process.Start("/bin/sh", ["-c", $"kill {signal} {build.Id}"]).WaitForExit();
        build.Wait();
        Assert.True(SpinWait.SpinUntil(() => !IsOurWorker(worker.Id), TimeSpan.FromSeconds(60)));
    }

    [Fact]
    public void A_rule_that_never_ends_is_named_and_the_rest_is_linted()
    {
        Variables["STALL"] = "1";
        var run = Lint("LintPluginTimeout=5");
        Assert.Contains("a.js(1) error no-regex-spaces", run.Diagnostics);
        Assert.Matches("stall.js.*: error LINT0.*p/stall", run.Output);
    }

    [Fact]
    public void Two_configurations_build_at_once_and_damaged_state_is_rebuilt()
    {
        Lint();
        foreach (var file in Directory.GetFiles(PathOf("obj/lint/Debug")))
            File.WriteAllBytes(file, File.ReadAllBytes(file).Take(30).ToArray());
        using var debug = Start("-t:Lint");
        using var release = Start("-t:Lint", "-c", "Release", "-p:NoWarn=no-regex-spaces");
        debug.Wait().Reports("a.js(1) error no-regex-spaces");
        release.Wait().Reports();
    }

    [Fact]
    public void A_broken_config_is_an_error_with_its_line()
    {
        this["eslint.config.mjs"] = "export default [\n{ rules: { 'no-such-rule': 2 } }];";
        Lint().Reports("eslint.config.mjs(2) error LINT002");
    }

    [Fact]
    public void A_missing_runtime_says_what_to_install()
    {
        var host = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var installed = Path.GetFullPath("../../..", System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory());
        Directory.CreateDirectory(PathOf("../bare"));
        File.Copy(Path.Join(installed, host), PathOf($"../bare/{host}"));
        foreach (var library in Directory.GetFiles(Path.Join(installed, "host"), "*", SearchOption.AllDirectories))
            Write($"../bare/{Path.GetRelativePath(installed, library)}", File.ReadAllBytes(library));
        Variables["XDG_STATE_HOME"] = Variables["LOCALAPPDATA"] = PathOf("../no-server-yet");
        Project = $"<PropertyGroup><DOTNET_HOST_PATH>{PathOf($"../bare/{host}")}</DOTNET_HOST_PATH></PropertyGroup>";
        Assert.Contains("version 8 or later", Lint().Reports("App.csproj error LINT015").Output);
    }

    private DotNet StartStalled(string target, out Process worker)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The worker is found through /proc.");
        Variables["STALL"] = "1";
        var build = Start($"-t:{target}", "-p:LintPluginTimeout=280");
        var id = 0;
        Assert.True(SpinWait.SpinUntil(() =>
        {
            Thread.Sleep(100);
            id = Directory.GetDirectories("/proc").Select(path => int.TryParse(Path.GetFileName(path), CultureInfo.InvariantCulture, out var number) ? number : 0).FirstOrDefault(IsOurWorker);
            return id > 0;
        }, TimeSpan.FromMinutes(3)));
        worker = Process.GetProcessById(id);
        return build;
    }

    private bool IsOurWorker(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/cmdline").Contains($"--build-worker\0{Root}", StringComparison.Ordinal);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
