namespace Lint.Rules;

/// <summary>
/// Keeps the statements on either side of each end of an edit apart. Where two may run together the parser decides, so
/// a semicolon is added only if the code needs it.
/// </summary>
/// <param name="tree">The file.</param>
/// <param name="edits">The parts of one fix, in order. None touches another.</param>
internal sealed class StatementSeams(SyntaxTree tree, List<TextEdit> edits)
{
    private TextEdit merged = Fix.Merge(tree.Text, edits)!.Value;

    private Excerpt Excerpt => field ??= new(tree, new(merged.Start, merged.End));

    /// <summary>The fix as one edit, or null if it would cut a statement in two.</summary>
    public TextEdit? KeepApart()
    {
        // How far a place in the file is from its place in the merged text.
        var shift = -merged.Start;
        foreach (var edit in edits)
        {
            var (start, length) = (edit.Start + shift, merged.Text.Length);
            if (CutsOffOperand(edit, start))
                return null;
            if (MovesCode(edit))
            {
                // The end goes first, since a semicolon at the start would move it.
                KeepNextApart(edit, start + edit.Text.Length);
                KeepPreviousApart(edit, start);
            }
            shift += edit.Text.Length - (edit.End - edit.Start) + merged.Text.Length - length;
        }
        return merged;
    }

    private ReadOnlySpan<char> Removed(TextEdit edit) => tree.Text.AsSpan(edit.Start..edit.End);

    private Token TokenFrom(int offset) => tree.Tokens.TokenFrom(tree.Tokens.IndexAt(offset));

    private bool IsInsideToken(int offset) => tree.Tokens.ItemCovering(offset)?.Start < offset;

    private bool MovesCode(TextEdit edit)
    {
        var isSpacing = JsChars.IsBlank(edit.Text) && JsChars.IsBlank(Removed(edit));
        return !isSpacing || (Blanks.HasLineBreak(Removed(edit)) && !Blanks.HasLineBreak(edit.Text));
    }

    /// <summary>The code that the edit puts first in a statement must not continue the statement before.</summary>
    private void KeepPreviousApart(TextEdit edit, int offset)
    {
        var first = TokenFrom(edit.Start);
        var previous = first.TokenBefore;
        var changesFirst = edit.End > first.Start || (edit.Start == first.Start && edit.Start > previous.End);
        if (!changesFirst || !previous.Exists || previous.Is(";") || IsInsideToken(edit.Start))
            return;
        var startsLine = tree.Source.HasLineBreak(previous.End, edit.Start);
        if (MayContinue(offset, startsLine) && StatementEnds.Of(tree).EndsAt(previous.End))
            EndStatement(offset + edit.Text.Length - edit.Text.AsSpan().TrimStart().Length);
    }

    /// <summary>The statement after the edit must not continue the code that the edit leaves before it.</summary>
    private void KeepNextApart(TextEdit edit, int offset)
    {
        var next = TokenFrom(edit.End);
        var isPrefix = edit.Start == next.Start;
        if (isPrefix || !next.Exists || IsInsideToken(edit.End))
            return;
        var written = edit.Text.AsSpan().TrimEnd();
        var isEnded = written.IsEmpty ? TokenFrom(edit.Start).TokenBefore.Is(";") : written[^1] == ';';
        var startsLine = Blanks.HasLineBreak(edit.Text.AsSpan(written.Length));
        if (!isEnded && MayContinue(offset, startsLine) && StatementEnds.Of(tree).IsBefore(next))
            EndStatement(offset);
    }

    private bool MayContinue(int offset, bool startsLine)
    {
        var code = CodeFrom(offset, ref startsLine);
        if (code is [] or [';' or ',' or ')' or ']' or '}', ..])
            return false;
        return !startsLine || Blanks.ContinuesLine(code) || FollowsModifier(offset);
    }

    // These names become keywords before another name, even across a line break.
    private bool FollowsModifier(int offset)
    {
        var before = merged.Text.AsSpan(0, offset).TrimEnd();
        if (before.IsEmpty)
            before = tree.Text.AsSpan(0, merged.Start).TrimEnd();
        var start = before.Length;
        while (start > 0 && JsChars.IsNamePart(before[start - 1]))
            start--;
        return before[start..] is "let" or "get" or "set" or "static";
    }

    private void EndStatement(int offset)
    {
        var ended = merged.Text.Insert(offset, ";");
        if (!Excerpt.HasEndAt(merged.Text, offset) && Excerpt.HasEndAt(ended, offset + 1))
            merged = merged with { Text = ended };
    }

    /// <summary>Whether a line break comes between a word such as <c>return</c> and what belongs to it.</summary>
    private bool CutsOffOperand(TextEdit edit, int offset)
    {
        var operand = TokenFrom(edit.Start);
        var word = operand.TokenBefore;
        var isRestricted = word.Is("return") || word.Is("throw") || word.Is("yield")
            || word.Is("break") || word.Is("continue");
        if (!isRestricted || !word.OnSameLine(operand) || operand.Is(";") || IsInsideToken(edit.Start))
            return false;
        var startsLine = false;
        CodeFrom(offset, ref startsLine);
        var owner = startsLine ? tree.NodeAt(word.Start) : null;
        if (owner is not (ReturnStatement or ThrowStatement or YieldExpression or Jump))
            return false;
        var isOperandRemoved = JsChars.IsBlank(edit.Text) && edit.End >= owner.LastTokenBeforeSemicolon.End;
        return owner.Contains(operand) && !isOperandRemoved;
    }

    /// <summary>
    /// The code from an offset of the merged text on, without the white space and comments at its start.
    /// </summary>
    private ReadOnlySpan<char> CodeFrom(int offset, ref bool startsLine)
    {
        var code = Blanks.Skip(merged.Text.AsSpan(offset), ref startsLine);
        return code.IsEmpty ? Blanks.Skip(tree.Text.AsSpan(merged.End), ref startsLine) : code;
    }
}
