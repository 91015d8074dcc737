namespace Lint.Rules.Core;

[Rule("keyword-spacing", RuleType.Layout, "Requires or forbids spaces around keywords.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/keyword-spacing")]
[Option("before, after: true", "Whether there is a space on that side.")]
[Option("overrides", "The same two keys for single keywords.")]
[Example("if(done) stop();", "if (done) stop();")]
internal sealed class KeywordSpacing : Rule
{
    private readonly (bool Before, bool After) usual;
    private readonly Dictionary<string, (bool Before, bool After)> overrides = [];

    public KeywordSpacing(RuleOptions options)
    {
        usual = (options["before"].Bool(true), options["after"].Bool(true));
        foreach (var entry in options["overrides"].Entries)
        {
            overrides[entry.Key] = (entry["before"].Bool(usual.Before), entry["after"].Bool(usual.After));
            if (!IsKeyword(entry.Key))
                throw entry.Error("is not a keyword");
        }
    }

    public override void Register(RuleContext context) => context.On<Node>(node =>
    {
        void Before(Token keyword, bool inModule = false) => Check(context, keyword, Side.Before, inModule);
        void After(Token keyword, bool inModule = false) => Check(context, keyword, Side.After, inModule);
        void Around(Token? keyword, bool inModule = false)
        {
            if (keyword is null)
                return;
            Before(keyword, inModule);
            After(keyword, inModule);
        }

        if (StartsWithSpacedKeyword(node) && node.FirstToken.Type == TokenType.Keyword)
            Around(node.FirstToken);
        switch (node)
        {
            case IfStatement { Alternate: { } alternate }: Around(alternate.TokenBefore); break;
            case TryStatement { Finalizer: { } finalizer }: Around(finalizer.TokenBefore); break;
            case DoWhileStatement loop: Around(loop.Body.TokenAfter); break;
            case Class { SuperClass: { } parent }: Around(parent.TokenBeforeParens); break;
            case ForEachLoop loop:
                if (loop is ForOfStatement { Await: true })
                {
                    Before(loop.FirstToken);
                    After(loop.FirstToken.TokenAfter);
                }
                var joiner = loop.Right.TokenBeforeParens;
                if (joiner.TokenBefore.Type != TokenType.PrivateIdentifier)
                    Before(joiner);
                After(joiner);
                break;
            case Function when node.FirstToken.Is("function") || node.FirstToken.Is("async"):
            case NewExpression or Super or ThisExpression or YieldExpression:
            case UnaryExpression when node.FirstToken.Type == TokenType.Keyword:
            case AwaitExpression:
                Before(node.FirstToken);
                break;
            case ImportDeclaration or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration:
                Around(node.FirstToken, inModule: true);
                Around((node as ExportDefaultDeclaration)?.FirstToken.TokenAfter);
                Around((node as ExportAllDeclaration)?.Exported?.TokenBefore, inModule: true);
                Around(SourceOf(node)?.TokenBefore, inModule: true);
                break;
            case ImportSpecifier import when import.Imported.Start != import.Local.Start:
            case ImportNamespaceSpecifier:
                Before(((ImportBinding)node).Local.TokenBefore, inModule: true);
                break;
            case ExportSpecifier export when export.Exported.Start != export.Local.Start:
                Around(export.Exported.TokenBefore, inModule: true);
                break;
            case Property or MethodDefinition when node is KeyedMember { MemberKind: "get" or "set" } accessor:
                Around(accessor.Key.FindBefore(accessor.MemberKind));
                break;
            case Property { Method: true, Value: Function { Async: true } } or MethodDefinition { Value.Async: true }:
                Around(((KeyedMember)node).Key.FindBefore("async"));
                break;
        }
    });

    private static bool IsKeyword(string word) =>
        ReservedWords.IsReservedInES3(word)
        || word is "as" or "async" or "await" or "from" or "get" or "let" or "of" or "set" or "yield";

    /// <summary>Both sides count here. The space after the keyword of an expression is for other rules.</summary>
    private static bool StartsWithSpacedKeyword(Node node) =>
        node is DebuggerStatement or WithStatement or Jump or ReturnStatement or ThrowStatement or IfStatement
            or SwitchStatement or SwitchCase or TryStatement or CatchClause or Class or VariableDeclaration
            or (Loop and not ForOfStatement { Await: true })
            or StaticBlock or MethodDefinition { Static: true } or PropertyDefinition { Static: true };

    private static Node? SourceOf(Node node) => node switch
    {
        ImportDeclaration import => import.Source,
        ExportNamedDeclaration export => export.Source,
        ExportAllDeclaration export => export.Source,
        _ => null,
    };

    private void Check(RuleContext context, Token keyword, Side side, bool inModule)
    {
        var wanted = overrides.Count == 0 ? usual : overrides.GetValueOrDefault(keyword.Value, usual);
        var isBefore = side == Side.Before;
        var (gap, space) = isBefore ? (Gap.Before(keyword), wanted.Before) : (Gap.After(keyword), wanted.After);
        if (gap.Violates(space) && IsOptionalSpace((Token)(isBefore ? gap.Left : gap.Right), side, inModule))
            Spacing.Check(context, gap, side, space, $"expected{side}", $"unexpected{side}");
    }

    /// <summary>Whether the space next to a token is a matter of taste, and no other rule's business.</summary>
    private static bool IsOptionalSpace(Token neighbour, Side side, bool inModule) => neighbour.Type switch
    {
        TokenType.RegularExpression or TokenType.String or TokenType.PrivateIdentifier => true,
        TokenType.Template => side == Side.Before ? neighbour.Chars[^1] == '`' : neighbour.Chars[0] == '`',
        _ when side == Side.Before => ClosesSomething(neighbour) || (inModule && neighbour.Is("*")),
        _ when inModule => neighbour.Value is "{" or "*",
        _ => neighbour.Value is "(" or "[" or "{" or "<" or "~" or "!" or "+" or "++" or "-" or "--",
    };

    private static bool ClosesSomething(Token token) =>
        token.Value is ")" or "]" or "}" || (token.Is(">") && token.Tree.NodeAt(token.Start) is not BinaryExpression);
}
