namespace Lint.Rules.Core;

[Rule("padding-line-between-statements", RuleType.Layout, "Requires or forbids blank lines between kinds of statement.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padding-line-between-statements")]
[Option("{ blankLine, prev, next }, ...",
    "blankLine is \"always\", \"never\" or \"any\". "
    + "The others are a kind or an array of kinds: \"*\", a statement's first keyword, block, block-like, cjs-export, "
    + "cjs-import, directive, empty, expression, iife, or a multiline- or singleline- form. "
    + "The last entry that fits counts.")]
[Example("const total = 0;\nshow(total);",
    "const total = 0;\n\nshow(total);",
    Options = "{ blankLine: 'always', prev: 'const', next: '*' }")]
internal sealed class PaddingLineBetweenStatements(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Lists =
    [
        NodeKind.Program, NodeKind.BlockStatement, NodeKind.StaticBlock, NodeKind.SwitchCase, NodeKind.SwitchStatement,
    ];

    private readonly List<Entry> entries = [.. options.All.Select(ReadEntry)];

    public override void Register(RuleContext context)
    {
        if (entries.Count > 0)
            context.On(Lists, node => CheckList(context, node.Statements ?? ((SwitchStatement)node).Cases));
    }

    private static Entry ReadEntry(Option entry) =>
        new(entry["blankLine"].Required().OneOf("any", "never", "always"), Kinds(entry["prev"]), Kinds(entry["next"]));

    private static string[] Kinds(Option option) => option.Required().IsArray
        ? [.. option.NotEmpty().SomeOf(StatementKinds.Names)]
        : [option.OneOf(StatementKinds.Names)];

    // ESLint goes by the name of the type, which leaves these two out.
    private static bool IsStatement(Node node) => node is not (TSExportAssignment or TSDeclareFunction);

    private void CheckList(RuleContext context, Node[] statements)
    {
        foreach (var (previous, next) in statements.Where(IsStatement).ToList().Pairs())
        {
            var mode = entries.FindLast(entry => entry.Fits(previous, next))?.Mode;
            if (mode is "always" or "never")
                Check(context, previous.VisibleEnd, next, mode == "always");
        }
    }

    private static void Check(RuleContext context, Token end, Node next, bool blank)
    {
        var blanks = new List<Gap>();
        for (var item = end; item.Start < next.Start; item = item.ItemAfter)
        {
            if (item.ItemAfter.Line - item.EndLine >= 2)
                blanks.Add(new(item, item.ItemAfter));
        }
        if (blank && blanks.Count == 0)
        {
            var last = end.LastOnLineBefore(next);
            context.Report(next, "expectedBlankLine", "Put a blank line before this statement.")
                .WithFix(Fix.After(last, last.OnSameLine(last.ItemAfter) ? "\n\n" : "\n"));
        }
        else if (!blank && blanks is [var gap, ..])
        {
            var restOfLine = context.Source.Slice(gap.Left.End, context.Source.LineStart(gap.Left.EndLine + 1));
            var kept = restOfLine + gap.Right.LinePrefix().ToString();
            context.Report(next, "unexpectedBlankLine", "Remove the blank line before this statement.")
                .WithFix(blanks.Count == 1 ? Fix.Replace(gap.Span, kept) : null);
        }
    }

    private sealed record Entry(string Mode, string[] Previous, string[] Next)
    {
        public bool Fits(Node previous, Node next) =>
            Previous.Any(kind => StatementKinds.Is(previous, kind)) && Next.Any(kind => StatementKinds.Is(next, kind));
    }
}
