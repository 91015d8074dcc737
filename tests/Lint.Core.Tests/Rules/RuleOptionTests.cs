using Lint.Rules;

namespace Lint.Tests.Rules;

public class RuleOptionTests
{
    [Theory]
    [InlineData("eqeqeq", "'sometimes'", "Option 1 must be one of \"always\", \"smart\", \"allow-null\", but is \"sometimes\".")]
    [InlineData("no-empty", "{ allowEmptyCatch: 1 }", "Option 'allowEmptyCatch' must be true or false, but is 1.")]
    [InlineData("no-empty", "{ allowEmpty: true }", "Option 'allowEmpty' is not known; the rule takes allowEmptyCatch.")]
    [InlineData("no-debugger", "true", "Option 1 (true) is not one that the rule takes here; remove it.")]
    [InlineData("max-depth", "-1", "Option 1 must be a whole number of at least 0, but is -1.")]
    [InlineData("no-bitwise", "{ allow: ['|', '|'] }", "Option 'allow' lists an item twice.")]
    [InlineData("indent", "2, { StaticBlock: { body: 'x' } }", "'body' in option 'StaticBlock' must be a whole number of at least 0, but is \"x\".")]
    public void A_bad_option_is_named(string id, string? options, string message) =>
        Assert.Equal(message, Assert.Throws<RuleOptionException>(() => new RuleHarness(id, options)).Message);

    [Theory]
    [InlineData("indent", "2, { SwitchCase: 1 }", "switch (a) {\ncase 1:\nb(c,\nd);\n}", "switch (a) {\n  case 1:\n    b(c,\n      d);\n}")]
    [InlineData("quotes", "'backtick'", "say('it\\'s ${a}');", "say(`it's \\${a}`);")]
    [InlineData("prefer-template", null, "say('a' + b + '`' + c);", "say(`a${  b  }\\`${  c}`);")]
    [InlineData("no-extra-parens", null, "for (let a = (b in c), d = (1); ;) (e) = (f * g) + (h + i);", "for (let a = (b in c), d = 1; ;) e = f * g + (h + i);")]
    [InlineData("semi", "'never'", "a();\n[b] = c;\nd();", "a();\n[b] = c\nd()")]
    [InlineData("one-var", "'never'", "export let a = 1, b;", "export let a = 1; export let b;")]
    [InlineData("curly", "'multi'", "if (a) { if (b) c(); } else { d(); }", "if (a) { if (b) c(); } else  d(); ")]
    [InlineData("key-spacing", "{ align: 'value' }", "x = {\n  a: 1,\n  bcd: 2\n};", "x = {\n  a:   1,\n  bcd: 2\n};")]
    [InlineData("yoda", null, "function f() { return-1 < a; }", "function f() { return a > -1; }")]
    public void Fixes_follow_the_options(string id, string? options, string code, string expected) => Assert.Equal(expected, new RuleHarness(id, options).FixAll(code));

    [Theory]
    [InlineData("lib/*", "lib/a", true)]
    [InlineData("lib/*", "lib", false)]
    [InlineData("lib", "../lib/deep/a", true)]
    [InlineData("**/internal", "a/b/INTERNAL", true)]
    [InlineData("lib/*', '!lib/open", "lib/open", false)]
    [InlineData("lib', '!lib/open", "lib/open", true)]
    [InlineData("*.[jt]s", "./a.ts", true)]
    public void Import_patterns_match_as_in_gitignore(string patterns, string module, bool matches) =>
        Assert.Equal(matches, new RuleHarness("no-restricted-imports", $"{{ patterns: ['{patterns}'] }}").Check($"import '{module}';").Count > 0);
}
