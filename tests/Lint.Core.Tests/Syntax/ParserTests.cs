using Lint.Syntax;
using Lint.Text;

namespace Lint.Tests.Syntax;

public class ParserTests
{
    private static readonly ParserOptions Module = new();
    private static readonly ParserOptions Script = new() { SourceType = SourceType.Script };
    private static readonly ParserOptions TypeScript = new() { TypeScript = true };

    [Theory]
    [InlineData("a + b * c ** d ** e", "Binary(a Binary(b Binary(c Binary(d e))))")]
    [InlineData("a?.b.c()", "Chain(Call(Member(Member(a b) c)))")]
    [InlineData("(a?.b).c", "Member(Chain(Member(a b)) c)")]
    [InlineData("new a.b(c).d", "Member(New(Member(a b) c) d)")]
    [InlineData("[a, { b = 1 }, ...c] = d", "Assignment(ArrayPattern(a ObjectPattern(Property(b AssignmentPattern(b 1))) RestElement(c)) d)")]
    [InlineData("async (a) => await a", "ArrowFunction(a Await(a))")]
    [InlineData("async (a)", "Call(async a)")]
    [InlineData("a / b / c", "Binary(Binary(a b) c)")]
    [InlineData("a(/[/]/g)", "Call(a /[/]/g)")]
    [InlineData("`a${{ b }}c`", "TemplateLiteral(`a${ }c` Object(Property(b b)))")]
    public void JavaScript_has_the_shape_of_ESTree(string code, string shape) => Assert.Equal(shape, ShapeOf(code, Module));

    [Theory]
    [InlineData("a<b>(c)", "Call(a TSTypeParameterInstantiation(TSTypeReference(b)) c)")]
    [InlineData("a < b > c", "Binary(Binary(a b) c)")]
    [InlineData("a ? (b) : c => d", "Conditional(a b ArrowFunction(c d))")]
    [InlineData("a ? (b): c => d : e", "Conditional(a ArrowFunction(b TSTypeAnnotation(TSTypeReference(c)) d) e)")]
    [InlineData("a?.b!.c", "Chain(Member(TSNonNull(Member(a b)) c))")]
    [InlineData("<a>b as c[]", "TSAs(TSTypeAssertion(TSTypeReference(a) b) TSArrayType(TSTypeReference(c)))")]
    [InlineData("a as b extends <T>() => T extends c ? 1 : 2 ? 3 : 4",
        "TSAs(a TSConditionalType(TSTypeReference(b) TSFunctionType(TSTypeParameterDeclaration(TSTypeParameter(T)) TSTypeAnnotation(TSConditionalType("
        + "TSTypeReference(T) TSTypeReference(c) TSLiteralType(1) TSLiteralType(2)))) TSLiteralType(3) TSLiteralType(4)))")]
    public void TypeScript_has_the_shape_of_typescript_estree(string code, string shape) => Assert.Equal(shape, ShapeOf(code, TypeScript));

    [Fact]
    public void Jsx_text_is_one_token_with_its_entities_decoded()
    {
        var tree = Parse("<a b='&lt;'>it's &amp; {c}</a>", Module with { Jsx = true });

        Assert.Equal("<", tree.Nodes.OfType<StringLiteral>().Single().Value);
        Assert.Equal("it's & ", tree.Nodes.OfType<JSXText>().Single().Value);
    }

    [Fact]
    public void Tokens_and_comments_stand_in_one_list() => Assert.Equal(
        ["Shebang #!x", "Keyword let", "Block /* a */", "Identifier b", "Punctuator =", "Identifier c", "Punctuator .", "Identifier if", "Punctuator >>=", "Numeric 1n", "Line // d"],
        Parse("#!x\nlet /* a */ b = c.if >>= 1n // d", Module).Tokens.CodeAndComments.Select(token => $"{token.Type} {token.Text}"));

    [Theory]
    [InlineData("0x1F", 31d)]
    [InlineData("017", 15d)]
    [InlineData("019", 19d)]
    [InlineData("1_000.5e1", 10005d)]
    [InlineData("0x20000000000003", 9007199254740996d)]
    [InlineData("'\\x41\\u{1F600}\\101\\\r\n'", "A\U0001F600A")]
    public void Literals_have_their_values(string code, object value) => Assert.Equal(value, Parse(code, Script).Nodes[2].GetField(1));

    [Theory]
    [InlineData("let a; var »a;")]
    [InlineData("{ function a() {} let »a; }")]
    [InlineData("try {} catch (a) { let »a; }")]
    [InlineData("function f(a, »a) {}")]
    [InlineData("const »a;")]
    [InlineData("»return;")]
    [InlineData("a: { »continue a; }")]
    [InlineData("»with (a) {}")]
    [InlineData("({ »a = 1 });")]
    [InlineData("»a + b = c;")]
    [InlineData("a ?? b »|| c;")]
    [InlineData("-a »** b;")]
    [InlineData("class A { m() { this.»#b; } }")]
    [InlineData("class A { constructor() { »super(); } }")]
    [InlineData("export { »a };")]
    [InlineData("let »static;")]
    [InlineData("function f() { await »a; }")]
    [InlineData("a = /»(/;")]
    [InlineData("a = »'b\n';")]
    [InlineData("[...a», b] = c;")]
    public void An_error_is_placed(string marked) =>
        Assert.Equal(marked.IndexOf('»'), Assert.Throws<SyntaxException>(() => Parse(marked.Replace("»", ""), Module)).Offset);

    [Theory]
    [InlineData("with (a) { var static = 017, await; }")]
    [InlineData("function f(a, a) {} function f() {}")]
    [InlineData("a\n--> b\n<!-- c")]
    public void A_script_allows_what_a_module_does_not(string code)
    {
        Assert.NotEmpty(Parse(code, Script).Root.Body);
        Assert.Throws<SyntaxException>(() => Parse(code, Module));
    }

    [Theory]
    [InlineData("a => b", 2015)]
    [InlineData("a ** b", 2016)]
    [InlineData("f(a,)", 2017)]
    [InlineData("({ ...a })", 2018)]
    [InlineData("try {} catch {}", 2019)]
    [InlineData("a?.b", 2020)]
    [InlineData("a ||= b", 2021)]
    [InlineData("class A { b }", 2022)]
    [InlineData("{ using a = b; }", 2026)]
    public void Syntax_needs_its_edition(string code, int year)
    {
        Assert.Single(Parse(code, Script with { EcmaVersion = year }).Root.Body);
        Assert.Throws<SyntaxException>(() => Parse(code, Script with { EcmaVersion = year == 2015 ? 5 : year - 1 }));
    }

    [Theory]
    [InlineData("(")]
    [InlineData("[")]
    [InlineData("{")]
    [InlineData("!")]
    [InlineData("a ** ")]
    [InlineData("new ")]
    [InlineData("A<", "x as ")]
    public void Endless_nesting_is_refused(string opener, string prefix = "") =>
        Assert.True(Assert.Throws<SyntaxException>(() => Parse(prefix + Repeat(opener), TypeScript)).IsLimit);

    [Fact]
    public void A_long_chain_of_operators_is_not_nesting() => Assert.Equal(20_000, Parse(Repeat("a + ", 20_000) + "a", Module).Nodes.OfType<BinaryExpression>().Count());

    private static string Repeat(string text, int count = 200_000) => string.Concat(Enumerable.Repeat(text, count));

    private static SyntaxTree Parse(string code, ParserOptions options) => Parser.Parse(new SourceText(code), options);

    private static string ShapeOf(string code, ParserOptions options) => ShapeOf(((ExpressionStatement)Parse(code, options).Root.Body[0]).Expression);

    private static string ShapeOf(Node node) => node.ChildNodes.Count == 0 ? node.Text : $"{node.Type.Replace("Expression", "")}({string.Join(' ', node.ChildNodes.Select(ShapeOf))})";
}
