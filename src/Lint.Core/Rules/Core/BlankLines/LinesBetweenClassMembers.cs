namespace Lint.Rules.Core;

[Rule("lines-between-class-members", RuleType.Layout, "Requires or forbids a blank line between the members of a class.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/lines-between-class-members")]
[Option("\"always\" | \"never\"", "Whether there is one.")]
[Option("enforce: [{ blankLine, prev, next }]", "The same for pairs of \"method\", \"field\" or \"*\". The last entry that fits counts.")]
[Option("exceptAfterSingleLine: false", "In a second object: needs none after a member of one line.")]
[Example("class Cart {\n  add() {}\n  remove() {}\n}", "class Cart {\n  add() {}\n\n  remove() {}\n}")]
internal sealed class LinesBetweenClassMembers(RuleOptions options) : Rule
{
    private readonly bool exceptsShort = options[1]["exceptAfterSingleLine"].Bool();
    private readonly List<(bool Blank, string Previous, string Next)> entries = options[0].IsObject
        ? [.. options["enforce"].Required().NotEmpty().Items.Select(entry => (entry["blankLine"].Required().IsAlways(true), Kind(entry["prev"]), Kind(entry["next"])))]
        : [(options[0].IsAlways(true), "*", "*")];

    public override void Register(RuleContext context) => context.On<ClassBody>(node =>
    {
        foreach (var (previous, next) in node.Body.Pairs())
        {
            if (entries.FindLast(entry => Fits(previous, entry.Previous) && Fits(next, entry.Next)) is not (var blank, not null, _))
                continue;
            var end = previous.VisibleEnd;
            Token above = end, below = end == previous.LastToken ? next.FirstToken : previous.LastToken, start = below;
            while (above.ItemAfter != start && above.ItemAfter.Line - above.EndLine <= 1)
                above = above.ItemAfter;
            while (below.ItemBefore != end && below.Line - below.ItemBefore.EndLine <= 1)
                below = below.ItemBefore;
            var isPadded = below.Line - above.EndLine > 1;
            if (isPadded == blank || (blank && exceptsShort && previous.Line == end.EndLine))
                continue;
            context.Report(next, blank ? "always" : "never", $"{(blank ? "Put a" : "Remove the")} blank line before this member.")
                .WithFix(blank ? Fix.After(end.LastOnLineBefore(start), "\n") : above.ItemAfter == below ? Fix.Replace(above.Until(below), "\n") : null);
        }
    });

    private static string Kind(Option option) => option.Required().OneOf("method", "field", "*");

    private static bool Fits(Node member, string kind) => kind switch { "method" => member is MethodDefinition, "field" => member is PropertyDefinition, _ => true };
}
