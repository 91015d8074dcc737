namespace Lint.Rules.Core;

/// <summary>The ways out of a loose comparison that rules suggest.</summary>
internal static class StrictComparison
{
    public static Finding SuggestOperator(this Finding finding, BinaryExpression node, string replacement) =>
        finding.Suggest("replaceOperator", $"Use '{replacement}'.", Fix.Replace(node.OperatorToken(), replacement));

    /// <summary>Offers to spell out what <c>== null</c> means, where reading the operand twice is harmless.</summary>
    public static void SuggestUndefinedToo(this Finding finding, BinaryExpression node)
    {
        var operand = node.Right is NullLiteral ? node.Left : node.Left is NullLiteral ? node.Right : null;
        if (operand is null || !IsPlainRead(operand))
            return;
        if (finding.Source.Scopes.ScopeOf(node).Find("undefined")?.Definition is not null)
            return;
        var (strict, joiner) = (node.Operator + "=", node.Operator == "==" ? "||" : "&&");
        var second = operand == node.Left ? $"{operand.Text} {strict} undefined" : $"undefined {strict} {operand.Text}";
        List<TextEdit> edits = [Fix.Replace(node.OperatorToken(), strict), Fix.After(node, $" {joiner} {second}")];
        var meetsOtherOperator =
            node.Parent is BinaryExpression or LogicalExpression && ((InfixExpression)node.Parent).Operator != joiner;
        if (meetsOtherOperator && !node.IsParenthesized)
            edits.AddRange([Fix.Before(node, node.LeadingSemicolon() + "("), Fix.After(node, ")")]);
        finding.Suggest("addUndefinedComparison", $"Use '{strict}', and compare with undefined too.", edits);
    }

    private static bool IsPlainRead(Node node) => node.SkipChain switch
    {
        MemberExpression member => (member.Object is Super || IsPlainRead(member.Object))
            && (!member.Computed || member.Property is Literal || IsPlainRead(member.Property)),
        var other => other is Identifier or ThisExpression or MetaProperty,
    };
}
