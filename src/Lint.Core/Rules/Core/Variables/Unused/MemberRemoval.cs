namespace Lint.Rules.Core;

/// <summary>Removes a member of a class with its comments, and with its lines if it has them to itself.</summary>
internal static class MemberRemoval
{
    public static List<TextEdit> Remove(ClassMember member)
    {
        var source = member.Tree.Source;
        var (previous, next) = (member.TokenBefore, member.TokenAfter);
        var sharesLine = member.OnSameLine(next);
        SyntaxElement first = member, last = member;

        while (first.ItemBefore is { IsComment: true } comment && Introduces(comment, first))
            first = comment;
        if (!sharesLine && !previous.OnSameLine(first))
        {
            while (last.ItemAfter is { IsComment: true } comment && comment.Line == member.EndLine)
                last = comment;
        }

        var after = last.ItemAfter;
        var span = first.Through(last);
        if (StartsLine(first) && !last.OnSameLine(after))
            span = new(source.LineStart(first.Line), source.LineStart(after.Line));
        else if (!StartsLine(first) && !first.ItemBefore.IsComment)
            span = span with { Start = first.ItemBefore.End };
        else if (last.OnSameLine(after))
            span = span with { End = after.Start };
        var runsOn = next.ContinuesField() && EndsOpenField(previous, (ClassBody)member.Parent!);
        return runsOn ? [Fix.After(previous, ";"), Fix.Remove(span)] : [Fix.Remove(span)];

        // A comment at the start of a line with other code, or above it, may be about that code.
        bool Introduces(Token comment, SyntaxElement item) => StartsLine(comment)
            ? !sharesLine && item.Line - comment.EndLine <= 1
            : comment.Line == member.Line && comment.OnSameLine(item);
    }

    private static bool StartsLine(SyntaxElement element) => !element.ItemBefore.OnSameLine(element);

    private static bool EndsOpenField(Token last, ClassBody body) => !last.Is(";")
        && Array.Find(body.Body, member => member.End == last.End)
            is ClassField { Value: not (null or ArrowFunctionExpression { Body: BlockStatement }) };
}
