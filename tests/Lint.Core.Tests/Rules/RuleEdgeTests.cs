using Lint.Syntax;

namespace Lint.Tests.Rules;

/// <summary>Corners of rules that real code reaches and their examples do not.</summary>
public class RuleEdgeTests
{
    [Theory]
    [InlineData("@typescript-eslint/no-unused-vars", "", "const Cart = 1; export type Cart = typeof Cart;", "usedOnlyAsType")]
    [InlineData("@typescript-eslint/no-unused-vars", "", "type Cart = 1; export const Cart = 1;", "")]
    [InlineData("@typescript-eslint/no-unused-vars", "", "const cart = 1; export type Save = (value: typeof cart) => void;", "")]
    [InlineData("@typescript-eslint/no-unused-vars", "", "import { a, b } from 'c';", "unusedVar unusedVar")]
    [InlineData("@typescript-eslint/no-unused-private-class-members", "", "class A { #a; b() { return class { #a; c() { return this.#a; } }; } }", "unusedPrivateClassMember")]
    [InlineData("no-shadow", "", "import { save, type Cart } from 'a'; function run(save) {}", "noShadow")]
    [InlineData("func-style", "", "function save(a: string); function save(a) {} function load() {}", "expression")]
    [InlineData("new-cap", "", "function make(Array) { return [Array(), String(), globalThis.Number()]; }", "upper")]
    [InlineData("camelcase", "", "class A { #a_b; c() { this.#a_b = 1; } }", "notCamelCasePrivate")]
    [InlineData("sort-keys", "'asc', { natural: true }", "x = { '/': 1, ':': 2, '-': 3, a2: 4, a10: 5 };", "")]
    [InlineData("vars-on-top", "", "import 'a'; var b; var c; run(); var d;", "top")]
    [InlineData("newline-per-chained-call", "", "new Cart().add().save();", "expected")]
    [InlineData("lines-around-comment", "{ beforeLineComment: true, allowBlockStart: true }", "if (\n// why\na) {}", "")]
    [InlineData("no-constant-binary-expression", "", "x = a && b && c && false && d;", "constantShortCircuit")]
    public void The_verdict_is(string id, string options, string code, string messageIds) =>
        Assert.Equal(messageIds, string.Join(' ', new RuleHarness(id, options, new ParserOptions { TypeScript = true }).Check(code).Select(finding => finding.MessageId)));

    [Theory]
    [InlineData("curly", "'multi'", "if (a) b();else{c();}", "if (a) b();else c();")]
    [InlineData("yield-star-spacing", "'after'", "function* f() { yield/* all */* g(); }", "function* f() { yield/* all */* g(); }")]
    [InlineData("one-var", "'always'", "declare var a; declare var b;", "declare var a,   b;")]
    public void The_fix_is(string id, string options, string code, string expected) =>
        Assert.Equal(expected, new RuleHarness(id, options, new ParserOptions { TypeScript = true }).FixAll(code));

    [Theory]
    [InlineData("0.1", 0.1)]
    [InlineData(".000000000007", 7e-12)]
    [InlineData("123456789012345", 123456789012345)]
    [InlineData("5.", 5)]
    [InlineData("017", 15)]
    [InlineData("1_0.5e1", 105)]
    public void A_number_has_its_value(string raw, double value) => Assert.Equal(value, Lint.Syntax.Parsing.LiteralValues.Number(raw));
}
