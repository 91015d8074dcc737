using Lint.Pipeline;
using Lint.Types;
using Lint.Workspace;

namespace Lint.Tests.Types;

[Trait("Needs", "Checker")]
public sealed class IncrementalTypesTests : TestFolder
{
    private const string Sync = "export function save(): void { count(1); }";
    private const string Async = "export async function save(): Promise<void> { count(1); }";

    private static readonly (string Path, string[] Contents)[] Choices =
    [
        ("src/save.ts", [Sync, Async, "export const save = () => load();\ndeclare function load(): Promise<1>;", "export function save() { return count(1); }", "("]),
        ("src/index.ts", ["export * from './save';", "export * from './other';", "export * from 'package';", "export * from './main'; export * from './save';"]),
        ("src/other.ts", [Sync, Async, "import('./save').then(m => { m.save(); });"]),
        ("src/globals.d.ts", ["declare function count(n: 1): void;", "declare function count(n: 1): Promise<void>;", "export {}; declare global { const count: typeof import('./save').save; }"]),
        ("node_modules/package/index.d.ts", ["export function save(): void;", "export function save(): Promise<void>;"]),
        ("tsconfig.json", [Config("es2022"), Config("es2020"), Config("es5"), """{ "compilerOptions": { "lib": ["es2022"] }, "files": ["src/main.ts", "src/alone.ts"] }"""]),
    ];

    public IncrementalTypesTests()
    {
        this["eslint.config.mjs"] = """
            import tseslint from 'typescript-eslint';
            export default [tseslint.configs.base, {
              files: ['**/*.ts'],
              languageOptions: { parserOptions: { projectService: true } },
              rules: { '@typescript-eslint/no-floating-promises': 'error' },
            }];
            """;
        this["src/main.ts"] = "import { save } from './index';\nsave();";
        this["src/alone.ts"] = "export {};\ncount(1);";
        foreach (var (path, contents) in Choices)
            this[path] = contents[0];
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_edit_lints_again_only_the_files_whose_types_it_can_change(bool isWarm)
    {
        using var warm = new Project();
        Assert.Equal((6, ""), Run());
        Assert.Equal((0, ""), Run());

        this["src/save.ts"] = "// Saves.\nexport function save(): void { count(1); count(1); }\n";
        Assert.Equal((1, ""), Run());
        this["src/save.ts"] = Async;
        Assert.Equal((3, "src/main.ts(2)"), Run());
        this["src/index.ts"] = "export * from './other';";
        Assert.Equal((2, ""), Run());
        this["src/new.ts"] = "import { save } from './save';\nsave();";
        Assert.Equal((1, "src/new.ts(2)"), Run());
        this["src/globals.d.ts"] = "declare function count(n: 1): Promise<void>;";
        Assert.Equal((7, "src/alone.ts(2) src/new.ts(2) src/other.ts(1) src/save.ts(1)"), Run());

        (int, string) Run()
        {
            using var cold = new Project();
            var outcome = Lint(isWarm ? warm : cold, cache: true);
            return (outcome.LintedCount, Findings(outcome));
        }
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [Trait("Category", "Long")]
    public void After_any_edits_the_findings_are_those_of_a_clean_run(int seed, bool isWarm)
    {
        using var warm = new Project();
        var (random, seen) = (new Random(seed), new HashSet<string>());
        for (var step = 0; step < 60; step++)
        {
            var (path, contents) = Choices[random.Next(Choices.Length)];
            if (random.Next(8) == 0 && path != "tsconfig.json")
                File.Delete(PathOf(path));
            else
                this[path] = contents[random.Next(contents.Length)];
            using Project cold = new(), clean = new();
            var expected = Findings(Lint(clean, cache: false));
            Assert.Equal(expected, Findings(Lint(isWarm ? warm : cold, cache: true)));
            seen.Add(expected);
        }
        Assert.InRange(seen.Count, 5, 60);
    }

    [Theory]
    [InlineData("export function f(): 1 { return 1; }", "// Why.\nexport  function f(): 1 { g(); return 1; } /* End. */", true)]
    [InlineData("export const f = (): 1 => 1;", "export const f = (): 1 => g();", true)]
    [InlineData("export function f() { return 1; }", "export function f() { return 2; }", false)]
    [InlineData("export function f(): 1 { return 1; }", "/** @deprecated */ export function f(): 1 { return 1; }", false)]
    [InlineData("export function f(): any {}", "export async function f(): any {}", false)]
    [InlineData("export const f = () => { return 1 };", "export const f = () => { return\n1 };", false)]
    public void A_shape_leaves_out_what_other_files_cannot_see(string before, string after, bool isSame) =>
        Assert.Equal(isSame, FileShape.Of("/a.ts", before, null).Hash == FileShape.Of("/a.ts", after, null).Hash);

    private static string Config(string library) => $$"""{ "compilerOptions": { "lib": ["{{library}}"], "module": "preserve" }, "include": ["src"] }""";

    private LintOutcome Lint(Project project, bool cache)
    {
        var options = new LintOptions { WorkingDirectory = Root, TypeScriptPath = TestChecker.Program, Cache = cache, Concurrency = 1 };
        return LintPipeline.RunAsync(project, new LintRequest(new LintSubject.Patterns(["src"]), options)).GetAwaiter().GetResult();
    }

    private string Findings(LintOutcome outcome) =>
        string.Join(' ', outcome.Results.SelectMany(result => result.Messages.Select(message => $"{Relative(result.FilePath)}({message.Line})")));
}
