using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Lint.Inputs;
using Lint.NodeHost;

namespace Lint.Tests;

[Collection(Node.Packages)]
[Trait("Category", "Long")]
public sealed class NodeHostTests : IDisposable
{
    private const string Renaming = """
        Identifier: node => node.name === "old" && context.report({ node, message: "Old.", fix: fixer => fixer.replaceText(node, "fresh") })
        """;

    private readonly ConcurrentQueue<string> log = new();
    private string root;

    public void Dispose()
    {
        if (root is not null)
            Directory.Delete(root, recursive: true);
    }

    [SkippableTheory]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(10)]
    public async Task Both_sides_make_one_report(int eslint)
    {
        using var linter = Start($"{Renaming}, Program: node => context.sourceCode.markVariableAsUsed('kept', node)", eslint);
        var result = await linter.LintTextAsync(
            """
            const kept = 1, lost = 2;
            old; // eslint-disable-line p/rule, semi
            /* eslint p/rule: 1, no-debugger: 2 */ debugger; old;
            """,
            "a.js");
        Assert.Equal(["1 no-unused-vars Error", "2 LINT007 Warning", "3 no-debugger Error", "3 p/rule Warning"], Findings(result));
        Assert.Equal("p/rule", Assert.Single(result.SuppressedMessages).RuleId);
    }

    [SkippableFact]
    public async Task Fixes_and_times_cover_both_sides()
    {
        using var linter = Start(Renaming, change: options => options with { Fix = FixTypes.All, Stats = true });
        var result = await linter.LintTextAsync("\uFEFF'😀';old\nold", "a.js");
        Assert.Equal("\uFEFF'😀';fresh;\nfresh;", result.Output);
        Assert.Contains("p/rule", result.Stats.Passes[0].Rules.Keys);
    }

    [SkippableFact]
    public async Task The_process_stays_warm_until_something_that_it_read_changes()
    {
        using var linter = Start("Program: node => context.report({ node, message: `${process.pid} ${word} ${read()}` })", head: """
            import fs from "node:fs";
            import word from "./word.mjs";
            const read = () => fs.existsSync("data.txt") ? fs.readFileSync("data.txt", "utf8") : "none";
            """);
        Write("word.mjs", "export default 'first';");
        var first = await Said();
        Assert.Equal(first, await Said());

        Write("data.txt", "some");
        Assert.Equal(["first", "some"], (await Said())[1..]);
        Write("word.mjs", "export default 'second';");
        Assert.Equal(["second", "some"], (await Said())[1..]);
        AssertGone(first[0]);

        async Task<string[]> Said() => (await linter.LintTextAsync("", "a.js")).Messages.Single().Message.Split(' ');
    }

    [SkippableFact]
    public async Task What_a_worker_reads_counts_too()
    {
        using var linter = Start("Program: node => context.report({ node, message: word })", head: """
            import { Worker } from "node:worker_threads";
            const word = await new Promise(resolve => new Worker("./worker.cjs").on("message", resolve));
            """);
        Write("worker.cjs", "require('worker_threads').parentPort.postMessage(require('fs').readFileSync('data.txt', 'utf8'));");
        foreach (var word in new[] { "first", "another" })
        {
            Write("data.txt", word);
            Assert.Equal(word, (await linter.LintTextAsync("", "a.js")).Messages.Single().Message);
        }
    }

    [SkippableTheory]
    [InlineData("null.a", "Rule 'p/rule' failed")]
    [InlineData("process.exit(3)", "ended with code 3")]
    [InlineData("for (;;);", "time limit")]
    [InlineData("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0)", "time limit")]
    public async Task A_fault_is_named_and_leaves_no_process(string fault, string said)
    {
        var timeout = TimeSpan.FromSeconds(said == "time limit" ? 6 : 120);
        using (var linter = Start($"DebuggerStatement() {{ console.error(process.pid); {fault} }}", change: options => options with { PluginTimeout = timeout }))
        {
            var result = await linter.LintTextAsync("debugger", "a.js");
            Assert.Equal(["LINT005", "semi"], result.Messages.Select(message => message.Code));
            Assert.Contains(said, result.Messages[0].Message);
            Assert.Empty((await linter.LintTextAsync("", "a.js")).Messages);
        }
        AssertGone(log.First());
    }

    [SkippableFact]
    public async Task A_missing_ESLint_is_named()
    {
        using var linter = Start("", eslint: null);
        var error = await Assert.ThrowsAsync<LintException>(() => linter.LintTextAsync("", "a.js"));
        Assert.Contains("ESLint is not installed", error.Message);
    }

    [Fact]
    public void A_missing_Node_is_named()
    {
        var host = new TrackedHost(new Caller { Variables = Variables.Of(new Dictionary<string, string>()) });
        Assert.Contains("Node.js is not on the PATH", Assert.Throws<NodeFailure>(() => new NodeProcess(host)).Message);
    }

    private static IEnumerable<string> Findings(LintResult result) =>
        result.Messages.Select(message => $"{message.Line} {message.Code} {message.Severity}");

    private static void AssertGone(string id) =>
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture)));

    private void Write(string name, string text) => File.WriteAllText(Path.Join(root, name), text);

    private Linter Start(string listeners, int? eslint = 10, string head = "", Func<LintOptions, LintOptions> change = null)
    {
        var installed = Node.Run("install.mjs", $"{eslint ?? 10}").Trim();
        root = Directory.CreateDirectory(Path.Join(eslint is null ? Path.GetTempPath() : installed, $"host-{Guid.NewGuid():N}")).FullName;
        Write("eslint.config.mjs", $$"""
            {{head}}
            const rule = { meta: { fixable: "code" }, create: context => ({ {{listeners}} }) };
            export default [{
              plugins: { p: { rules: { rule } } },
              linterOptions: { reportUnusedDisableDirectives: 1 },
              rules: { "p/rule": 2, semi: 2, "no-unused-vars": 2 },
            }];
            """);
        var options = new LintOptions { WorkingDirectory = root, PluginHost = PluginHost.Node, Log = log.Enqueue };
        return new Linter(change?.Invoke(options) ?? options);
    }
}
