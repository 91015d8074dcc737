namespace Lint.Rules;

/// <summary>What lies between two tokens or nodes, and the findings that layout rules make about it.</summary>
internal readonly record struct Gap(SyntaxElement Left, SyntaxElement Right)
{
    public TextSpan Span => Left.Until(Right);

    public string Text => Left.TextUntil(Right);

    /// <summary>False at an edge of the file.</summary>
    public bool IsOnOneLine =>
        Left is not Token { Exists: false } && Right is not Token { Exists: false } && Left.OnSameLine(Right);

    public bool HasSpace => Left.End != Right.Start && Left.HasSpaceUntil(Right);

    public bool HasComments => Left.HasCommentsUntil(Right);

    /// <summary>Whether both sides share a line and the space between them is not as wanted.</summary>
    public bool Violates(bool space) => HasSpace != space && IsOnOneLine;

    public static Gap Before(SyntaxElement element) => new(element.TokenBefore, element);

    public static Gap After(SyntaxElement element) => new(element, element.TokenAfter);

    /// <summary>Adds a space on the left, or removes the whole gap.</summary>
    public TextEdit Spaced(bool space) => space ? Fix.After(Left, " ") : Fix.Remove(Span);

    /// <summary>Replaces the gap unless that would drop a comment.</summary>
    public TextEdit? Replaced(string text) => HasComments ? null : Fix.Replace(Span, text);
}

internal enum Side { Before, After }

/// <summary>Checks the space on one side of a token.</summary>
internal static class Spacing
{
    public static string Advice(bool space, Side side, string what) =>
        $"{(space ? "Add a" : "Remove the")} space {(side == Side.Before ? "before" : "after")} {what}.";

    /// <summary>
    /// Reports a missing space at the token, and an extra one where it lies unless <paramref name="atToken"/>.
    /// </summary>
    public static void Check(
        RuleContext context, Gap gap, Side side, bool space, string missingId, string extraId, bool atToken = false)
    {
        if (!gap.Violates(space))
            return;
        var token = side == Side.Before ? gap.Right : gap.Left;
        var place = space || atToken ? token.Span : gap.Span;
        context.Report(place, space ? missingId : extraId, Advice(space, side, $"'{token.Text}'"))
            .WithFix(space && side == Side.Before ? Fix.Before(token, " ") : gap.Spaced(space));
    }

    /// <summary>Reports the character at an offset, or the line break, or the point at the end of the file.</summary>
    public static Finding ReportCharacter(this RuleContext context, int offset, string messageId, string message)
    {
        var (source, start) = (context.Source, context.Source.PositionOf(offset));
        LinePosition? end = null;
        if (offset < source.LineEnd(start.Line))
            end = start with { Column = start.Column + 1 };
        else if (start.Line < source.LineCount)
            end = new(start.Line + 1, 0);
        return context.Report(start, end, messageId, message);
    }

    /// <summary>Reads an option that is "always" or "never".</summary>
    public static bool IsAlways(this Option option, bool fallback) =>
        (option.OneOfOrNull("always", "never") ?? (fallback ? "always" : "never")) == "always";
}
