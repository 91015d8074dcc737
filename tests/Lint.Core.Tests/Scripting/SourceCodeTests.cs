using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class SourceCodeTests
{
    private static string Evaluate(string statements, string code)
    {
        using var project = ConfiguredProject.WithRule($$"""
            { create: context => ({ Program(node) {
              const code = context.sourceCode;
              context.report({ node, message: JSON.stringify((() => { {{statements}} })()) });
            } }) }
            """);
        return Assert.Single(project.Result(code).Messages, message => message.RuleId == "p/rule").Message;
    }

    [Fact]
    public void The_config_in_comments_can_be_read() => Assert.Equal(
        """[[{"rules":{"semi":["off","never"]}}],2,[3]]""",
        Evaluate(
            """
            const { configs, problems } = code.applyInlineConfig();
            return [configs.map(item => item.config), configs[0].loc.start.line, problems.map(p => p.loc.start.line)];
            """,
            "a;\n/* eslint semi: [off, never] -- why */\n/* eslint semi: [ */ // eslint curly: 2"));

    [Fact]
    public void Finalizing_declares_the_globals_of_the_options_and_of_comments() => Assert.Equal(
        """[true,false,false,["c"]]""",
        Evaluate(
            """
            code.applyLanguageOptions({ ecmaVersion: 6, globals: { a: "writable", c: "off" } });
            code.applyInlineConfig();
            code.finalize();
            const { set, through } = code.scopeManager.globalScope;
            return [...["a", "b", "Map"].map(name => set.get(name).writeable), through.map(use => use.identifier.name)];
            """,
            "/* global b */ a; b; c;"));
}
