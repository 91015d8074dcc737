namespace Lint.Rules.Core;

[Rule("padding-line-between-statements", RuleType.Layout, "Requires or forbids blank lines between kinds of statement.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padding-line-between-statements")]
[Option("{ blankLine, prev, next }, ...", "blankLine is \"always\", \"never\" or \"any\". The others are a kind or an array of kinds: \"*\", a statement's first keyword, block, block-like, cjs-export, cjs-import, directive, empty, expression, iife, or a multiline- or singleline- form. The last entry that fits counts.")]
[Example("const total = 0;\nshow(total);", "const total = 0;\n\nshow(total);", Options = "{ blankLine: 'always', prev: 'const', next: '*' }")]
internal sealed class PaddingLineBetweenStatements(RuleOptions options) : Rule
{
    private readonly List<(string Mode, string[] Previous, string[] Next)> entries =
        [.. options.All.Select(entry => (entry["blankLine"].Required().OneOf("any", "never", "always"), Kinds(entry["prev"]), Kinds(entry["next"])))];

    public override void Register(RuleContext context)
    {
        if (entries.Count == 0)
            return;
        context.On([NodeKind.Program, NodeKind.BlockStatement, NodeKind.StaticBlock, NodeKind.SwitchCase, NodeKind.SwitchStatement], node =>
        {
            foreach (var (previous, next) in (node.Statements ?? ((SwitchStatement)node).Cases).Where(IsStatement).ToList().Pairs())
            {
                var mode = entries.FindLast(entry => entry.Previous.Any(kind => StatementKinds.Is(previous, kind)) && entry.Next.Any(kind => StatementKinds.Is(next, kind))).Mode;
                if (mode is "always" or "never")
                    Check(context, previous.VisibleEnd, next, mode == "always");
            }
        });
    }

    // ESLint goes by the name of the type, which leaves these two out.
    private static bool IsStatement(Node node) => node is not (TSExportAssignment or TSDeclareFunction);

    private static string[] Kinds(Option option) => option.Required().IsArray ? [.. option.NotEmpty().SomeOf(StatementKinds.Names)] : [option.OneOf(StatementKinds.Names)];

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
            context.Report(next, "expectedBlankLine", "Put a blank line before this statement.").WithFix(Fix.After(last, last.OnSameLine(last.ItemAfter) ? "\n\n" : "\n"));
        }
        else if (!blank && blanks is [var gap, ..])
        {
            var source = context.Source;
            var kept = source.Slice(gap.Left.End, source.LineStart(gap.Left.EndLine + 1)) + gap.Right.LinePrefix().ToString();
            context.Report(next, "unexpectedBlankLine", "Remove the blank line before this statement.").WithFix(blanks.Count == 1 ? Fix.Replace(gap.Span, kept) : null);
        }
    }
}
