namespace Lint.Rules.TypeScript;

/// <summary>The edits that take assertions away.</summary>
internal static class AssertionRemoval
{
    public static TextEdit[] Outermost(TSWrapperExpression node)
    {
        if (node is TSAsExpression)
            return [Fix.Remove(node.AssertedType!.FindBefore("as").ItemBefore.End, node.End)];

        var closing = node.AssertedType!.FindAfter(">");
        var brackets = node.Through(closing);
        return WouldBeMisread(node, closing.TokenAfter)
            ? [Fix.Replace(brackets, "("), Fix.After(node, ")")]
            : [Fix.Remove(brackets)];
    }

    public static TextEdit All(Assertion assertion)
    {
        var (node, original) = (assertion.Node, assertion.Original);
        return Fix.Replace(node, WouldBeMisread(node, original.FirstToken) ? $"({original.Text})" : original.Text);
    }

    /// <summary>Whether a token in place of the node's first would start a block or a declaration.</summary>
    private static bool WouldBeMisread(Node node, Token first)
    {
        if (first.Is("{") && node.TokenBefore.Is("=>"))
            return true;
        var keyword = first.Is("async") ? first.TokenAfter : first;
        var startsDeclaration = keyword.Is("function") || keyword.Is("class");
        return (first.Is("{") || startsDeclaration) && node.StartsStatement;
    }
}
