using Lint.Analysis;
using Lint.Inputs;
using Lint.Text;
using Lint.Workspace;

namespace Lint.Tests;

public sealed class ParseOnceTests : CliFolder
{
    [Theory]
    [InlineData("a.js", "function one() {}")]
    [InlineData("a.js", "\uFEFFexport const one = <p />;")]
    [InlineData("a.ts", "export const one: 1 = 1;")]
    [InlineData("a.cshtml", "<script>one();</script>")]
    public async Task Linting_uses_the_tree_that_gave_the_page_facts(string name, string text)
    {
        this[name] = text;
        using var project = new Project();
        await DeepThreads.Run(() => project.Use(new LintOptions { WorkingDirectory = Root }, new TrackedHost(new Caller()), run =>
        {
            var language = new FileSelector(run).Select(PathOf(name), FileOrigin.Found).Config.LanguageOptions;
            var earlier = run.Trees.Take(PathOf(name));
            Assert.True(earlier is EarlierMarkup markup
                ? markup.Suits(text, language.Parser)
                : ((EarlierScript)earlier).For(new SourceText(text), language) is not null);
            return 0;
        }));
    }

    [Theory]
    [InlineData("ecmaVersion: 5, sourceType: 'script'", "let a;")]
    [InlineData("sourceType: 'script'", "export {};")]
    [InlineData("", "<p />;")]
    public void A_config_that_reads_the_file_otherwise_parses_it_again(string language, string text)
    {
        this["eslint.config.mjs"] = $"export default [{{ files: ['a.js'], languageOptions: {{ {language} }} }}];";
        this["a.js"] = text;
        Assert.EndsWith(" LINT001", Assert.Single(Findings("--aspnet")));
    }
}
