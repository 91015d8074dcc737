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

        // A comment on a line with other code may be about that code.
        while (!sharesLine && first.ItemBefore is { IsComment: true } comment && first.Line - comment.EndLine <= 1
            && (StartsLine(comment) || (comment.OnSameLine(first) && comment.Line == member.Line)))
            first = comment;
        if (!sharesLine && !previous.OnSameLine(first))
        {
            while (last.ItemAfter is { IsComment: true } comment && comment.Line == member.EndLine)
                last = comment;
        }

        var after = last.ItemAfter;
        var span = first.Through(last);
        if (StartsLine(first))
            span = last.OnSameLine(after) ? span with { End = after.Start } : new(source.LineStart(first.Line), source.LineStart(after.Line));
        else if (first.ItemBefore.OnSameLine(first) && !first.ItemBefore.IsComment)
            span = span with { Start = first.ItemBefore.End };
        else if (last.OnSameLine(after))
            span = span with { End = after.Start };
        return RunsOn(previous, next, (ClassBody)member.Parent!) ? [Fix.After(previous, ";"), Fix.Remove(span)] : [Fix.Remove(span)];
    }

    private static bool StartsLine(SyntaxElement element) => !element.ItemBefore.OnSameLine(element);

    private static bool RunsOn(Token previous, Token next, ClassBody body) =>
        next.ContinuesField()
        && Array.Exists(body.Body, member => member is ClassField { Value: { } value and not ArrowFunctionExpression { Body: BlockStatement } } && member.End == previous.End && !previous.Is(";"));
}
