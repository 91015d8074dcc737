namespace Lint.Tests;

public sealed class DirectiveTests : CliFolder
{
    [Theory]
    [InlineData("debugger; // eslint-disable-line no-debugger -- on purpose", "")]
    [InlineData("// eslint-disable-next-line\ndebugger;\ndebugger;", "(3,1) no-debugger")]
    [InlineData("/* eslint-disable */\ndebugger;\n/* eslint-enable */\ndebugger;", "(4,1) no-debugger")]
    [InlineData("debugger; // eslint-disable-line no-debugger, no-undef", "(1,11) LINT007")]
    [InlineData("// eslint-disable-line no-such-rule", "(1,1) LINT006")]
    [InlineData("/* eslint no-debugger: off, no-empty: [2, { allowEmptyCatch: true }] */ debugger; {} try { 1; } catch {}", "(1,83) no-empty")]
    [InlineData("/* eslint no-empty: [2, 'sometimes'] */", "(1,1) LINT006")]
    [InlineData("/* global a, b:writable */ a; b = 1; c;", "(1,38) no-undef")]
    [InlineData("/* eslint-env node */", "(1,1) LINT006")]
    [InlineData("#!/bin/sh\n// Generated.\n/* eslint-ignore-file */ not ( JavaScript", "")]
    [InlineData("0; /* eslint-ignore-file */", "(1,4) LINT006")]
    [InlineData("'/* eslint-ignore-file */'; debugger;", "(1,29) no-debugger")]
    public void Comments_speak_to_the_linter(string code, string expected)
    {
        Rules = "'no-debugger': 'error', 'no-undef': 'error'";
        this["a.js"] = code;
        Assert.Equal(expected, string.Join(", ", Findings()).Replace("a.js", ""));
    }

    [Theory]
    [InlineData("off", "a.js(1,1) LINT007")]
    [InlineData("error", "")]
    public void A_comment_for_a_rule_that_needs_types_is_unused_only_if_the_rule_is_off(string severity, string expected)
    {
        this["eslint.config.mjs"] = $$"""
            import tseslint from 'typescript-eslint';
            export default [tseslint.configs.base, { rules: { '@typescript-eslint/unbound-method': '{{severity}}' } }];
            """;
        this["a.js"] = "// eslint-disable-next-line @typescript-eslint/unbound-method\nrun();";
        Assert.Equal(expected, string.Join(", ", Findings().Where(finding => finding.StartsWith("a.js", StringComparison.Ordinal))));
    }

    [Fact]
    public void The_ignore_file_comment_can_be_turned_off()
    {
        Rules = "'no-debugger': 'error'";
        this["a.js"] = "/* eslint-ignore-file */ debugger;";
        Assert.Equal(["a.js(1,26) no-debugger"], Findings("--no-ignore-file-directive"));
    }
}
