namespace Lint.Rules.Core;

[Rule("space-before-blocks", RuleType.Layout, "Requires or forbids a space before a block.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-before-blocks")]
[Option("\"always\" | \"never\"", "Whether there is a space.")]
[Option("functions, keywords, classes", "The same, or \"off\", for one kind of block.")]
[Example("if (done){ stop(); }", "if (done) { stop(); }")]
internal sealed class SpaceBeforeBlocks(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Blocks = [NodeKind.BlockStatement, NodeKind.ClassBody, NodeKind.SwitchStatement];

    private readonly bool? functions = Read(options[0], "functions");
    private readonly bool? keywords = Read(options[0], "keywords");
    private readonly bool? classes = Read(options[0], "classes");

    public override void Register(RuleContext context) => context.On(Blocks, node =>
    {
        var block = node is SwitchStatement ? node.OpeningBrace : (SyntaxElement)node;
        var (gap, isBody) = (Gap.Before(block), node is BlockStatement { Parent: Function });
        // Other rules own the space after an arrow, a keyword and a case's colon.
        var before = block.TokenBefore;
        var followsKeyword = before.Type == TokenType.Keyword && !isBody;
        var followsColon = node.Parent is SwitchCase clause && clause.Colon == before;
        if (before.Is("=>") || followsKeyword || followsColon)
            return;
        var wanted = isBody ? functions : node is ClassBody ? classes : keywords;
        if (wanted is { } space && gap.Violates(space))
            context.Report(block, space ? "missingSpace" : "unexpectedSpace", Spacing.Advice(space, Side.Before, "'{'"))
                .WithFix(space ? Fix.Before(block, " ") : gap.Spaced(false));
    });

    private static bool? Read(Option option, string kind)
    {
        if (!option.IsObject)
            return option.IsAlways(true);
        var word = option[kind].OneOfOrNull("always", "never", "off");
        return word is null or "off" ? null : word == "always";
    }
}
