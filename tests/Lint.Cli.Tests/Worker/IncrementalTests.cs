using Lint.Cli;
using Lint.Inputs;
using Lint.Protocol;

namespace Lint.Tests;

public sealed class IncrementalTests : TestFolder
{
    private static readonly (string Path, string[] Contents)[] Choices =
    [
        ("wwwroot/js/a.js", ["one();", "two();", "function two() {}", "debugger;", "(", "export const one = 1;"]),
        ("wwwroot/js/b.js", ["function one() {}", "function two() {}", "window.lib = 1;", "lib(one);"]),
        ("wwwroot/js/b.ts", ["function one(): void {}"]),
        ("wwwroot/lib/l.js", ["var lib;", "var two;"]),
        ("Index.cshtml", ["<a onclick='two()'>", "<script src='~/js/b.js' type=module></script>", "<script src='~/js/a.js'></script>"]),
        ("Service.cs", ["class A {}", "class B {}", "class S(IJSRuntime j) { void F() => j.InvokeVoidAsync(\"one\"); }"]),
        ("libman.json", ["{ \"libraries\": [{ \"library\": \"two@1\", \"destination\": \"wwwroot/js\", \"files\": [\"b.js\"] }] }"]),
        (".editorconfig", ["[*]\ndotnet_diagnostic.no-undef.severity = error", "[a.js]\ndotnet_diagnostic.no-undef.severity = none"]),
        ("eslint-suppressions.json", ["{ \"wwwroot/js/a.js\": { \"no-undef\": { \"count\": 1 } } }", "{"]),
        ("wwwroot/.eslintrc.json", ["{ \"rules\": { \"no-undef\": 1 } }", "{ \"rules\": { \"no-undef\": 2 } }"]),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_edits_an_incremental_build_reports_what_a_clean_one_does(int seed)
    {
        var random = new Random(seed);
        var replays = 0;
        for (var step = 0; step < 120; step++)
        {
            Edit(random, step);
            var (incremental, wasReplayed) = Build("obj/kept");
            Assert.Equal(Build($"obj/clean{step}").Log, incremental);
            replays += wasReplayed ? 1 : 0;
        }
        Assert.InRange(replays, 5, 100);
    }

    [Fact]
    public void Editing_CSharp_that_has_no_interop_starts_no_process()
    {
        this["a.js"] = "debugger;";
        this["Service.cs"] = "class A {}";
        Build("obj");
        this["Service.cs"] = "class Longer {}";
        Assert.True(Build("obj").WasReplayed);
    }

    [Fact]
    public void The_detailed_log_names_the_libraries_that_the_items_leave_out()
    {
        this["a.js"] = this["a.min.js"] = this["wwwroot/lib/x/a.js"] = this["wwwroot/lib/x/b.js"] = "";
        var request = new BuildRequest { Settings = { ["ProjectDirectory"] = Root, ["StateDirectory"] = PathOf("obj"), ["Action"] = "Lint" }, DefaultFiles = { PathOf("a.js") } };
        Assert.Equal(
            [$"Left out {PathOf("a.min.js")}: it is minified.", $"Left out {PathOf("wwwroot/lib/x")}: it is a library in wwwroot/lib."],
            new ProjectLint(request).Run().Entries.Select(entry => entry.Text).Where(text => text.StartsWith("Left out", StringComparison.Ordinal)));
    }

    private void Edit(Random random, int step)
    {
        var (path, contents) = Choices[random.Next(Choices.Length)];
        var state = Directory.Exists(PathOf("obj/kept")) ? Directory.GetFiles(PathOf("obj/kept")).Order().ToArray() : [];
        switch (random.Next(10))
        {
            case < 3 when File.Exists(PathOf(path)):
                File.Delete(PathOf(path));
                break;
            case 3 when state.Length > 0:
                var damaged = state[random.Next(state.Length)];
                var bytes = File.ReadAllBytes(damaged).Select((value, index) => index == 40 ? (byte)~value : value).ToArray();
                File.WriteAllBytes(damaged, random.Next(2) == 0 ? bytes : bytes[..(bytes.Length / 2)]);
                break;
            case < 8:
                // An older file put back, as a checkout or a restore from backup may.
                this[path] = contents[random.Next(contents.Length)];
                File.SetLastWriteTimeUtc(PathOf(path), new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddDays(-step));
                break;
            default:
                this[path] = contents[random.Next(contents.Length)];
                break;
        }
    }

    /// <summary>Does what the task does, in this process.</summary>
    private (List<string> Log, bool WasReplayed) Build(string state)
    {
        var request = new BuildRequest { Settings = { ["ProjectDirectory"] = Root, ["StateDirectory"] = PathOf(state), ["Action"] = "Lint" } };
        request.DefaultFiles.AddRange(Directory.GetFiles(Root, "*", SearchOption.AllDirectories).Where(path => FileKinds.Is(path, FileKinds.Scripts + FileKinds.Markup)).Order());
        var file = PathOf($"{state}/diagnostics.bin");
        var isCurrent = BuildReply.Read(file) is { } stored && stored.FindChange(request) is null;
        if (!isCurrent)
            BuildWorker.Answer(request);
        var entries = BuildReply.Read(file).Entries.Where(entry => entry.Level >= LogLevel.Message);
        return ([.. entries.Select(entry => $"{entry.File}({entry.Line},{entry.Column}) {entry.Level} {entry.Code} {entry.Text}")], isCurrent);
    }
}
