using System.Diagnostics;
using System.Text;
using Lint.Configuration;
using Lint.Reporting;
using Lint.Syntax;
using Lint.Text;
using Lint.Types;
using Lint.Types.Protocol;

namespace Lint.Tests.Types;

/// <summary>Lints real folders, with checkers that work and ones that do not.</summary>
[Trait("Needs", "Checker")]
public sealed class TypedLintTests : IDisposable
{
    private const string Floating = "@typescript-eslint/no-floating-promises";
    private const string Version = $"[ \"$1\" = --version ] && echo 'Version {CheckerRelease.Version}' && exit";

    private readonly string root = Directory.CreateTempSubdirectory("lint-").FullName;

    public TypedLintTests()
    {
        Configure("projectService: true");
        Write("tsconfig.json", """{ "compilerOptions": { "lib": ["es2022"] }, "include": ["src"] }""");
        Write("src/save.ts", "export async function save() {}");
        Write("src/main.ts",
            $"import {{ save }} from './save';\nlet a = save();\nsave();\nsave(); // eslint-disable-line {Floating}\n");
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("projectService: true")]
    [InlineData("project: true")]
    [InlineData("project: ['./other/tsconfig.json', './tsconfig.json']")]
    [InlineData("project: '..', tsconfigRootDir: import.meta.dirname + '/other'")]
    public async Task The_tsconfig_is_found(string parserOptions)
    {
        Configure(parserOptions);
        Write("other/tsconfig.json", "{}");
        Write("other/other.ts", "");

        var result = await LintMain(TestChecker.Program);

        Assert.Equal(["2 prefer-const", $"3 {Floating}"], Findings(result));
        Assert.Empty(result.SkippedRules);
    }

    [Theory]
    [InlineData("text", true)]
    [InlineData("text.trim()", false)]
    public async Task A_processor_that_passes_the_whole_file_on_keeps_its_types(string block, bool hasTypes)
    {
        Configure(
            "projectService: true", $"processor: {{ preprocess: text => [{block}], postprocess: all => all.flat() }},");

        Assert.Equal(hasTypes, Findings(await LintMain(TestChecker.Program)).Contains($"3 {Floating}"));
    }

    [Fact]
    public async Task Version_7_has_no_throw_literal_and_checks_less()
    {
        Write("node_modules/typescript-eslint/package.json", """{ "version": "7.18.0" }""");
        Write("tsconfig.json", """{ "compilerOptions": { "strict": true, "lib": ["es2022"] } }""");
        string[] names = ["no-throw-literal", "no-base-to-string", "await-thenable", "prefer-nullish-coalescing"];
        Write("src/main.ts", $$"""
            /* eslint {{string.Join(", ", names.Select(name => $"@typescript-eslint/{name}: 2"))}} */
            declare const name: string | null;
            export const spared = [String({}), Promise.all([1]), name ? name : ''];
            export const found = `${{"{{}}"}}`;
            throw name || '';
            """);

        var found =
            Findings(await LintMain(TestChecker.Program)).Select(line => line.Replace("@typescript-eslint/", ""));

        Assert.Equal(["4 no-base-to-string", "5 no-throw-literal", "5 prefer-nullish-coalescing"], found);

        // Without null checks there is a notice too, which has no place in the code.
        Write("tsconfig.json", """{ "compilerOptions": { "lib": ["es2022"] } }""");
        Assert.Contains("0 @typescript-eslint/prefer-nullish-coalescing", Findings(await LintMain(TestChecker.Program)));
    }

    [Fact]
    public async Task A_config_that_asks_for_no_types_is_told_so()
    {
        Configure("");

        AssertSkipped(await LintMain(TestChecker.Program), "set 'parserOptions.projectService'");
    }

    [Theory]
    [InlineData("project: 'missing.json'", "missing.json'. Correct 'parserOptions.project'")]
    [InlineData("project: 'other'", "Add it to a tsconfig.json")]
    public async Task A_file_without_a_project_is_told_so(string parserOptions, string advice)
    {
        Configure(parserOptions);
        Write("other/tsconfig.json", "{}");

        var message = Assert.Single((await LintMain(TestChecker.Program)).Messages);

        Assert.True(message.IsFatal);
        Assert.Contains(advice, message.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("missing", "There is no file")]
    [InlineData("tsconfig.json", "cannot be started")]
    public async Task Without_a_checker_the_other_rules_run(string? path, string advice) =>
        AssertSkipped(await LintMain(path), advice);

    [SkippableTheory]
    [Trait("Needs", "Unix")]
    [InlineData("echo 'Version 5.9.3'", "is version 5.9.3")]
    [InlineData($"{Version}; echo 'out of memory' >&2; exit 2", "ended with code 2 (out of memory)")]
    [InlineData($"{Version}; echo nonsense; exec cat", "its answer cannot be read")]
    public async Task A_checker_that_fails_is_reported_once(string script, string problem) =>
        AssertSkipped(await LintMain(FakeChecker(script)), problem);

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public void A_checker_that_hangs_is_ended()
    {
        using var service = HangingService(TimeSpan.FromSeconds(2));

        var failure = Assert.Throws<CheckerFailedException>(() => OpenMain(service, CancellationToken.None));

        Assert.Contains("no answer in 2 seconds", failure.Message, StringComparison.Ordinal);
        AssertEnded();
    }

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public async Task Cancelling_ends_a_checker_that_is_busy()
    {
        using var service = HangingService(TimeSpan.FromMinutes(1));
        using var cancellation = new CancellationTokenSource();
        var opening = Task.Run(() => OpenMain(service, cancellation.Token));
        SpinWait.SpinUntil(() => opening.IsCompleted
            || new FileInfo(Path.Join(root, "pid")) is { Exists: true, Length: > 0 });

        await cancellation.CancelAsync();

        await Assert.ThrowsAsync<OperationCanceledException>(() => opening);
        AssertEnded();
    }

    [Fact]
    public async Task The_checker_sees_each_pass_of_fixing()
    {
        var result = await LintMain(TestChecker.Program, FixTypes.All);

        Assert.Contains("const a", result.Output, StringComparison.Ordinal);
        Assert.Equal([$"3 {Floating}"], Findings(result));
    }

    [Theory]
    [InlineData("src/main.ts")]
    [InlineData("src/unsaved.ts")]
    public async Task The_checker_sees_text_that_is_not_on_disk(string path)
    {
        using var linter = new Linter(new() { WorkingDirectory = root, TypeScriptPath = TestChecker.Program });

        var result = await linter.LintTextAsync("\uFEFFimport { save } from './save';\nsave();", path);

        Assert.DoesNotContain(result.Messages, message => message.IsFatal);
        Assert.Equal([$"2 {Floating}"], Findings(result));
    }

    [Fact]
    public async Task A_change_in_an_imported_file_changes_the_findings()
    {
        using var linter = new Linter(new() { WorkingDirectory = root, TypeScriptPath = TestChecker.Program });
        Assert.Contains($"3 {Floating}", Findings((await linter.LintFilesAsync(["src/main.ts"]))[0]));

        File.WriteAllText(Path.Join(root, "src/save.ts"), "export function save() {}", Encoding.Unicode);

        Assert.Equal(["2 prefer-const", "4 LINT007"], Findings((await linter.LintFilesAsync(["src/main.ts"]))[0]));
    }

    [Theory]
    [InlineData(@"C:\Shop\a.ts", "C:/Shop/a.ts")]
    [InlineData(@"\\?\C:\Shop\a.ts", "C:/Shop/a.ts")]
    [InlineData(@"\\?\UNC\server\share\a.ts", "//server/share/a.ts")]
    public void Windows_paths_take_the_checkers_form(string path, string expected) =>
        Assert.Equal(expected, CheckerPaths.FromWindows(path));

    private static IEnumerable<string> Findings(LintResult result) =>
        result.Messages.Select(message => $"{message.Line} {message.Code}");

    private static void AssertSkipped(LintResult result, string advice)
    {
        Assert.Equal(["2 prefer-const"], Findings(result));
        Assert.Equal([Floating], result.SkippedRules);
        Assert.Contains(advice, Assert.Single(Report.RunWarnings([result])).Message, StringComparison.Ordinal);
    }

    private void AssertEnded()
    {
        var id = int.Parse(File.ReadAllText(Path.Join(root, "pid")), provider: null);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(id));
    }

    private TypeService HangingService(TimeSpan timeout)
    {
        var checker = FakeChecker($"{Version}; head -c 1 > /dev/null; echo $$ > '{root}/pid'; exec sleep 600");
        return new(new(root) { TypeScriptPath = checker, Timeout = timeout },
            new TrackedTypeHost(new Inputs.TrackedHost(new Inputs.Caller())));
    }

    private string FakeChecker(string script)
    {
        Skip.If(OperatingSystem.IsWindows(), "The fake checker is a shell script.");
        var path = Write("tsc", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return path;
    }

    private static FileTypes OpenMain(TypeService service, CancellationToken cancellation) =>
        service.Open("src/main.ts", Parser.Parse(new SourceText(""), new()), TestChecker.ProjectService, cancellation);

    private async Task<LintResult> LintMain(string checker, FixTypes fix = FixTypes.None)
    {
        using var linter = new Linter(new() { WorkingDirectory = root, TypeScriptPath = checker, Fix = fix });
        return Assert.Single(await linter.LintFilesAsync(["src/main.ts"]));
    }

    private void Configure(string parserOptions, string more = "") => Write("eslint.config.mjs", $$"""
        import tseslint from 'typescript-eslint';
        export default [tseslint.configs.base, {
          files: ['**/*.ts'], {{more}}
          languageOptions: { parserOptions: { {{parserOptions}} } },
          rules: { 'prefer-const': 'error', '{{Floating}}': 'error' },
        }];
        """);

    private string Write(string path, string text)
    {
        var fullPath = Path.GetFullPath(path, root);
        Directory.CreateDirectory(Path.GetDirectoryName(fullPath));
        File.WriteAllText(fullPath, text);
        return fullPath;
    }
}
