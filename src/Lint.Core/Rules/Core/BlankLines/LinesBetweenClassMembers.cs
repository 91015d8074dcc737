namespace Lint.Rules.Core;

[Rule("lines-between-class-members", RuleType.Layout,
    "Requires or forbids a blank line between the members of a class.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/lines-between-class-members")]
[Option("\"always\" | \"never\"", "Whether there is one.")]
[Option("enforce: [{ blankLine, prev, next }]",
    "The same for pairs of \"method\", \"field\" or \"*\". The last entry that fits counts.")]
[Option("exceptAfterSingleLine: false", "In a second object: needs none after a member of one line.")]
[Example("class Cart {\n  add() {}\n  remove() {}\n}", "class Cart {\n  add() {}\n\n  remove() {}\n}")]
internal sealed class LinesBetweenClassMembers(RuleOptions options) : Rule
{
    private readonly bool exceptsShort = options[1]["exceptAfterSingleLine"].Bool();
    private readonly List<(bool Blank, string Previous, string Next)> entries = options[0].IsObject
        ? [.. options["enforce"].Required().NotEmpty().Items.Select(ReadEntry)]
        : [(options[0].IsAlways(true), "*", "*")];

    public override void Register(RuleContext context) => context.On<ClassBody>(node =>
    {
        foreach (var (previous, next) in node.Body.Pairs())
        {
            var index = entries.FindLastIndex(entry => Fits(previous, entry.Previous) && Fits(next, entry.Next));
            if (index >= 0)
                Check(context, previous, next, entries[index].Blank);
        }
    });

    private static (bool, string, string) ReadEntry(Option entry) =>
        (entry["blankLine"].Required().IsAlways(true), Kind(entry["prev"]), Kind(entry["next"]));

    private static string Kind(Option option) => option.Required().OneOf("method", "field", "*");

    private static bool Fits(Node member, string kind) => kind switch
    {
        "method" => member is MethodDefinition,
        "field" => member is PropertyDefinition,
        _ => true,
    };

    private void Check(RuleContext context, Node previous, Node next, bool blank)
    {
        // A semicolon that leads the next line counts as the start of the next member.
        var end = previous.VisibleEnd;
        var start = end == previous.LastToken ? next.FirstToken : previous.LastToken;

        // Comments belong to the member that they adjoin.
        Token above = end, below = start;
        while (above.ItemAfter != start && above.ItemAfter.Line - above.EndLine <= 1)
            above = above.ItemAfter;
        while (below.ItemBefore != end && below.Line - below.ItemBefore.EndLine <= 1)
            below = below.ItemBefore;
        var isPadded = below.Line - above.EndLine > 1;
        var isExcepted = exceptsShort && previous.Line == end.EndLine;
        if (blank && !isPadded && !isExcepted)
        {
            context.Report(next, "always", "Put a blank line before this member.")
                .WithFix(Fix.After(end.LastOnLineBefore(start), "\n"));
        }
        else if (!blank && isPadded)
        {
            context.Report(next, "never", "Remove the blank line before this member.")
                .WithFix(above.ItemAfter == below ? Fix.Replace(above.Until(below), "\n") : null);
        }
    }
}
