using Lint.Reporting;
using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class PluginTypeTests
{
    private const string Skipped = "These rules need type information and were skipped in ";

    [Theory]
    [InlineData("{}", "services.program", "null")]
    [InlineData("{ projectService: true }", "Boolean(services.program.getTypeChecker())", "true")]
    [InlineData("{ project: true }", "services.program.getCompilerOptions().jsxFactory", "h")]
    public void A_rule_that_only_declares_types_runs(string parserOptions, string expression, string expected)
    {
        using var project = Project(parserOptions, expression);
        var results = project.LintFiles("a.ts");
        Assert.Equal(["first", expected], results[0].Messages.Select(message => message.Message));
        Assert.Empty(Report.RunWarnings(results));
    }

    [Theory]
    [InlineData("services.getTypeAtLocation(node)")]
    [InlineData("services.esTreeNodeToTSNodeMap.get(node)")]
    [InlineData("services.program.getSourceFiles()")]
    [InlineData("services.program.getCompilerOptions().target")]
    [InlineData("(() => { try { return services.program.getTypeChecker().getAnyType(); } catch { return 'quiet'; } })()")]
    [InlineData("plugin.rules['await-thenable'].create(context)")]
    public void A_rule_that_reaches_for_types_is_named_and_not_trusted(string expression)
    {
        using var project = Project("{ projectService: true }", expression);
        project.Options = project.Options with { Cache = true };
        for (var run = 0; run < 2; run++)
        {
            var results = project.LintFiles("a.ts");
            Assert.Empty(results[0].Messages);
            Assert.StartsWith($"{Skipped}{project.PathOf("a.ts")}: p/rule.", Assert.Single(Report.RunWarnings(results)).Message);
        }
    }

    [Fact]
    public void A_rule_is_trusted_on_the_files_where_it_needs_no_types()
    {
        using var project = Project("{ projectService: true }", "node.name === 'b' || services.getTypeAtLocation(node)");
        project.Write("a.ts", "// eslint-disable-next-line p/rule\na;");
        project.Write("b.ts", "b;");
        var results = project.LintFiles("a.ts", "b.ts");
        Assert.Equal([0, 2], results.Select(result => result.Messages.Count));
        Assert.Equal([1, 0], results.Select(result => result.SkippedRules.Count));
    }

    [Fact]
    public void A_parser_that_wraps_ours_sees_no_program_and_its_rules_still_do()
    {
        using var project = Project("{ projectService: true }", "services.program.getSourceFiles()", parser: """
            { parseForESLint(text, options) {
              const result = parser.parseForESLint(text, options);
              result.services.program?.getSourceFile(options.filePath);
              return { ...result, services: { ...result.services } };
            } }
            """);
        var result = project.LintFiles("a.ts")[0];
        Assert.Equal(["p/rule"], result.SkippedRules);
        Assert.Empty(result.Notices);
    }

    [Fact]
    public void A_stored_result_depends_on_the_compiler_options_that_a_rule_read()
    {
        using var project = Project("{ projectService: true }", "services.program.getCompilerOptions().jsxFactory");
        project.Options = project.Options with { Cache = true };
        project.LintFiles("a.ts");
        project.Write("tsconfig.json", """{ "compilerOptions": { "jsxFactory": "other" } }""");
        Assert.Equal("other", project.LintFiles("a.ts")[0].Messages[1].Message);
    }

    private static ConfiguredProject Project(string parserOptions, string expression, string parser = "parser") => new(
        ("a.ts", "a;"),
        ("tsconfig.json", """{ "compilerOptions": { "jsxFactory": "h", "target": "es2022" } }"""),
        ("eslint.config.mjs", $$"""
            import { parser, plugin } from "typescript-eslint";
            const create = context => ({
              Program: node => context.report({ node, message: "first" }),
              Identifier(node) {
                const services = context.sourceCode.parserServices;
                context.report({ node, message: String({{expression}}) });
              },
            });
            export default [{
              files: ["*.ts"],
              languageOptions: { parser: {{parser}}, parserOptions: {{parserOptions}} },
              plugins: { p: { rules: { rule: { meta: { docs: { requiresTypeChecking: true } }, create } } } },
              rules: { "p/rule": 2 },
            }];
            """));
}
