namespace Lint.Rules.Core;

[Rule("array-element-newline", RuleType.Layout, "Says when the items of an array have lines of their own.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/array-element-newline")]
[Option("\"always\" | \"never\" | \"consistent\"", "\"consistent\" wants a line break between all items or none.")]
[Option("multiline, minItems", "In place of a word: when an item spans lines, or they number at least this many.")]
[Option("ArrayExpression, ArrayPattern", "The same for one kind of array.")]
[Example("const sizes = [1, 2];", "const sizes = [1,\n  2];")]
internal sealed class ArrayElementNewline : Rule
{
    private readonly ArrayBreaks? literals;
    private readonly ArrayBreaks? patterns;

    public ArrayElementNewline(RuleOptions options)
    {
        foreach (var unused in options.All.Skip(1))
            unused.AllowAnything();
        Option forLiterals = options[0].Maybe("ArrayExpression"), forPatterns = options[0].Maybe("ArrayPattern");
        (literals, patterns) = forLiterals.IsSet || forPatterns.IsSet
            ? (forLiterals.IsSet ? ArrayBreaks.Read(forLiterals) : null, forPatterns.IsSet ? ArrayBreaks.Read(forPatterns) : null)
            : (ArrayBreaks.Read(options[0]), ArrayBreaks.Read(options[0]));
    }

    public override void Register(RuleContext context) => context.On([NodeKind.ArrayExpression, NodeKind.ArrayPattern], node =>
    {
        if ((node is ArrayPattern ? patterns : literals) is not { } breaks)
            return;
        var items = node.Items;
        var commas = items.Pairs().Where(pair => pair is (not null, not null)).Select(pair => pair.Previous!.FindAfter(",")).ToList();
        static bool IsBroken(Token comma) => !comma.TokenBefore.OnSameLine(comma.TokenAfter);
        var wanted = items.Length >= breaks.MinItems || (breaks.Multiline && items.Any(item => item?.IsMultiline == true)) || (breaks.Consistent && commas.Exists(IsBroken));
        foreach (var next in commas.Where(comma => IsBroken(comma) != wanted).Select(comma => comma.TokenAfter))
        {
            var before = next.ItemBefore;
            var finding = context.Report(before.Until(next), wanted ? "missingLineBreak" : "unexpectedLineBreak", wanted ? "Put this item on a new line." : "Put this item on the line of the one before.");
            finding.WithFix(wanted ? Fix.Replace(before.Until(next), "\n")
                : before.IsComment ? null
                : !before.OnSameLine(next) ? Fix.Replace(before.Until(next), " ")
                : before.ItemBefore.IsComment ? null : Fix.Remove(before.ItemBefore.Until(before)));
        }
    });
}
