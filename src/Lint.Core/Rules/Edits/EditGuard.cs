namespace Lint.Rules;

/// <summary>
/// Every fix and suggestion of a built-in rule passes here, so that none runs into the code around it.
/// </summary>
internal static class EditGuard
{
    /// <summary>
    /// Joins edits into one, with a space or a semicolon added where it is needed and nowhere else.
    /// Null if there are no edits, or if no such mark makes them safe.
    /// </summary>
    public static TextEdit? Merge(SyntaxTree tree, IEnumerable<TextEdit> edits)
    {
        var ordered = edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End).ToList();

        // An edit of the byte-order mark is outside the code.
        if (ordered is [] or [{ Start: < 0 }, ..])
            return Fix.Merge(tree.Text, ordered);
        return new StatementSeams(tree, TokenSeams.KeepApart(tree, ordered)).KeepApart();
    }
}
