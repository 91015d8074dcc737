namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-enum-comparison", RuleType.Suggestion,
    "Reports comparing an enum with a value that is not of that enum.",
    HasSuggestions = true, Recommended = true, NeedsTypes = true)]
[Example("enum Level { Low, High }\nconst isLow = (level: Level) => level === 0;",
    "enum Level { Low, High }\nconst isLow = (level: Level) => level === Level.Low;")]
internal sealed class NoUnsafeEnumComparison : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<BinaryExpression>(node =>
        {
            if (!Operators.IsComparison(node.Operator) || !AreMismatched(context.Types, node.Left, node.Right))
                return;
            var message = "The two sides are not of the same enum. Compare with one of the enum's members.";
            var edit = ReplaceWithMember(context, node.Right, node.Left)
                ?? ReplaceWithMember(context, node.Left, node.Right);
            context.Report(node, "mismatchedCondition", message)
                .Suggest("replaceValueWithEnum", "Use the member.", edit);
        });
        context.On<SwitchCase>(clause =>
        {
            var subject = ((SwitchStatement)clause.Parent!).Discriminant;
            if (clause.Test is { } test && AreMismatched(context.Types, subject, test))
                context.Report(clause, "mismatchedCase", "The case is not of the switch's enum. Use a member.");
        });
    }

    private static bool AreMismatched(FileTypes types, Node leftValue, Node rightValue)
    {
        var (left, right) = (types.Of(leftValue), types.Of(rightValue));
        if (!left.HasEnumMember && !right.HasEnumMember)
            return false;
        if (left.SharesEnumWith(right) || left.UnionParts.Intersect(right.UnionParts).Any())
            return false;
        return right.PassesForEnumIn(left) || left.PassesForEnumIn(right);
    }

    private static TextEdit? ReplaceWithMember(RuleContext context, Node value, Node peer)
    {
        if (Constants.Evaluate(value, null) is not { } constant)
            return null;
        var member = context.Types.Of(peer).EnumMembers.FirstOrDefault(other => Equals(other.Value, constant.Value));
        if (member?.Symbol?.ValueDeclaration is not { Name: { } name, Parent.Name.Value: { } owner })
            return null;
        return Fix.Replace(value, name.Kind switch
        {
            TsKind.Identifier => $"{owner}.{name.Value}",
            TsKind.ComputedPropertyName => $"{owner}[{name.Expression!.Text}]",
            _ => $"{owner}['{name.Value!.Replace("'", "\\'", StringComparison.Ordinal)}']",
        });
    }
}
