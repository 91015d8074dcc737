using System.Numerics;
using Lint.Rules.TypeScript;
using Lint.Syntax;
using Lint.Text;
using Lint.Types;

namespace Lint.Tests.Types;

/// <summary>Holds each question of the types API against the real checker.</summary>
[Trait("Needs", "Checker")]
public sealed class FileTypesTests : IDisposable
{
    private FileTypes types;

    public void Dispose() => types?.Dispose();

    [Theory]
    [InlineData("'😀'; /* é */ (f)(1)", "CallExpression", "CallExpression")]
    [InlineData("a?.b", "ChainExpression", "PropertyAccessExpression")]
    [InlineData("a", "ExpressionStatement", "ExpressionStatement")]
    [InlineData("let a: T", "VariableDeclarator", "VariableDeclaration")]
    [InlineData("let a: T", "Identifier", "Identifier")]
    [InlineData("let a: T", "TSTypeReference", "TypeReference")]
    [InlineData("let { a }: T = b", "ObjectPattern", "ObjectBindingPattern")]
    [InlineData("let { a }: T = b", "Property", "BindingElement")]
    [InlineData("({ a })", "Property", "ShorthandPropertyAssignment")]
    [InlineData("({ a() {} })", "FunctionExpression", "MethodDeclaration")]
    [InlineData("/** Doc. */ export async function f(a = 1) {}", "FunctionDeclaration", "FunctionDeclaration")]
    [InlineData("function f(a = 1) {}", "AssignmentPattern", "Parameter")]
    [InlineData("class A { constructor(@b private c: T) {} }", "TSParameterProperty", "Parameter")]
    [InlineData("class A<T> {}", "TSTypeParameter", "TypeParameter")]
    [InlineData("`a`", "TemplateLiteral", "NoSubstitutionTemplateLiteral")]
    [InlineData("import { a } from 'a'", "ImportSpecifier", "ImportSpecifier")]
    [InlineData("<a b />", "JSXElement", "JsxSelfClosingElement")]
    [InlineData("<a b />", "JSXAttribute", "JsxAttribute")]
    public void Our_nodes_lead_to_the_checkers(string code, string ours, string theirs)
    {
        Open(code);

        Assert.Equal(theirs, types.NodeOf(types.Tree.Nodes.First(node => node.Type == ours)).Kind.ToString());
    }

    [Fact]
    public void Literals_have_their_values()
    {
        Open("""
            type A = 'é'; type B = -1e999; type C = -12n; type D = false; type E = ''; type F = 0;
            type H = `a${number}`;
            """);

        Assert.Equal(
            ["é", double.NegativeInfinity, new BigInteger(-12), false, "", 0.0],
            "ABCDEF".Select(name => Type($"{name}").Value));
        Assert.Equal(["a", ""], Type("H").Texts);
        Assert.Same(types.Program.Number, Type("H").Constituents[0]);
        Assert.Same(types.Program.StringLiteral("é"), Type("A").Regular);
    }

    [Fact]
    public void Types_have_their_parts()
    {
        Open("""
            type Pair = readonly [a: string, b?: 1]; type None = []; type Box<T> = { value: T }; type Boxed = Box<1>[];
            interface Base<T = string> { [key: number]: T } interface Derived extends Base<1> { readonly __id?: 1 }
            type Pick<T extends Base<1>, K extends keyof T> = T[K] extends 1 ? 'y' : 'n';
            type Copy<T> = { [K in keyof T as K]: 1 };
            """);

        Assert.Equal([ElementFlags.Required, ElementFlags.Optional], Type("Pair").TupleShape.Elements);
        Assert.True(Type("Pair") is { TupleShape.IsReadonly: true, IsArray: false, IsArrayLike: true });
        Assert.Empty(Type("None").TupleShape.Elements);
        Assert.Equal(
            "Box 1",
            $"{Type("Boxed").ElementType.AliasSymbol} {Type("Boxed").ElementType.AliasTypeArguments[0]}");
        Assert.Equal("Base<1> 1", $"{Type("Derived").BaseTypes[0]} {Type("Derived").NumberIndexType}");
        Assert.Equal("string", Type("Base").TypeParameters[0].Default.Text);
        Assert.True(Type("Derived").Property("__id") is { Name: "__id", IsReadonly: true, Parent.Name: "Derived" });
        Assert.True(Type("Base").ThisType.IsThisType);
        var choice = Type("Pick").Conditional;
        var (owner, key) = choice.Check.IndexedAccess.Value;
        Assert.Equal("1 \"y\" \"n\"", $"{choice.Extends} {choice.WhenTrue} {choice.WhenFalse}");
        Assert.Equal("Base<1> T", $"{owner.Constrained} {key.DeclaredConstraint.Target}");
        Assert.Equal(
            "MappedParts { Parameter = K, Constraint = keyof T, Name = K, Template = 1 }",
            Type("Copy").Mapped.ToString());
    }

    [Fact]
    public void Types_turn_into_others()
    {
        Open("""
            type Maybe = 'a' | null; type Later = Promise<1>; type Both = { k: 1 } & { k: 2 }; type Call = () => void;
            """);

        var text = Type("Maybe").NonNullable;
        Assert.Equal("\"a\" string String \"a\"", $"{text} {text.BaseOfLiteral} {text.Apparent} {text.Widened}");
        Assert.Same(Type("Maybe").Constituents[0], text.OrNullish(TypeFlags.Null).Constituents[0]);
        Assert.Equal("1", Type("Later").Awaited.Text);
        Assert.True(Type("Both").Reduced.IsNever);
        Assert.True(text.IsAssignableTo(types.Program.String) && !Type("Maybe").IsAssignableTo(types.Program.String));
        Assert.Equal("\"a\" | null", Type("Maybe").Format(TypeFormat.ExpandAlias));
        Assert.Contains(Type("Call").ApparentProperties, property => property.Name == "bind");
        Assert.Equal("string", text.BroadName);
    }

    [Fact]
    public void Every_kind_of_type_takes_every_question()
    {
        Open("""
            enum E { A, B } declare const s: unique symbol; class C<T> { #p = 1; m(): this { return this } }
            type All<T extends string> = [
              any, unknown, never, void, null, undefined, object, string, 1, true, boolean, E, E.A, typeof s,
              Missing, T, keyof T, `a${T}`, Uppercase<T>, T['length'], T extends 'a' ? [T] : 2, T & {}, T[], [],
              C<T>, typeof C, Partial<C<T>>, NoInfer<T>,
            ];
            """);
        var properties = typeof(TsType).GetProperties();

        Assert.All(types.Tree.Nodes.OfType<TSTupleType>().First().ElementTypes, node =>
        {
            var values = properties.Select(property => property.GetValue(types.Of(node))).ToList();
            Assert.Contains(types.Of(node).Text, values);
        });
    }

    [Fact]
    public void The_plain_types_are_at_hand()
    {
        Open("");
        var all =
            typeof(TypeProgram).GetProperties().Select(property => property.GetValue(types.Program)).OfType<TsType>();

        Assert.Equal(
            "any unknown never void undefined null string number bigint boolean symbol object",
            string.Join(' ', all));
    }

    [Fact]
    public void Calls_have_signatures_and_contexts()
    {
        Open("""
            declare function is(value: string): false;
            /**
             * Tests it.
             * @deprecated Use {@link has} now.
             */
            declare function is<T>(this: void, value: T, ...tests: ((value: T) => void)[]): value is T & {};
            is(1, n => {});
            """);
        var call = Last<CallExpression>();
        var signature = types.SignatureOf(call);

        Assert.Equal(
            "value tests this boolean",
            $"{string.Join(' ', signature.Parameters)} {signature.ThisParameter} {signature.ReturnType}");
        Assert.True(signature is
        {
            HasRestParameter: true,
            Predicate: { Kind: PredicateKind.Identifier, ParameterIndex: 0 }
        });
        Assert.Equal("T number", $"{signature.Target.TypeParameters[0]} {signature.TypeArguments[0]}");
        Assert.Equal([new DocTag("deprecated", "Use {@link has} now.")], signature.DocTags);
        Assert.Equal("(value: string): false", types.Of(call.Callee).CallSignatures[0].ToString());
        Assert.Empty(types.Of(call.Callee).CallSignatures[0].DocTags);
        Assert.Equal("deprecated", types.SymbolOf(call.Callee).DocTags[0].Name);
        Assert.Same(signature.TypeAtPosition(5), types.ContextualTypeOf(call.Arguments[1]));
        Assert.Same(signature.TypeAtPosition(1), types.ContextualTypeOfArgument(call, 1));
        Assert.True(types.IsContextSensitive(call.Arguments[1]));
        Assert.Same(signature.Target, signature.Declaration.DeclaredSignature);
        Assert.Same(Last<TSDeclareFunction>(), types.SyntaxOf(signature.Declaration));
    }

    [Fact]
    public void Symbols_lead_to_declarations_in_other_files()
    {
        const string Shop = """
            export enum Size { Large = 16 }
            export abstract class Cart<T extends {} = Size> implements Object {
              static async add(item?: T, count = 1, ...rest: []) {}
            }
            """;
        Open("import { Cart, type Size } from './shop'; import { lost } from './lost'; export { Cart }; ({ Cart });",
            new() { ["shop.ts"] = Shop });
        var alias = types.ShorthandValueOf(Last<Property>());
        var cart = alias.Resolved.Declarations[0];
        var add = cart.Members[0];

        Assert.Same(alias.Resolved, alias.NextAliased);
        Assert.Same(alias, types.TargetOf(Last<ExportSpecifier>()));
        Assert.Same(alias.Resolved, cart.DeclaredSymbol.Exported);
        Assert.Contains(alias, types.SymbolsInScope(Last<Property>(), SymbolFlags.Alias));
        Assert.True(Symbol("lost").Resolved.IsUnknown && !alias.Resolved.IsUnknown);
        Assert.True(Symbol("Size").Declarations[0].IsTypeOnly && !alias.Declarations[0].IsTypeOnly);
        Assert.True(cart is
        {
            Name.Value: "Cart", HeritageClauses: [{ IsImplementsClause: true }],
            File.IsDefaultLibrary: false
        });
        Assert.Equal(
            "{} Size",
            $"{cart.TypeParameters[0].Constraint.Text} {cart.TypeParameters[0].Default.DenotedType}");
        Assert.True(add.HasModifier(TsKind.StaticKeyword) && !add.HasModifier(TsKind.PrivateKeyword));
        Assert.True(add.Parameters is [{ HasQuestionMark: true, Annotation.Text: "T" },
        { Initializer.Value: "1", IsOptionalParameter: true }, { IsRest: true }]);
        Assert.True(add is { Body.Kind: TsKind.Block, Name.Symbol.QualifiedName: var name }
            && name.EndsWith("Cart.add", StringComparison.Ordinal));
        Assert.Equal(cart, add.Parent);
        Assert.Equal(["Size", "Cart"], alias.Resolved.Parent.Exports.Select(symbol => symbol.Name));
        Assert.Equal(16.0, Symbol("Size").Resolved.Declarations[0].Members[0].ConstantValue);
        Assert.Null(types.SyntaxOf(cart));
    }

    [Fact]
    public void Places_narrow_and_reveal()
    {
        Open(
            "class A { #id = 1; read(text: string | null) { if (text) return text; } } let b; [b] = [true] as [true];");
        var use = types.NodeOf(Last<ReturnStatement>().Argument);

        Assert.Equal(
            "string | null; string; string",
            $"{use.Symbol.NonMissingType}; {use.Symbol.TypeAt(use)}; {use.Type}");
        Assert.Equal("#id", Type("A").PrivateProperty("#id", use).Name);
        Assert.Equal("[true]", types.TypeAssignedTo(Last<ArrayPattern>()).Text);
        Assert.True(types.Options is { StrictNullChecks: true, TargetYear: 2022 }
            && !types.Options.IsOn("noUncheckedIndexedAccess"));
    }

    [Fact]
    public void Batched_answers_belong_to_their_nodes()
    {
        var numbers = Enumerable.Range(0, 2000).ToList();
        Open(string.Concat(numbers.Select(n => $"declare function f{n}(a: {n}): void; f{n}({n});\n")));
        var calls = types.Tree.Nodes.OfType<CallExpression>();

        Assert.Equal(
            numbers.Select(n => $"{n} {n} f{n} f{n}"),
            calls.Select(call =>
                $"{types.Of(call.Arguments[0]).Value} {types.ContextualTypeOf(call.Arguments[0]).Value} "
                + $"{types.SymbolOf(call.Callee)} {types.SignatureOf(call).Declaration.Name.Value}"));
    }

    private void Open(string code, Dictionary<string, string> otherFiles = null)
    {
        var tree = Parser.Parse(new SourceText(code), new() { TypeScript = true, Jsx = code.StartsWith('<') });
        types = TestChecker.Open(tree, otherFiles: otherFiles);
    }

    private T Last<T>() => types.Tree.Nodes.OfType<T>().Last();

    private TsSymbol Symbol(string name) =>
        types.Resolve(name, types.Tree.Root.Body[0], SymbolFlags.Type | SymbolFlags.Alias);

    private TsType Type(string name) => Symbol(name).DeclaredType;
}
