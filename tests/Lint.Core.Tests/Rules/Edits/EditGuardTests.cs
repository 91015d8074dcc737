using Lint.Rules;
using Lint.Syntax;
using Lint.Tests.Configuration;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>A source marks each edit of one fix as <c>«old→new»</c>.</summary>
public class EditGuardTests
{
    [Theory]
    [InlineData("typeof«(a)→a»", "typeof a")]
    [InlineData("«(a)→a»in b", "a in b")]
    [InlineData("typeof«(→»a«)→»in b", "typeof a in b")]
    [InlineData("a+«(+b)→+b»", "a+ +b")]
    [InlineData("a-«(--b)→--b»", "a- --b")]
    [InlineData("a/«(/b/)→/b/»", "a/ /b/")]
    [InlineData("a/«(→»/* c */b«)→»", "a/ /* c */b")]
    [InlineData("a<«(!--b)→!--b»", "a< !--b")]
    [InlineData("a<!«(--b)→--b»", "a<! --b")]
    [InlineData("«(1)→1».b", "1 .b")]
    [InlineData("«(1.)→1.»in b", "1. in b")]
    [InlineData("«(/a/)→/a/»in b", "/a/ in b")]
    [InlineData("«(a!)→a!»==b", "a! ==b")]
    [InlineData("«(a // c\n)→a // c»+b", "a // c\n+b")]
    [InlineData("a // c«\n→»+b", "a // c\n+b")]
    public void Tokens_stay_apart(string marked, string expected) => Assert.Equal(expected, Guarded(marked));

    [Theory]
    [InlineData("a\n«b→(b)»", "a\n;(b)")]
    [InlineData("a\n«→<T>»b", "a\n;<T>b")]
    [InlineData("a++\n«b→-b»", "a++\n;-b")]
    [InlineData("a\n«b;→»\n[c] = d", "a\n;\n[c] = d")]
    [InlineData("a«++→ += 1»\n;b\nlet c«→ = d»\n`e`", "a += 1\n;b\nlet c = d;\n`e`")]
    [InlineData("if (a) «{→»b«}→» // c\n(d)", "if (a) b; // c\n(d)")]
    [InlineData("a«\n→ »b", "a ;b")]
    [InlineData("«(let)→let»\na", "let;\na")]
    [InlineData("class A { a = 1\n«b→[b]» = 2 }", "class A { a = 1\n;[b] = 2 }")]
    [InlineData("class A { a = 1\n«async →»*b() {} }", "class A { a = 1\n;*b() {} }")]
    [InlineData("x; async function f() { y; { await a\n«b→(b)»; z } } w",
        "x; async function f() { y; { await a\n;(b); z } } w")]
    [InlineData("class A extends B { #c; *d() { yield super.e(this.#c)\n«f→(f)» } }",
        "class A extends B { #c; *d() { yield super.e(this.#c)\n;(f) } }")]
    [InlineData("a: for (;;) { () => { new.target }; b\n«c→(c)»; break a }",
        "a: for (;;) { () => { new.target }; b\n;(c); break a }")]
    public void Statements_stay_apart(string marked, string expected) => Assert.Equal(expected, Guarded(marked));

    [Theory]
    [InlineData("a«→||»= b")]
    [InlineData("/a/«→u»")]
    [InlineData("«→0».5 + 1.«→0»")]
    [InlineData("{«→0».5}")]
    [InlineData("'a«-→»b'")]
    [InlineData("«(/a/)→/a/»/2")]
    [InlineData("«(1.5)→1.5».b")]
    [InlineData("a = new B«→()»\nc")]
    [InlineData("a = () => {}\n«b→(b)»")]
    [InlineData("a++\n«b→(b)»")]
    [InlineData("let a\n«b→(b)»")]
    [InlineData("if (a)«{→»\n(b)\n«}→»")]
    [InlineData("if (a) «b;→{b}»\n(c)")]
    public void An_edit_that_needs_nothing_is_left_as_it_is(string marked) =>
        Assert.Equal(Side(marked, 1), Guarded(marked));

    [Fact]
    public void An_edit_that_would_cut_off_a_return_value_is_dropped() =>
        Assert.Null(Guarded("function f() { return «(→»\na«)→» }"));

    [Theory]
    [InlineData("let a = b => { return b }\n1 < (c)", "let a = b => b\n;(c) > 1")]
    [InlineData("let a = b => { return b } // d\n1 < [c][0]", "let a = b => b // d\n;[c][0] > 1")]
    public void Two_fixes_that_are_each_safe_do_not_join_statements(string code, string expected)
    {
        using var project = new ConfiguredProject(
            ("eslint.config.mjs", "export default [{ rules: { 'arrow-body-style': 2, yoda: 2 } }];"));
        project.Options = project.Options with { Fix = FixTypes.All };

        Assert.Equal(expected, project.Result(code).Output);
    }

    private static string Side(string marked, int side) =>
        string.Concat(marked.Split('«', '»').Select((part, index) => index % 2 == 0 ? part : part.Split('→')[side]));

    private static string Guarded(string marked)
    {
        var edits = new List<TextEdit>();
        var offset = 0;
        foreach (var part in marked.Split('«', '»').Select(part => part.Split('→')))
        {
            if (part is [var old, var replacement])
                edits.Add(new(offset, offset + old.Length, replacement));
            offset += part[0].Length;
        }
        var code = Side(marked, 0);
        var tree = TreeShape.TryParse(code, new() { SourceType = SourceType.Script, TypeScript = true })
            ?? Parser.Parse(new(code), new() { SourceType = SourceType.Script });
        return EditGuard.Merge(tree, edits) is { } edit ? RuleHarness.Apply(tree.Source, edit) : null;
    }
}
