using Lint.Configuration;
using Lint.Scripting;
using Lint.Tests.Configuration;
using Lint.Text;

namespace Lint.Tests.Scripting;

public class LanguageTests
{
    private const string Words = """
        const wordsOf = text => [...text.matchAll(/\w+/g)].map(({ 0: name, index }) =>
          ({ kind: "Word", name, range: [index, index + name.length], loc: { start: { line: 1, column: index }, end: { line: 1, column: index + name.length } } }));
        const rules = { bad: { create: context => ({ "Text > Word[name='bad']"(node) { context.report({ node, message: context.session.mode }); } }) } };
        """;

    [Fact]
    public void A_processor_s_blocks_are_linted_by_their_own_config_and_fixed()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            const shift = message => ({ ...message, line: message.line + 1, fix: { ...message.fix, range: message.fix.range.map(offset => offset + 4) } });
            const rule = { meta: { fixable: "code" }, create: context => ({ "Literal[value=1]"(node) { context.report({ node, message: "one", fix: fixer => fixer.replaceText(node, "2") }); } }) };
            const cut = {
              supportsAutofix: true,
              preprocess: text => [{ text: text.slice(4), filename: "a.js" }, { text: "not code", filename: "b.txt" }],
              postprocess: lists => lists.flat().map(shift),
            };
            export default [{ plugins: { p: { rules: { rule }, processors: { cut } } } }, { files: ["*.doc"], processor: "p/cut" }, { files: ["*.doc/*.js"], rules: { "p/rule": 2 } }];
            """));
        Assert.Equal(2, Assert.Single(project.Result("doc\nx = 1;", "a.doc").Messages).Line);
        project.Options = project.Options with { Fix = FixTypes.All };
        Assert.Equal("doc\nx = 2;", project.Result("doc\nx = 1;", "a.doc").Output);
    }

    [Fact]
    public void Built_in_rules_and_comments_work_on_a_custom_parser_s_tree()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            import * as espree from "espree";
            const parser = { parseForESLint(text, options) {
              const ast = JSON.parse(JSON.stringify(espree.parse(text.replace("@", " "), options)));
              ast.body[0] = { type: "Wrapper", inner: ast.body[0], range: ast.body[0].range, loc: ast.body[0].loc };
              return { ast, services: { answer: 42 }, visitorKeys: { ...espree.VisitorKeys, Wrapper: ["inner"] } };
            } };
            const rule = { create: context => ({ "Wrapper Identifier"(node) { context.report({ node, message: `${context.sourceCode.parserServices.answer}` }); } }) };
            export default [{ languageOptions: { parser }, plugins: { p: { rules: { rule } } }, rules: { "p/rule": 1, "no-undef": 2 } }];
            """));
        Assert.Equal(["p/rule Warning", "no-undef Error"], project.Findings("@a;\nb; // eslint-disable-line no-undef"));
        var error = Assert.Single(project.Result("a;\n)").Messages);
        Assert.Equal(("LINT001", 2), (error.Code, error.Line));
    }

    [Fact]
    public void Built_in_rules_know_the_names_and_the_writes_that_only_the_parser_sees()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            import * as espree from "espree";
            const parser = { parseForESLint(text, options) {
              const ast = espree.parse(text, options);
              const bound = { identifiers: [ast.body[2].declarations[0].id], references: [{ identifier: {}, isWrite: () => true }] };
              const scope = { set: new Map(), variables: [bound], through: [{ identifier: ast.body[1].expression }] };
              return { ast, scopeManager: { scopes: [scope] } };
            } };
            export default [{ languageOptions: { parser }, rules: { "no-undef": 2, "prefer-const": 2 } }];
            """));
        Assert.Contains("'absent'", Assert.Single(project.Messages("$store; absent; let bound = 1;")));
    }

    [Theory]
    [InlineData("'kind'")]
    [InlineData("() => 'kind'")]
    [InlineData("node => node.kind")]
    public void A_parser_may_return_a_tree_that_is_not_ESTree(string nodeIdentifier)
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", Words + $$"""
            const parser = { parseForESLint: (text, options) => ({
              ast: { kind: "Text", words: options.session.mode === "persistent" ? wordsOf(text) : [] },
              scopeManager: "off",
              parserSupportOptions: { nodeIdentifier: {{nodeIdentifier}}, rootNode: "Text", codePathAnalysis: "off", metadata: { language: "words" } },
            }) };
            export default [{ files: ["*.txt"], languageOptions: { parser }, plugins: { p: { rules } }, rules: { "p/bad": 2, "no-undef": 2 } }];
            """));
        var message = Assert.Single(project.Result("good bad", "a.txt").Messages);
        Assert.Equal(("persistent", 6), (message.Message, message.Column));
    }

    [Fact]
    public void A_language_brings_its_own_tree_walk_and_directives()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", Words + """
            const words = {
              lineStart: 1, columnStart: 0, nodeTypeKey: "kind",
              parse: ({ body }) => body ? { ok: true, ast: { kind: "Text", words: wordsOf(body) } } : { ok: false, errors: [{ message: "Empty.", line: 1, column: 1 }] },
              createSourceCode: (file, { ast }) => ({
                ast, getLoc: node => node.loc,
                traverse: () => [[ast, 1], ...ast.words.flatMap(word => [[word, 1], [word, 2]]), [ast, 2]].map(([target, phase]) => ({ kind: 1, target, phase, args: [target] })),
                getDisableDirectives: () => ({ problems: [], directives: ast.words.filter(word => word.name === "disable").map(node => ({ type: "disable", node, value: "" })) }),
              }),
            };
            export default [{ files: ["*.txt"], language: "p/words", plugins: { p: { rules, languages: { words } } }, rules: { "p/bad": 2 } }];
            """));
        var result = project.Result("bad disable bad", "a.txt");
        Assert.Equal((1, 13), (Assert.Single(result.Messages).Column, Assert.Single(result.SuppressedMessages).Column));
        Assert.Equal(["LINT001 Error"], project.Findings("", "a.txt"));
    }

    [Theory]
    [InlineData("languageOptions: { parser: { parse() { throw new Error('broken'); } } }", "broken")]
    [InlineData("processor: { preprocess: () => 5, postprocess: () => [] }", "array")]
    public void A_parser_or_a_processor_that_fails_gives_an_error_for_the_file(string entry, string cause)
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", $"export default [{{ {entry} }}];"));
        var message = Assert.Single(project.Result("x;").Messages);
        Assert.True(message.IsFatal);
        Assert.Contains(cause, message.Message);
    }

    [Theory]
    [InlineData("./tools/format.mjs")]
    [InlineData("count")]
    public void A_formatter_comes_from_a_file_or_a_package(string name)
    {
        using var project = new ConfiguredProject(
            ("tools/format.mjs", "export default async (results, context) => context.word + results.length;"),
            ("node_modules/eslint-formatter-count/index.js", "module.exports = (results, context) => context.word + results.length;"));
        using var host = new ScriptHost(project.Root, new Inputs.TrackedHost(new Inputs.Caller()));
        Assert.Equal("files 0", CustomFormatter.Format(host, CustomFormatter.Find(host, name), DataArray.Empty, DataValues.Object(("word", new DataString("files ")))));
    }
}
