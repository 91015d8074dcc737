namespace Lint.Rules.Core;

[Rule("operator-linebreak", RuleType.Layout, "Says on which side of an operator a line may break.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/operator-linebreak")]
[Option("\"after\" | \"before\" | \"none\"", "The side. Without this option, ? and : break before.")]
[Option("overrides", "The same, or \"ignore\", for single operators.")]
[Example("const total = net\n  + tax;", "const total = net +\n  tax;")]
internal sealed class OperatorLinebreak : Rule
{
    private readonly string usual;
    private readonly Dictionary<string, string> overrides;

    public OperatorLinebreak(RuleOptions options)
    {
        var given = options[0].IsNull() ? null : options[0].OneOfOrNull("after", "before", "none");
        usual = given ?? "after";
        overrides = options[1]["overrides"].Entries
            .ToDictionary(entry => entry.Key, entry => entry.OneOf("after", "before", "none", "ignore"));
        if (given is null)
        {
            overrides.TryAdd("?", "before");
            overrides.TryAdd(":", "before");
        }
    }

    public override void Register(RuleContext context)
    {
        context.On<InfixExpression>(node => Check(context, node.Left, node.Right));
        context.On<VariableDeclarator>(node => Check(context, node.Id, node.Init));
        context.On<PropertyDefinition>(node => Check(context, node.Key, node.Value));
        context.On<ConditionalExpression>(node =>
        {
            Check(context, node.Test, node.Consequent);
            Check(context, node.Consequent, node.Alternate);
        });
    }

    private void Check(RuleContext context, Node left, Node? right)
    {
        if (right is null || left.OnSameLine(right))
            return;
        var op = right.TokenBeforeParens;
        var style = overrides.GetValueOrDefault(op.Value, usual);
        var (id, advice) = (Gap.Before(op).IsOnOneLine, Gap.After(op).IsOnOneLine, style) switch
        {
            (true, true, _) or (_, _, "ignore") => (null, ""),
            (false, false, _) => ("badLinebreak", "on the line of an operand"),
            (true, _, "before") => ("operatorAtBeginning", "at the start of the next line"),
            (_, true, "after") => ("operatorAtEnd", "at the end of the line before"),
            (_, _, "none") => ("noLinebreak", "on one line with its operands"),
            _ => (null, ""),
        };
        if (id is not null)
            context.Report(op, id, $"Put '{op}' {advice}.").WithFix(Move(op, style));
    }

    private static TextEdit? Move(Token op, string style)
    {
        Gap before = Gap.Before(op), after = Gap.After(op);
        string newBefore, newAfter;
        if (before.IsOnOneLine != after.IsOnOneLine && style != "none")
        {
            if (before.HasComments && after.HasComments)
                return null;
            (newBefore, newAfter) = (after.Text, before.Text);
        }
        else
        {
            static string Joined(Gap gap) => gap.HasComments ? gap.Text : string.Concat(LineFacts.SplitLines(gap.Text));
            newBefore = style == "before" ? before.Text : Joined(before);
            newAfter = style == "after" ? after.Text : Joined(after);
            if (newBefore == before.Text && newAfter == after.Text)
                return null;
        }
        if (newAfter == "" && op.Value is "+" or "-" && op.TokenAfter.Chars[0] == op.Chars[0])
            newAfter = " ";
        return Fix.Replace(before.Left.End, after.Right.Start, newBefore + op.Text + newAfter);
    }
}
