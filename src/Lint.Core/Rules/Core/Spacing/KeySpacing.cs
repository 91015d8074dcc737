namespace Lint.Rules.Core;

[Rule("key-spacing", RuleType.Layout, "Says how many spaces stand around the colon of a property.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/key-spacing")]
[Option("beforeColon: false, afterColon: true", "Whether there is a space on that side.")]
[Option("mode: \"strict\" | \"minimum\"", "Exactly one space, or at least one.")]
[Option("align: \"colon\" | \"value\" | { on, mode, beforeColon, afterColon }", "Lines up the colons or the values of neighbouring lines.")]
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
        var align = all["align"].IsObject ? all["align"] : multi["align"];
        alignsValues = (align.IsObject ? align["on"] : align).OneOf("colon", "value") == "value";
        aligned = !align.IsSet ? null : !align.IsObject ? multiLine : align == all["align"] ? Style.Read(align)
            : new(Width(align["beforeColon"].BoolOrNull()), Width(align["afterColon"].BoolOrNull()), align["mode"].IsSet ? Style.Read(align).IsStrict : multiLine.IsStrict);
        // Where this form does not say what to align, ESLint leaves the space that is meant for after the colon before it too.
        if (align.IsObject && align != all["align"] && !align["on"].IsSet)
            aligned = aligned! with { Before = aligned.After };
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
            var comments = member.CommentsBefore;
            var isBridged = comments is [var first, ..] && first.Line - line <= 1 && valueLine - comments[^1].EndLine <= 1 && comments.Pairs().All(pair => pair.Next.Line - pair.Previous.EndLine <= 1);
            if (group.Count > 0 && valueLine - line > 1 && !isBridged)
            {
                yield return group;
                group = [];
            }
            group.Add(member);
        }
        yield return group;
    }

    private void CheckGroup(RuleContext context, List<Property> group, bool inMultiline, Style alignment)
    {
        if (group.Count == 0 || group[0].Line == group[^1].EndLine || group.Count == 1)
        {
            group.ForEach(property => Check(context, property, inMultiline ? multiLine : singleLine));
            return;
        }
        var widths = group.ConvertAll(property => Wording.GraphemeCount(context.Text[property.Start..ColonOf(property).ItemBefore.End]));
        var widest = widths.Max();
        foreach (var (property, width) in group.Zip(widths))
            Check(context, property, alignsValues ? alignment with { After = alignment.After + widest - width } : alignment with { Before = alignment.Before + widest - width });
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
        if (gap.Span.Length - wanted is not { } extra || extra == 0 || (extra > 0 && wanted > 0 && !isStrict) || (wanted > 0 && !gap.IsOnOneLine))
            return;
        var (isKey, (start, end)) = (side == Side.Before, gap.Span);
        var span = extra < 0 ? (isKey ? gap.Left : gap.Right).Span : isKey ? gap.Span : new(gap.Left.Start, end);
        var message = $"Use {Wording.Count(wanted ?? 0, "space")} {(isKey ? "before" : "after")} the colon of '{(node.Computed ? node.Key.Text : node.StaticName)}'.";
        context.Report(span, (extra > 0 ? "extra" : "missing") + (isKey ? "Key" : "Value"), message)
            .WithFix(extra < 0 ? Fix.Insert(isKey ? start : end, new(' ', -extra)) : isKey ? Fix.Remove(start, start + extra) : Fix.Remove(end - extra, end));
    }

    /// <summary>A side without a width is not checked.</summary>
    private sealed record Style(int? Before, int? After, bool IsStrict)
    {
        public static Style Read(Option option) => new(Width(option["beforeColon"].Bool()), Width(option["afterColon"].Bool(true)), option["mode"].OneOf("strict", "minimum") == "strict");
    }
}
