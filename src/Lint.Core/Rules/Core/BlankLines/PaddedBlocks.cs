namespace Lint.Rules.Core;

[Rule("padded-blocks", RuleType.Layout, "Requires or forbids blank lines just inside braces.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padded-blocks")]
[Option("\"always\" | \"never\" | { blocks, switches, classes }",
    "Whether there are any, everywhere or for each kind that is named.")]
[Option("allowSingleLineBlocks: false", "In a second object: leaves blocks on one line alone.")]
[Example("if (done) {\n\n  stop();\n\n}", "if (done) {\n  stop();\n}", Options = "'never'")]
internal sealed class PaddedBlocks(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Blocks =
        [NodeKind.BlockStatement, NodeKind.StaticBlock, NodeKind.SwitchStatement, NodeKind.ClassBody];

    private readonly bool? blocks = Read(options[0], "blocks");
    private readonly bool? switches = Read(options[0], "switches");
    private readonly bool? classes = Read(options[0], "classes");
    private readonly bool allowsOneLine = options[1]["allowSingleLineBlocks"].Bool();

    public override void Register(RuleContext context) => context.On(Blocks, node =>
    {
        var wanted = node switch
        {
            StatementList { Body.Length: > 0 } => blocks,
            SwitchStatement { Cases.Length: > 0 } => switches,
            ClassBody { Body.Length: > 0 } => classes,
            _ => null,
        };
        if (wanted is not { } padded)
            return;
        // A comment on the line of a brace belongs to that brace.
        Token open = node.OpeningBrace, close = node.LastToken;
        while (open.ItemAfter.IsComment && open.OnSameLine(open.ItemAfter))
            open = open.ItemAfter;
        while (close.ItemBefore.IsComment && close.ItemBefore.OnSameLine(close))
            close = close.ItemBefore;
        if (allowsOneLine && open.OnSameLine(close))
            return;
        Check(context, new(open, open.ItemAfter), padded, new(open.Start, open.ItemAfter.Start), Fix.After(open, "\n"));
        Check(context, new(close.ItemBefore, close), padded, close.ItemBefore.Until(close), Fix.Before(close, "\n"));
    });

    private static bool? Read(Option option, string kind)
    {
        if (!option.NotEmpty().IsObject)
            return option.IsAlways(true);
        return option[kind].IsSet ? option[kind].IsAlways(true) : null;
    }

    private static void Check(RuleContext context, Gap gap, bool padded, TextSpan reported, TextEdit padding)
    {
        var hasBlankLine = gap.Right.Line - gap.Left.EndLine >= 2;
        if (hasBlankLine != padded)
        {
            context.Report(reported, padded ? "alwaysPadBlock" : "neverPadBlock",
                $"{(padded ? "Put a" : "Remove the")} blank line inside this brace.")
                .WithFix(padded ? padding : Fix.Replace(gap.Left.End, context.Source.LineStart(gap.Right.Line), "\n"));
        }
    }
}
