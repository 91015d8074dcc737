using Lint.Reporting;
using Lint.Types;
using Lint.Types.Protocol;

namespace Lint.Tests.Types;

[Trait("Needs", "Checker")]
public sealed class ProjectTests : TestFolder
{
    private const string Floating = "@typescript-eslint/no-floating-promises";
    private const string Reference = "<PackageReference Include=\"Microsoft.TypeScript.MSBuild\"";

    public ProjectTests()
    {
        this["tsconfig.json"] = "{}";
        this["a.ts"] = "fetch('a');";
    }

    [Theory]
    [InlineData("{\n\"include\": [\"a.ts\"]\n\"files\": [] }", 3, "is not JSON")]
    [InlineData("{\n\"include\": \"src\" }", 2, "'include'")]
    [InlineData("{\n\"extends\": \"./missing\" }", 2, "not found")]
    [InlineData("{\n\n\"extends\": \"./tsconfig.json\" }", 3, "extends itself")]
    [InlineData("{\n\"references\": [\"lib\"] }", 2, "'references'")]
    [InlineData("{ \"compilerOptions\": {\n\"target\": \"es7\" } }", 2, "'target'")]
    public async Task A_malformed_tsconfig_is_an_error_at_its_line(string text, int line, string problem)
    {
        Configure();
        this["tsconfig.json"] = text;

        var error = await Assert.ThrowsAsync<LintException>(() => Lint());

        Assert.Equal((PathOf("tsconfig.json"), line), (error.FilePath, error.Line));
        Assert.Contains(problem, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("other.json", "{}", "5.9")]
    [InlineData("node_modules/typescript/package.json", """{ "version": "6.0.2" }""", "6.0")]
    [InlineData("package.json", """{ "devDependencies": { "typescript": "~4.3.5" } }""", "4.3")]
    [InlineData("package.json", """{ "dependencies": { "typescript": "^5.2.0" } }""", "5.9")]
    [InlineData("package.json", """{ "dependencies": { "typescript": "npm:@typescript/typescript6@6.0" } }""", "6.0")]
    [InlineData("App.csproj", $"<!-- {Reference} Version=\"4.0.1\" /> -->{Reference} Version=\"7.0.1\" />", "7.0")]
    [InlineData("App.csproj", $"{Reference}>\r\n<Version>5.3.3</Version></PackageReference>", "5.3")]
    [InlineData("packages.config", """<package id="Microsoft.TypeScript.MSBuild" version="4.9.5" />""", "4.9")]
    [InlineData("tsconfig.json", """{ "compilerOptions": { "ignoreDeprecations": "6.0" } }""", "6.0")]
    [InlineData("tsconfig.json", """{ "compilerOptions": { "keyofStringsOnly": true } }""", "5.4")]
    public void The_version_of_TypeScript_is_the_projects(string path, string text, string expected)
    {
        var host = new MemoryHost();
        host.Add(PathOf("tsconfig.json"), "{}");
        host.Add(PathOf(path), text);

        var version = new TypeScriptVersions(Root, host).Of(new TsconfigReader(host).Read(PathOf("tsconfig.json")));

        Assert.Equal(expected, version.ToString());
    }

    [Theory]
    [InlineData("5.9.3", 1)]
    [InlineData("6.0.2", 0)]
    public async Task Strict_is_the_default_from_version_6(string version, int findings)
    {
        Configure();
        this["package.json"] = $$"""{ "devDependencies": { "typescript": "{{version}}" } }""";
        this["a.ts"] = "declare function loose(): null extends string ? Promise<void> : void; loose();";

        Assert.Equal(findings, Assert.Single(await Lint()).Messages.Count);
    }

    [Theory]
    [InlineData("\"keyofStringsOnly\": true", "", "'keyofStringsOnly'")]
    [InlineData("", "import * as save from 'save'; save();", "'esModuleInterop'")]
    public async Task An_option_without_an_equivalent_is_named(string option, string code, string name)
    {
        Configure();
        this["tsconfig.json"] = $$"""{ "compilerOptions": { {{option}} } }""";
        this["a.ts"] = code + "fetch('a');";

        var results = await Lint();

        Assert.Equal(Floating, Assert.Single(results[0].Messages).Code);
        Assert.Empty(results[0].SkippedRules);
        Assert.Contains(name, Assert.Single(Report.RunWarnings(results)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Files_past_the_limit_of_the_default_project_are_refused()
    {
        Configure($"{{ allowDefaultProject: ['*.js'], {TsconfigChoice.LimitOption}: 2 }}");
        this["b.js"] = this["c.js"] = this["d.js"] = "";

        var message = Assert.Single((await Lint("*.js")).SelectMany(result => result.Messages));

        Assert.Contains("More than 2 files", message.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Without_a_config_a_checker_serves_the_files_that_a_tsconfig_covers()
    {
        this["tsconfig.json"] = """{ "files": ["a.ts"] }""";
        this["b.ts"] = this["c.js"] = "fetch('a');";

        var results = await Lint();

        var message = Assert.Single(results.SelectMany(result => result.Messages));
        Assert.Equal((Floating, LintSeverity.Warning), (message.Code, message.Severity));
        Assert.Empty(Report.RunWarnings(results));
    }

    [Fact]
    public async Task Without_a_config_or_the_package_nothing_is_said()
    {
        using var linter = new Linter(new() { WorkingDirectory = Root });

        var results = await linter.LintFilesAsync(["."]);

        Assert.Empty(Assert.Single(results).Messages);
        Assert.Empty(Report.RunWarnings(results));
    }

    [Theory]
    [InlineData("rules: { 'own/typed': 2 }, plugins: { own: { rules: { typed } } }", "a.ts", "own/typed")]
    [InlineData($"rules: {{ '{Floating}': 2 }}, processor", "a.svelte", Floating)]
    [InlineData($"rules: {{ '{Floating}': 2 }}, languageOptions: {{ parser }}", "a.vue", Floating)]
    public async Task What_cannot_have_types_is_named_as_skipped(string entry, string file, string rule)
    {
        this[file] = "fetch('a');";
        this["eslint.config.mjs"] = $$"""
            import tseslint from 'typescript-eslint';
            const typed = { create: ({ sourceCode }) => ({ Program: sourceCode.parserServices.getTypeAtLocation }) };
            const processor = { preprocess: text => [text], postprocess: lists => lists.flat() };
            const parser = { parseForESLint: (text, options) => tseslint.parser.parseForESLint(text, options) };
            export default [
              tseslint.configs.base,
              { languageOptions: { parserOptions: { projectService: true } } },
              { files: ['{{file}}'], {{entry}} },
            ];
            """;

        var results = await Lint(file);

        Assert.Empty(results[0].Messages);
        Assert.Contains(rule, Assert.Single(Report.RunWarnings(results)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_checker_is_looked_for_in_order()
    {
        var host = new MemoryHost();
        var inPackage =
            Path.Join("typescript", CheckerRelease.Version, CheckerRelease.Platform, CheckerRelease.ProgramPath);
        var restored = PathOf(Path.Join("cache", "lint.typescript", "1.0.0", inPackage));
        var npm = PathOf(Path.Join("..", "node_modules", CheckerRelease.PackageName));
        CheckerLocator Locator(string? named = null) => new(new(Root) { TypeScriptPath = named }, host);
        Assert.Null(Locator().Find());
        Assert.Contains("dotnet add package Lint.TypeScript", Locator().Advice, StringComparison.Ordinal);

        host.Add(restored, "");
        host.Add(PathOf("obj/project.assets.json"), $$"""
            { "libraries": { "Lint.TypeScript/1.0.0": {} },
              "packageFolders": { "{{PathOf("cache").Replace(@"\", @"\\")}}": {} } }
            """);
        Assert.Equal(restored, Locator().Find());
        Assert.True(Locator().IsAdded);

        host.Add(Path.Join(npm, CheckerRelease.ProgramPath), "");
        host.Add(Path.Join(npm, "package.json"), """{ "version": "7.0.1" }""");
        Assert.Equal(restored, Locator().Find());
        host.Add(Path.Join(npm, "package.json"), $$"""{ "version": "{{CheckerRelease.Version}}" }""");
        Assert.Equal(Path.Join(npm, CheckerRelease.ProgramPath), Locator().Find());

        Assert.Equal(restored, Locator("cache/lint.typescript/1.0.0").Find());
        Assert.Equal(restored, Locator(Path.GetDirectoryName(restored)).Find());
    }

    private void Configure(string projectService = "true") => this["eslint.config.mjs"] = $$"""
        import tseslint from 'typescript-eslint';
        export default [{ ignores: ['*.mjs'] }, tseslint.configs.base, {
          files: ['**/*.{ts,js}'],
          languageOptions: { parserOptions: { projectService: {{projectService}} } },
          rules: { '{{Floating}}': 'error' },
        }];
        """;

    private async Task<IReadOnlyList<LintResult>> Lint(string pattern = ".")
    {
        using var linter = new Linter(new() { WorkingDirectory = Root, TypeScriptPath = TestChecker.Program });
        return await linter.LintFilesAsync([pattern]);
    }
}
