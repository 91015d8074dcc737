using System.Globalization;
using System.Numerics;
using Jint.Native;

namespace Lint.Scripting;

/// <summary>What a view's lazy members are read from.</summary>
internal sealed record ViewState(SyntaxViews Views, SyntaxElement Element);

/// <summary>
/// The members of nodes and tokens as espree and typescript-estree give them. Each is made when a script first reads
/// it.
/// </summary>
internal static class NodeLayouts
{
    private static readonly JsObjectLayout?[] Layouts = new JsObjectLayout?[((int)NodeKind.ForeignNode + 1) * 8];
    private static readonly JsObjectLayout?[] TokenLayouts = new JsObjectLayout?[4];
    private static readonly JsString?[] TypeNames = new JsString?[(int)NodeKind.ForeignNode + 1];
    private static readonly JsString[] TokenTypeNames =
        Array.ConvertAll(Enum.GetNames<TokenType>(), name => new JsString(name));

    public static JsString TypeOf(Node node) => TypeNames[(int)node.NodeKind] ??= new JsString(node.Type);

    public static JsString TypeOf(Token token) =>
        TokenTypeNames[(int)(IsMemberInJsx(token) ? TokenType.JSXIdentifier : token.Type)];

    /// <summary>Only the first member, <c>type</c>, is not lazy.</summary>
    public static JsObjectLayout Of(Node node, bool hasParent)
    {
        var isTypeScript = node.Tree.Options.TypeScript;
        var hasDirective = isTypeScript || node is ExpressionStatement { Directive: not null };
        var variant = (isTypeScript ? 4 : 0) + (hasDirective ? 2 : 0) + (hasParent ? 1 : 0);
        return Layouts[((int)node.NodeKind * 8) + variant] ??= Build(node, isTypeScript, hasDirective, hasParent);
    }

    public static JsObjectLayout Of(Token token)
    {
        var (isTypeScript, isRegex) = (token.Tree.Options.TypeScript, token.Type == TokenType.RegularExpression);
        return TokenLayouts[(isTypeScript ? 2 : 0) + (isRegex ? 1 : 0)] ??= Build(isTypeScript, isRegex);
    }

    /// <summary>The names of the members that hold a kind of node's children, in the order of a visit.</summary>
    public static IEnumerable<string> VisitorKeys(Node node, bool isTypeScript) => node.Fields
        .Where(field => field.Shape != FieldShape.Value && (isTypeScript || !field.TypeScriptOnly))
        .Select(field => field.Name)
        .Where(name => (node, name) is not (ArrowFunctionExpression, "id"));

    /// <summary>
    /// typescript-estree gives both names of <c>a.b</c> the type of JSX names anywhere within an element.
    /// </summary>
    private static bool IsMemberInJsx(Token token) => token is { Type: TokenType.Identifier, Tree.Options: { TypeScript: true, Jsx: true } }
        && (token.TokenBefore.Chars is "." or "?." || token.TokenAfter.Chars is "." or "?.")
        && token.Tree.NodeAt(token.Start)?.Parent is MemberExpression { Computed: false } member
        && member.Ancestors.Any(ancestor => ancestor is JSXElement or JSXFragment);

    private static JsObjectLayout Build(bool isTypeScript, bool isRegex)
    {
        var layout = JsObjectLayout.CreateBuilder().Add("type");
        layout.Lazy<Token>("value", static (_, token) =>
        {
            var isDecoded = token is { Type: TokenType.JSXText, Tree.Options.TypeScript: false };
            return isDecoded && token.Tree.NodeAt(token.Start) is JSXText text ? text.Value : token.Value;
        });
        AddPlace(layout, isTypeScript);
        if (isRegex)
        {
            layout.Lazy<Token>("regex", static (views, token) => views.Engine.Object(
                ("flags", token.Text[(token.Text.LastIndexOf('/') + 1)..]),
                ("pattern", token.Text[1..token.Text.LastIndexOf('/')])));
        }
        return layout.Build();
    }

    private static JsObjectLayout Build(Node sample, bool isTypeScript, bool hasDirective, bool hasParent)
    {
        var layout = JsObjectLayout.CreateBuilder().Add("type");
        AddPlace(layout, isTypeScript);
        AddSpecialMembers(layout, sample, isTypeScript);
        for (var i = 0; i < sample.Fields.Length; i++)
        {
            var (index, field) = (i, sample.Fields[i]);
            var isLeftOut = (sample, field.Name) is (RegExpLiteral, "pattern" or "flags")
                or (TemplateElement, "raw" or "cooked")
                or (ArrowFunctionExpression, "declare");
            if (isLeftOut || (field.TypeScriptOnly && !isTypeScript) || (field.Name == "directive" && !hasDirective))
                continue;
            var absent = IsUndefinedWhenAbsent(sample, field.Name) ? JsValue.Undefined : JsValue.Null;
            layout.AddLazy(field.Name, (_, state) =>
            {
                var view = (ViewState)state!;
                return view.Views.ValueOf(((Node)view.Element).GetField(index)) ?? absent;
            });
        }
        if (hasParent)
            layout.Lazy<Node>("parent", static (views, node) => views.Of(node.Parent));
        return layout.Build();
    }

    private static bool IsUndefinedWhenAbsent(Node node, string field) => field switch
    {
        "typeAnnotation" => node is not TSTypePredicate,
        "typeArguments" => node is not TSImportType,
        "body" => node is TSModuleDeclaration,
        "typeParameters" or "returnType" or "superTypeArguments" or "accessibility" or "constraint" => true,
        "default" or "initializer" or "directive" or "readonly" or "optional" => true,
        _ => false,
    };

    private static void AddPlace(JsObjectLayout.Builder layout, bool isTypeScript)
    {
        if (!isTypeScript)
        {
            layout.Lazy<SyntaxElement>("start", static (_, element) => element.Start);
            layout.Lazy<SyntaxElement>("end", static (_, element) => element.End);
        }
        layout.Lazy<SyntaxElement>("loc", static (views, element) => views.Location(element.Start, element.End));
        layout.Lazy<SyntaxElement>("range", static (views, element) => new JsArray(views.Engine.Jint, [element.Start, element.End]));
    }

    private static void AddSpecialMembers(JsObjectLayout.Builder layout, Node sample, bool isTypeScript)
    {
        switch (sample)
        {
            case Program:
                layout.Lazy<Program>("comments", static (views, program) => views.Of(program.Tree.Comments));
                layout.Lazy<Program>("tokens", static (views, program) => views.Of(program.Tree.Tokens.Code));
                break;
            case NullLiteral:
                layout.Lazy<Node>("value", static (_, _) => JsValue.Null);
                break;
            case BigIntLiteral:
                layout.Lazy<BigIntLiteral>("value", static (_, literal) =>
                    new JsBigInt(BigInteger.Parse(literal.Bigint, CultureInfo.InvariantCulture)));
                break;
            case RegExpLiteral:
                layout.Lazy<RegExpLiteral>("value", static (views, literal) => views.Engine.Modules
                    .BuiltIn("runtime/interop").InvokeMethod("toRegExp", literal.Pattern, literal.Flags));
                layout.Lazy<RegExpLiteral>("regex", static (views, literal) =>
                    views.Engine.Object(("pattern", literal.Pattern), ("flags", literal.Flags)));
                break;
            case TemplateElement:
                layout.Lazy<TemplateElement>("value", static (views, element) =>
                    views.Engine.Object(("raw", element.Raw), ("cooked", element.Cooked.OrNull())));
                break;
            case ImportExpression when isTypeScript:
                layout.Lazy<Node>("phase", static (_, _) => JsValue.Null);
                break;
            case JSXOpeningFragment when !isTypeScript:
                layout.Lazy<Node>("attributes", static (views, _) => new JsArray(views.Engine.Jint));
                layout.Lazy<Node>("selfClosing", static (_, _) => false);
                break;
            case TSEmptyBodyFunctionExpression or TSDeclareFunction:
                layout.Lazy<Node>("body", static (_, node) => node is TSDeclareFunction ? JsValue.Undefined : JsValue.Null);
                break;
        }
    }

    private static void Lazy<T>(this JsObjectLayout.Builder layout, string name, Func<SyntaxViews, T, JsValue> read) where T : SyntaxElement =>
        layout.AddLazy(name, (_, state) => read(((ViewState)state!).Views, (T)((ViewState)state).Element));
}
