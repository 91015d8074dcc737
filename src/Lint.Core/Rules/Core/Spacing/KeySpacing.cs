namespace Lint.Rules.Core;

[Rule("key-spacing", RuleType.Layout, "Says how many spaces stand around the colon of a property.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/key-spacing")]
[Option("beforeColon: false, afterColon: true", "Whether there is a space on that side.")]
[Option("mode: \"strict\" | \"minimum\"", "Exactly one space, or at least one.")]
[Option("align: \"colon\" | \"value\" | { on, mode, beforeColon, afterColon }",
    "Lines up the colons or the values of neighbouring lines.")]
[Option("singleLine, multiLine", "The same options for objects on one line, or on several.")]
[Example("const box = { width : 1 };", "const box = { width: 1 };")]
internal sealed class KeySpacing : Rule
{
    private readonly Style singleLine;
    private readonly Style multiLine;
    private readonly Style? aligned;
    private readonly bool alignsValues;

    public KeySpacing(RuleOptions options)
    {
        var all = options[0];
        var isSplit = all["singleLine"].IsSet || all["multiLine"].IsSet;
        var multi = isSplit ? all["multiLine"] : all;
        (singleLine, multiLine) = (Style.Read(isSplit ? all["singleLine"] : all), Style.Read(multi));
        var isOuter = all["align"].IsObject;
        var align = isOuter ? all["align"] : multi["align"];
        alignsValues = (align.IsObject ? align["on"] : align).OneOf("colon", "value") == "value";
        if (align.IsObject)
            aligned = isOuter ? Style.Read(align) : ReadInnerAlignment(align, multiLine);
        else if (align.IsSet)
            aligned = multiLine;
    }

    public override void Register(RuleContext context)
    {
        if (aligned is null)
            context.On<Property>(node => Check(context, node, node.Parent!.IsMultiline ? multiLine : singleLine));
        else
        {
            context.On<ObjectExpression>(node =>
            {
                foreach (var group in Groups(node.Properties))
                    CheckGroup(context, [.. group.OfType<Property>().Where(HasColon)], node.IsMultiline, aligned);
            });
        }
    }

    /// <summary>An alignment object inside multiLine has no defaults for its spaces.</summary>
    private static Style ReadInnerAlignment(Option align, Style multiLine)
    {
        var (before, after) = (Width(align["beforeColon"].BoolOrNull()), Width(align["afterColon"].BoolOrNull()));
        var isStrict = align["mode"].IsSet ? Style.Read(align).IsStrict : multiLine.IsStrict;

        // Where it does not say what to align, ESLint leaves the space for after the colon before it too.
        return new(align["on"].IsSet ? before : after, after, isStrict);
    }

    private static int? Width(bool? space) => space is null ? null : space.Value ? 1 : 0;

    private static bool HasColon(Node node) => node is Property { Method: false, Shorthand: false, Kind: "init" };

    private static Token ColonOf(Property node) => node.Key.FindAfter(":");

    /// <summary>Splits members where a blank line, or a value of several lines, comes between them.</summary>
    private static IEnumerable<List<Node>> Groups(Node[] members)
    {
        var group = new List<Node>();
        foreach (var member in members)
        {
            var line = group.Count > 0 ? group[^1].Line : member.Line;
            var valueLine = HasColon(member) ? ColonOf((Property)member).TokenAfter.Line : member.Line;
            if (group.Count > 0 && valueLine - line > 1 && !FillLinesBetween(member.CommentsBefore, line, valueLine))
            {
                yield return group;
                group = [];
            }
            group.Add(member);
        }
        yield return group;
    }

    private static bool FillLinesBetween(List<Token> comments, int above, int below) =>
        comments is [var first, ..]
        && first.Line - above <= 1
        && below - comments[^1].EndLine <= 1
        && comments.Pairs().All(pair => pair.Next.Line - pair.Previous.EndLine <= 1);

    private static int KeyWidth(Property node) =>
        Wording.GraphemeCount(node.Tree.Text[node.Start..ColonOf(node).ItemBefore.End]);

    private void CheckGroup(RuleContext context, List<Property> group, bool inMultiline, Style alignment)
    {
        if (group.Count < 2 || group[0].Line == group[^1].EndLine)
        {
            group.ForEach(property => Check(context, property, inMultiline ? multiLine : singleLine));
            return;
        }
        var widths = group.ConvertAll(KeyWidth);
        var widest = widths.Max();
        foreach (var (property, width) in group.Zip(widths))
        {
            var padded = alignsValues
                ? alignment with { After = alignment.After + widest - width }
                : alignment with { Before = alignment.Before + widest - width };
            Check(context, property, padded);
        }
    }

    private static void Check(RuleContext context, Property node, Style style)
    {
        if (!HasColon(node))
            return;
        var colon = ColonOf(node);
        Check(context, node, new(colon.ItemBefore, colon), Side.Before, style.Before, style.IsStrict);
        Check(context, node, new(colon, colon.ItemAfter), Side.After, style.After, style.IsStrict);
    }

    private static void Check(RuleContext context, Property node, Gap gap, Side side, int? wanted, bool isStrict)
    {
        if (wanted is not { } width || gap.Span.Length == width)
            return;
        var extra = gap.Span.Length - width;
        var isRoomyEnough = !gap.IsOnOneLine || (extra > 0 && !isStrict);
        if (width > 0 && isRoomyEnough)
            return;
        var (isKey, (start, end)) = (side == Side.Before, gap.Span);
        var (id, span, edit) = (isKey, extra > 0) switch
        {
            (true, true) => ("extraKey", gap.Span, Fix.Remove(start, start + extra)),
            (true, false) => ("missingKey", gap.Left.Span, Fix.Insert(start, new(' ', -extra))),
            (false, true) => ("extraValue", new TextSpan(gap.Left.Start, end), Fix.Remove(end - extra, end)),
            (false, false) => ("missingValue", gap.Right.Span, Fix.Insert(end, new(' ', -extra))),
        };
        var key = node.Computed ? node.Key.Text : node.StaticName;
        var message = $"Use {Wording.Count(width, "space")} {(isKey ? "before" : "after")} the colon of '{key}'.";
        context.Report(span, id, message).WithFix(edit);
    }

    /// <summary>A side without a width is not checked.</summary>
    private sealed record Style(int? Before, int? After, bool IsStrict)
    {
        public static Style Read(Option option) => new(
            Width(option["beforeColon"].Bool()),
            Width(option["afterColon"].Bool(true)),
            IsStrict: option["mode"].OneOf("strict", "minimum") == "strict");
    }
}
