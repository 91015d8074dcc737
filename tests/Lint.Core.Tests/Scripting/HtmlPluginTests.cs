using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class HtmlPluginTests
{
    [Theory]
    [InlineData("{}", "<p onclick='debugger'>\n  <script>debugger;</script>", "2:11 no-debugger")]
    [InlineData("{}", "<script>var a, b;</script><script>a(c);</script>", "1:16 no-unused-vars,1:37 no-undef")]
    [InlineData("{}", "<!-- eslint-disable-next-script --><script>{{</script><script>(</script>", "1:64 LINT001")]
    [InlineData("{ 'html/javascript-mime-types': 'a/b' }", "<script type=module>x</script><script type=a/b>y</script>", "1:48 no-undef")]
    [InlineData("{ html: { 'javascript-tag-names': ['js'] } }", "<script>x</script><js>y</js>", "1:23 no-undef")]
    [InlineData("{ 'html/report-bad-indent': 2 }", "<script>\n  1;\n 2;\n</script>", "3:1 (html plugin)")]
    public void Scripts_are_linted_as_the_settings_say(string settings, string html, string expected)
    {
        using var project = Project("{ 'no-debugger': 2, 'no-undef': 2, 'no-unused-vars': 2 }", settings);
        var messages = project.Result(html, "a.html").Messages;
        Assert.Equal(expected, string.Join(',', messages.Select(message => $"{message.Line}:{message.Column} {message.Code}")));
    }

    [Theory]
    [InlineData("{ indent: [2, 2], semi: 2 }", "<script>\r\n\tif (a) {\r\n\tb\r\n\t}\r\n</script>", "<script>\r\n\tif (a) {\r\n\t  b;\r\n\t}\r\n</script>")]
    [InlineData("{ 'prefer-template': 2 }", "<script>\n  a = b + `x\n  y`;\n</script>", "<script>\n  a = `${b  }x\n  y`;\n</script>")]
    [InlineData("{ 'prefer-template': 2 }", "<script>a = '</' + 'script>' + b;</script>", "<script>a = `</` + `script>${  b}`;</script>")]
    public void A_fix_keeps_the_indentation_and_the_markup(string rules, string html, string expected)
    {
        using var project = Project(rules, "{}");
        project.Options = project.Options with { Fix = FixTypes.All };
        Assert.Equal(expected, project.Result(html, "a.html").Output);
    }

    [Fact]
    public void An_eslintrc_can_name_the_plugin()
    {
        using var project = new ConfiguredProject((".eslintrc.json", """{ "root": true, "plugins": ["html"], "rules": { "no-debugger": 1 } }"""));
        Assert.Equal(["no-debugger Warning"], project.Findings("<script>debugger</script>", "a.htm"));
    }

    private static ConfiguredProject Project(string rules, string settings) => new(("eslint.config.mjs", $$"""
        import html from "eslint-plugin-html";
        export default [{ files: ["*.html"], plugins: { html }, languageOptions: { sourceType: "script" }, settings: {{settings}}, rules: {{rules}} }];
        """));
}
