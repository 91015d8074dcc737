using Lint.Protocol;

namespace Lint.Tests;

public sealed class IncrementalTests : BuildFolder
{
    private const string WebProject = "<Project Sdk=\"Microsoft.NET.Sdk.Web\"><ProjectReference Include=\"../lib/Lib.csproj\" /></Project>";
    private const string Solution = "<Solution><Project Path=\"app/App.csproj\" /><Project Path=\"lib/Lib.csproj\" /><Project Path=\"plugin/P.csproj\" /></Solution>";

    private const string PluginConfig = """
        import rule from "../../../rule.mjs";
        export default [{ plugins: { p: { rules: { rule } } }, rules: { "p/rule": 1, "no-undef": process.env.LEVEL ?? "off" } }];
        """;

    private static readonly (string Path, string[] Contents)[] Choices =
    [
        ("wwwroot/js/a.js", ["one();", "two();", "function two() {}", "debugger;", "(", "export const one = 1;"]),
        ("wwwroot/js/b.js", ["function one() {}", "function two() {}", "window.lib = 1;", "lib(one);"]),
        ("wwwroot/js/b.ts", ["function one(): void {}"]),
        ("wwwroot/lib/l.js", ["var lib;", "var two;"]),
        ("Index.cshtml", ["<a onclick='two()'>", "<script src='~/js/b.js' type=module></script>", "<script src='~/js/a.js'></script>"]),
        ("Service.cs", ["class A {}", "class B {}", "class S(IJSRuntime j) { void F() => j.InvokeVoidAsync(\"one\"); }"]),
        ("wwwroot/js/d.js", ["fetch('/Cart/Add'); document.getElementById('sum').focus();", "fetch('/Cart/Drop');"]),
        ("Cart.cs", ["class Cart {}", Cart("Add"), Cart("Drop"), "class Cart { string id = \"sum\"; }"]),
        ("Program.cs", ["app.MapDefaultControllerRoute();"]),
        ("libman.json", ["{ \"libraries\": [{ \"library\": \"two@1\", \"destination\": \"wwwroot/js\", \"files\": [\"b.js\"] }] }"]),
        (".editorconfig", ["[*]\ndotnet_diagnostic.no-undef.severity = error", "[a.js]\ndotnet_diagnostic.no-undef.severity = none"]),
        ("eslint-suppressions.json", ["{ \"wwwroot/js/a.js\": { \"no-undef\": { \"count\": 1 } } }", "{"]),
        ("wwwroot/.eslintrc.json", ["{ \"rules\": { \"no-undef\": 1 } }", "{ \"rules\": { \"no-undef\": 2 } }"]),
        ("wwwroot/js/deep/eslint.config.mjs", [PluginConfig, PluginConfig, "export default [];"]),
        ("wwwroot/js/deep/c.js", ["three();", "one();"]),
        ("rule.mjs", [Rule("'one'"), Rule("process.env.WORD ?? 'unset'"), Rule("fs.readdirSync('words').join()"), Rule("String(fs.existsSync('words'))")]),
        ("words/first.txt", [""]),
        ("words/second.txt", [""]),
        ("App.csproj", [WebProject, "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />"]),
        ("../All.slnx", [Solution, "<Solution />"]),
        ("../lib/Lib.csproj", ["<Project />"]),
        ("../lib/wwwroot/shared.js", ["function one() {}", "function two() {}"]),
        ("../plugin/wwwroot/added.js", ["function two() {}", "function lib() {}"]),
        ("package.json", ["{}", "{ \"eslintCliOptions\": { \"ignorePatterns\": [\"**/b.js\"] } }"]),
    ];

    private static string Cart(string action) => $"class CartController : Controller {{ public void {action}() {{}} }}";

    public IncrementalTests() => this["../plugin/P.csproj"] = "<Project><OutputPath>../app/bin</OutputPath></Project>";

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    [Trait("Category", "Long")]
    public void After_any_edits_an_incremental_build_reports_what_a_clean_one_does(int seed, bool usesServer)
    {
        using var server = new RunningServer(listens: usesServer);
        var random = new Random(seed);
        var (replays, logs) = (0, new HashSet<string>());
        foreach (var (path, contents) in Choices)
            this[path] = contents[0];
        for (var step = 0; step < 100; step++)
        {
            Edit(random, step);
            var request = Request("obj/kept");
            var replayed = Replay(request);
            var reply = replayed ?? (usesServer ? server.Ask(request, Inputs.Variables.Of(Variables)) : InWorker(request));
            Assert.Equal(LogOf(InWorker(Request($"obj/clean{step}"))), LogOf(reply));
            replays += replayed is null ? 0 : 1;
            logs.Add(LogOf(reply));

            // A broken config or suppressions file hides all else, so it is not left for long.
            if (Codes(reply) is ["Error LINT002" or "Error LINT012"] && random.Next(2) == 0)
                (this["rule.mjs"], this["words/first.txt"], this["eslint-suppressions.json"]) = (Rule("fs.readdirSync('words').join()"), "", "{}");
        }
        Assert.InRange(replays, 5, 80);
        Assert.InRange(logs.Count, 10, 100);
    }

    [Fact]
    public void A_new_solution_that_joins_two_projects_is_a_change()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["a.js"] = "added();";
        this["../plugin/wwwroot/added.js"] = "function added() {}";
        Assert.Equal(["Warning no-undef"], Codes(InWorker(Request())));
        this["../unrelated/file.txt"] = "";
        Assert.NotNull(Replay(Request()));

        this["../All.slnx"] = Solution;
        Assert.Null(Replay(Request()));
        Assert.Empty(Codes(InWorker(Request())));
    }

    [Fact]
    public void Editing_CSharp_that_has_no_interop_starts_no_process()
    {
        this["a.js"] = "debugger;";
        this["Service.cs"] = "class A {}";
        InWorker(Request());
        this["Service.cs"] = "class Longer {}";
        Assert.NotNull(Replay(Request()));
    }

    [Fact]
    public void The_detailed_log_names_the_libraries_that_the_items_leave_out()
    {
        this["a.js"] = "";
        var request = Request();
        this["a.min.js"] = this["wwwroot/lib/x/a.js"] = this["wwwroot/lib/x/b.js"] = "";
        Assert.Equal(
            [$"Left out {PathOf("a.min.js")}: it is minified.", $"Left out {PathOf("wwwroot/lib/x")}: it is a library in wwwroot/lib."],
            Texts(InWorker(request), LogLevel.Detail).Where(text => text.StartsWith("Left out", StringComparison.Ordinal)));
    }

    private static string Rule(string message) => $$"""
        import fs from "node:fs";
        let message;
        export default { create: context => ({ Program: node => context.report({ node, message: message ??= {{message}} }) }) };
        """;

    private static string LogOf(BuildReply reply) => string.Join('\n', reply.Entries.Where(entry => entry.Level >= LogLevel.Message)
        .Select(entry => $"{entry.File}({entry.Line},{entry.Column}) {entry.Level} {entry.Code} {entry.Text}"));

    private void Edit(Random random, int step)
    {
        var (path, contents) = Choices[random.Next(Choices.Length)];
        var state = Directory.Exists(PathOf("obj/kept")) ? Directory.GetFiles(PathOf("obj/kept")).Order().ToArray() : [];
        switch (random.Next(13))
        {
            case 10:
                Variables["LEVEL"] = new[] { "off", "warn", "error" }[random.Next(3)];
                break;
            case 11 when !Variables.Remove("WORD"):
                Variables["WORD"] = $"word {step}";
                break;
            case 12 when Directory.Exists(PathOf("words")):
                Directory.Delete(PathOf("words"), recursive: true);
                break;
            case < 2 when File.Exists(PathOf(path)):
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
}
