using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class PluginRuleTests
{
    /// <summary>A rule that reports the value of an expression for each node that a selector matches.</summary>
    private static string Reporting(string selector, string expression, string meta = "{}") => $$"""
        { meta: {{meta}}, create(context) { const code = context.sourceCode; return { "{{selector}}"(node) { context.report({ node, message: String({{expression}}) }); } }; } }
        """;

    [Theory]
    [InlineData("CallExpression[callee.name='f'] > Literal:exit", "node.parent.arguments[0] === node && new WeakMap([[node, 1]]).has(code.getNodeByRangeIndex(node.range[0]))", "true")]
    [InlineData("Literal", "Object.keys(node).sort()", "end,loc,parent,range,raw,start,type,value")]
    [InlineData("Literal", "(node.value = 7, node.extra = 8, [node.parent.arguments[0].value, { ...node }.extra])", "7,8")]
    [InlineData("Literal", "[code.getTokenBefore(node, 1).value, code.getCommentsBefore(node)[0].value, code.getTokensAfter(node, 2).map(t => t.value).join('')]", "f,c,);")]
    [InlineData("Literal", "[context.getScope().type, context.getAncestors().length, context.getSourceCode() === code, context.getFilename() === context.filename]", "function,5,true,true")]
    [InlineData("ReturnStatement", "code.getScope(node).through.map(r => r.resolved.defs[0].type)", "FunctionName")]
    [InlineData("Program", "[code.scopeManager.globalScope.set.get('Map').writeable, code.scopeManager.globalScope.variables.length > 40]", "false,true")]
    [InlineData("Literal", "[code.getScope(node).thisFound, code.scopeManager.isGlobalReturn(), context.extend({ options: [1] }).options]", "false,false,1")]
    [InlineData("Program", "code.traverse().slice(0, 3).map(step => step.target.type ?? step.target)", "onCodePathStart,onCodePathSegmentStart,Program")]
    [InlineData("Program", "[context.languageOptions.sourceType, context.session.mode]", "module,persistent")]
    [InlineData("Program", "[/a/.constructor === RegExp, new RegExp('(b)', 'gu').test('b') && RegExp.$1, new RegExp('(b)', 'gu').lastIndex, 'abc'.split(new RegExp('b', 'u'))]", "true,b,0,a,c")]
    public void A_rule_sees_what_it_does_under_ESLint(string selector, string expression, string expected)
    {
        using var project = ConfiguredProject.WithRule(Reporting(selector, expression));
        Assert.Equal([expected], project.Messages("function f() { return f(/*c*/ 1); }"));
    }

    [Fact]
    public void Code_path_events_come_between_the_nodes()
    {
        using var project = ConfiguredProject.WithRule("""
            { create(context) {
              const seen = [];
              return {
                onCodePathSegmentStart: segment => seen.push(segment.id),
                onUnreachableCodePathSegmentStart: segment => seen.push("!" + segment.id),
                Identifier: node => seen.push(node.name),
                onCodePathEnd: (path, node) => context.report({ node, message: `${seen} thrown ${path.thrownSegments[0].id}` }),
              };
            } }
            """);
        Assert.Equal(["s1_1,a,s1_2,b,!s1_3,s1_4,c thrown s1_2"], project.Messages("if (a) { throw b; } c;"));
    }

    [Fact]
    public void Reports_carry_data_fixes_and_suggestions()
    {
        using var project = ConfiguredProject.WithRule("""
            { meta: { fixable: "code", hasSuggestions: true, messages: { bad: "{{ name }} is {{missing}}", drop: "Drop {{name}}" } },
              create: context => ({ "Identifier[name='a']"(node) {
                context.report({ node, messageId: "bad", data: node, *fix(fixer) { yield fixer.insertTextAfter(node, ")"); yield fixer.insertTextBefore(node, "("); },
                  suggest: [{ messageId: "drop", data: node, fix: fixer => fixer.remove(node) }, { desc: "Nothing", fix: () => null }] });
              } }) }
            """);
        var message = Assert.Single(project.Result("b + a;").Messages);
        Assert.Equal(("a is {{missing}}", 4, 5, "(a)"), (message.Message, message.Fix.Start, message.Fix.End, message.Fix.Text));
        Assert.Equal("Drop a", Assert.Single(message.Suggestions).Description);
    }

    [Theory]
    [InlineData("2", """[{"a":1,"b":"x"}]""")]
    [InlineData("[2, { a: 5, pattern: /y/ }]", """[{"a":5,"pattern":{},"b":"x"}]""")]
    public void Options_get_their_defaults(string setting, string expected)
    {
        const string Meta = """{ defaultOptions: [{ a: 1 }], schema: [{ properties: { b: { default: "x" }, pattern: { type: "object" } } }] }""";
        using var project = ConfiguredProject.WithRule(Reporting("Program", "JSON.stringify(context.options)", Meta), setting);
        Assert.Equal([expected], project.Messages("x;"));
    }

    [Theory]
    [InlineData("undefined", "1", "no options")]
    [InlineData("[{ enum: ['a'] }]", "'b'", "options[0] must be \"a\"")]
    [InlineData("[{ properties: { max: { type: 'integer' } }, additionalProperties: false }]", "{ mx: 1 }", "no key 'mx'")]
    [InlineData("{ definitions: { n: { minimum: 1 } }, items: { anyOf: [{ $ref: '#/definitions/n' }] } }", "1, 0", "options[1] must be at least 1")]
    public void Options_that_break_the_schema_are_a_config_error(string schema, string options, string cause)
    {
        using var project = ConfiguredProject.WithRule(Reporting("Program", "1", $"{{ schema: {schema} }}"), $"[2, {options}]");
        var message = project.Failure().Message;
        Assert.Contains("p/rule", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("/** a */ function f() {}", "* a ")]
    [InlineData("/** a */\nexport default class {}", "* a ")]
    [InlineData("/** a */\n\nfunction f() {}", "undefined")]
    [InlineData("/* a */ function f() {}", "undefined")]
    [InlineData("/** a */\nconst f = ready ? () => 1 : null;", "* a ")]
    [InlineData("/** a */\nconst C = class {};", "* a ")]
    [InlineData("/** a */\nuse({ /** b */ f() {} });", "* b ")]
    [InlineData("/** a */\nuse({ f() {} });", "undefined")]
    [InlineData("/** a */\nuse(/** b */ () => 1);", "* b ")]
    [InlineData("f = /** a */ () => 1;", "* a ")]
    public void Documentation_stands_above_what_holds_a_function_or_a_class(string code, string expected)
    {
        using var project = ConfiguredProject.WithRule(Reporting(":function, :matches(ClassDeclaration, ClassExpression)", "code.getJSDocComment(node)?.value"));
        Assert.Equal([expected], project.Messages(code));
    }

    [Fact]
    public void The_constant_evaluator_of_eslint_utils_can_catch_its_endless_recursion()
    {
        using var project = ConfiguredProject.WithRule(Reporting("Program", "[evaluate(0), evaluate(-1), evaluate(9)]"), head: "import evaluate from './eslint-utils.mjs';");
        project.Write("eslint-utils.mjs", """
            function getStaticValueR(left) { return left === 0 ? 0 : 1 + getStaticValueR(left - 1); }
            export default left => { try { return getStaticValueR(left); } catch { return 'unknown'; } };
            """);
        Assert.Equal(["0,unknown,9"], project.Messages("a;"));
    }

    [Fact]
    public void A_report_before_the_first_column_escapes_a_comment_that_disables_its_line()
    {
        using var project = ConfiguredProject.WithRule("""
            { create: context => ({ Program: () => [-1, 0].forEach(column => context.report({ loc: { line: 1, column }, message: `at ${column}` })) }) }
            """);
        Assert.Equal(["at -1"], project.Messages("a; // eslint-disable-line"));
    }

    [Theory]
    [InlineData("node.a.b", "TypeError")]
    [InlineData("(function f() { return 1 + f(); })()", "recursion")]
    [InlineData("(function f() { return f(); })()", "time limit")]
    [InlineData("(() => { for (;;) try { for (;;); } catch {} })()", "time limit")]
    [InlineData("/^(a+)+$/.test('a'.repeat(60) + 'b')", "time limit")]
    [InlineData("/^(a+)+$/u.test('a'.repeat(60) + 'b')", "time limit")]
    [InlineData("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)", "TypeError")]
    [InlineData("process.exit(0)", "process.exit")]
    [InlineData("context.report({ node, message: 'x', fix: fixer => fixer.remove(node) })", "meta.fixable")]
    public void A_faulty_rule_is_named_and_the_others_still_run(string expression, string cause)
    {
        using var project = ConfiguredProject.WithRule(Reporting("DebuggerStatement", expression));
        project.Options = project.Options with { PluginTimeout = TimeSpan.FromSeconds(cause == "time limit" ? 2 : 60) };
        var messages = project.Result("\ndebugger;").Messages;

        Assert.Equal(["LINT005", "no-debugger"], messages.Select(message => message.Code));
        Assert.Equal(("p/rule", 2), (messages[0].RuleId, messages[0].Line));
        Assert.Contains(cause, messages[0].Message);
    }

    [Fact]
    public void Time_in_which_a_rule_does_not_run_is_not_counted()
    {
        using var project = ConfiguredProject.WithRule(Reporting("Program", "(console.log(), Array.from({ length: 999 }, () => 0).length)"));
        var limit = TimeSpan.FromSeconds(3);
        project.Options = project.Options with { PluginTimeout = limit, Log = _ => Thread.Sleep(limit * 1.1) };
        Assert.Equal(["999"], project.Messages("a;"));
    }

    [Theory]
    [InlineData(null, 0, 30)]
    [InlineData(null, 65_000, 355)]
    [InlineData(null, 5_000_000, 600)]
    [InlineData(7, 65_000, 7)]
    public void The_default_time_limit_grows_with_the_file(int? setting, int characters, int seconds) => Assert.Equal(
        TimeSpan.FromSeconds(seconds),
        new Lint.Scripting.TimeAccount(setting is null ? null : TimeSpan.FromSeconds(setting.Value), characters).Limit);

    [Theory]
    [InlineData(1000, 10, 5, 0, false)]
    [InlineData(1000, 10, 500, 0, true)]
    [InlineData(1000, 0, 1, 3000, true)]
    public void Another_engine_starts_only_where_it_pays(int load, int work, int files, int waited, bool pays)
    {
        var economy = new Lint.Scripting.EngineEconomy();
        economy.NoteWork(TimeSpan.FromSeconds(9));
        economy.NoteWork(TimeSpan.FromMilliseconds(work));
        Assert.Equal(pays, economy.PaysForAnother(TimeSpan.FromMilliseconds(load), files, TimeSpan.FromMilliseconds(waited)));
    }

    [Fact]
    public void A_script_cannot_write_files()
    {
        using var project = new ConfiguredProject(("eslint.config.cjs", "require('fs').writeFileSync('out.txt', '');"));
        Assert.Contains("fs.writeFileSync", project.Failure().Message);
        Assert.False(File.Exists(project.PathOf("out.txt")));
    }

    [Fact]
    public void A_plugin_can_mark_a_variable_as_used_for_a_built_in_rule()
    {
        using var project = ConfiguredProject.WithRule("""{ create: context => ({ "Program:exit"() { context.sourceCode.markVariableAsUsed("a"); } }) }""");
        Assert.Contains("'b'", Assert.Single(project.Messages("/* eslint no-unused-vars: 2 */ let a, b;")));
    }

    [Fact]
    public void A_plugin_can_wrap_a_built_in_rule()
    {
        using var project = ConfiguredProject.WithRule(
            """{ meta: base.meta, create: context => base.create(Object.create(context, { report: { value: problem => problem.node.name === "a" || context.report(problem) } })) }""",
            head: """import { builtinRules } from "eslint/use-at-your-own-risk"; const base = builtinRules.get("no-undef");""");
        var message = Assert.Single(project.Result("a; b;").Messages);
        Assert.Equal(("p/rule", "undef", 4), (message.RuleId, message.MessageId, message.Column));
    }

    [Fact]
    public void A_wrapped_rule_takes_nodes_that_are_not_from_the_file_s_tree()
    {
        using var project = ConfiguredProject.WithRule(
            """
            { create(context) {
              const sourceCode = { text: context.sourceCode.text }, tree = espree.parse(sourceCode.text), [statement] = tree.body;
              statement.parent = tree;
              return { Program: () => builtinRules.get("no-with").create({ options: [], sourceCode, report: context.report }).WithStatement(statement) };
            } }
            """,
            head: """import { builtinRules } from "eslint/use-at-your-own-risk"; import * as espree from "espree";""");
        project.Write("a.cjs", "  with (a) b;");
        var message = Assert.Single(project.LintFiles("a.cjs")[0].Messages);
        Assert.Equal(("p/rule", "unexpectedWith", 3), (message.Code, message.MessageId, message.Column));
    }

    [Fact]
    public void A_config_can_tell_which_TypeScript_rules_replace_core_rules()
    {
        using var project = ConfiguredProject.WithRule(
            Reporting("Program", "['no-unused-vars', 'no-explicit-any'].map(name => ts.plugin.rules[name].meta.docs.extendsBaseRule)"), head: """import ts from "typescript-eslint";""");
        Assert.Equal(["true,false"], project.Messages("x;"));
    }

    [Fact]
    public void A_wrapper_may_make_up_nodes_and_report_under_a_built_in_rule_s_id()
    {
        using var project = ConfiguredProject.WithRule(
            """
            { meta: base.meta, create: context => ({ Literal(node) {
              base.create(context).IfStatement({ test: node });
              context.report({ node: node.parent, messageId: "unexpected" });
            } }) }
            """,
            head: """import { builtinRules } from "eslint/use-at-your-own-risk"; const base = builtinRules.get("no-constant-condition");""");
        var messages = project.Result("f(1);").Messages;
        Assert.Equal([("unexpected", 1), ("unexpected", 3)], messages.Select(message => (message.MessageId, message.Column)));
        Assert.Contains("no-constant-condition", messages[0].Message);
    }

    [Fact]
    public void A_nearer_interface_does_not_hide_the_namespace_of_a_qualified_type()
    {
        using var project = new ConfiguredProject(("eslint.config.mjs", """
            import ts from "typescript-eslint";
            export default [{ ...ts.configs.base, files: ["*.ts"], rules: { "@typescript-eslint/no-unused-vars": 2 } }];
            """));
        Assert.Empty(project.Findings("import * as A from 'a'; export namespace N { export interface A extends A.Base {} }", "a.ts"));
    }

    [Fact]
    public void A_plugin_can_use_Linter_and_SourceCode()
    {
        const string Expression = """
            [new Linter().verify("debugger; x", { rules: { "no-undef": 2 } })[0].column, new SourceCode("a + b", espree.parse("a + b")).getTokenByRangeStart(2).value]
            """;
        using var project = ConfiguredProject.WithRule(Reporting("Program", Expression), head: """import { Linter, SourceCode } from "eslint"; import * as espree from "espree";""");
        Assert.Equal(["11,+"], project.Messages("x;"));
    }

    [Fact]
    public void Rules_come_from_a_folder_and_are_run_again_when_what_they_read_changes()
    {
        using var project = new ConfiguredProject(("a.js", "x;"), ("word.txt", "one"), ("eslint.config.mjs", "export default [{ rules: { mine: 2 } }];"),
            ("rules/mine.ts", $"import fs from 'node:fs'; export default {Reporting("Program", "fs.readFileSync('word.txt', 'utf8') as string")};"));
        project.Options = project.Options with { RuleDirectories = ["rules"], Cache = true };
        Assert.Equal("one", project.LintFiles("a.js")[0].Messages[0].Message);
        project.Write("word.txt", "another");
        Assert.Equal("another", project.LintFiles("a.js")[0].Messages[0].Message);
    }

    [Fact]
    public void Files_on_all_threads_get_the_same_findings()
    {
        using var project = ConfiguredProject.WithRule(Reporting("Literal", "node.value"));
        for (var i = 10; i < 50; i++)
            project.Write($"src/{i}.js", $"x = {i};");
        Assert.Equal(Enumerable.Range(10, 40).Select(i => $"{i}"), project.LintFiles("src").Select(result => Assert.Single(result.Messages).Message));
    }
}
