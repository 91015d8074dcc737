namespace Lint.Rules.Core;

[Rule("array-element-newline", RuleType.Layout, "Says when the items of an array have lines of their own.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/array-element-newline")]
[Option("\"always\" | \"never\" | \"consistent\"", "\"consistent\" wants a line break between all items or none.")]
[Option("multiline, minItems", "In place of a word: when an item spans lines, or they number at least this many.")]
[Option("ArrayExpression, ArrayPattern", "The same for one kind of array.")]
[Example("const sizes = [1, 2];", "const sizes = [1,\n  2];")]
internal sealed class ArrayElementNewline : Rule
{
    private static readonly NodeKind[] Arrays = [NodeKind.ArrayExpression, NodeKind.ArrayPattern];

    private readonly ArrayBreaks? literals;
    private readonly ArrayBreaks? patterns;

    public ArrayElementNewline(RuleOptions options)
    {
        foreach (var unused in options.All.Skip(1))
            unused.AllowAnything();
        Option forLiterals = options[0].Maybe("ArrayExpression"), forPatterns = options[0].Maybe("ArrayPattern");
        if (!forLiterals.IsSet && !forPatterns.IsSet)
            literals = patterns = ArrayBreaks.Read(options[0]);
        if (forLiterals.IsSet)
            literals = ArrayBreaks.Read(forLiterals);
        if (forPatterns.IsSet)
            patterns = ArrayBreaks.Read(forPatterns);
    }

    public override void Register(RuleContext context) => context.On(Arrays, node =>
    {
        if ((node is ArrayPattern ? patterns : literals) is not { } breaks)
            return;
        var items = node.Items;
        var commas = items.Pairs()
            .Where(pair => pair is (not null, not null))
            .Select(pair => pair.Previous!.FindAfter(","))
            .ToList();
        var wanted = items.Length >= breaks.MinItems
            || (breaks.Multiline && items.Any(item => item?.IsMultiline == true))
            || (breaks.Consistent && commas.Exists(IsBroken));
        foreach (var next in commas.Where(comma => IsBroken(comma) != wanted).Select(comma => comma.TokenAfter))
        {
            var gap = next.ItemBefore.Until(next);
            if (wanted)
                context.Report(gap, "missingLineBreak", "Put this item on a new line.").WithFix(Fix.Replace(gap, "\n"));
            else
                context.Report(gap, "unexpectedLineBreak", "Put this item on the line of the one before.")
                    .WithFix(JoinLines(next));
        }
    });

    private static bool IsBroken(Token comma) => !comma.TokenBefore.OnSameLine(comma.TokenAfter);

    /// <summary>Removes the line break on either side of the comma before an item.</summary>
    private static TextEdit? JoinLines(Token next)
    {
        var comma = next.ItemBefore;
        if (comma.IsComment)
            return null;
        if (!comma.OnSameLine(next))
            return Fix.Replace(comma.Until(next), " ");
        return comma.ItemBefore.IsComment ? null : Fix.Remove(comma.ItemBefore.Until(comma));
    }
}
