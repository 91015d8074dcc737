namespace Lint.Rules.Core;

[Rule("for-direction", RuleType.Problem, "Reports for loops whose counter moves away from its limit.",
    Recommended = true)]
[Example("for (let i = 0; i < 10; i--) step(i);", "for (let i = 0; i < 10; i++) step(i);")]
internal sealed class ForDirection : Rule
{
    public override void Register(RuleContext context) => context.On<ForStatement>(node =>
    {
        if (node is not { Test: BinaryExpression { Operator: "<" or "<=" or ">" or ">=" } test, Update: { } update })
            return;
        var wrongOnLeft = test.Operator[0] == '<' ? -1 : 1;
        Check(test.Left, wrongOnLeft);
        Check(test.Right, -wrongOnLeft);

        void Check(Node side, int wrong)
        {
            if (side is Identifier counter && Direction(update, counter.Name, context) == wrong)
                context.Report(node.Through(node.Body.TokenBefore), "incorrectDirection",
                    $"'{counter.Name}' moves away from its limit, so this loop may never end. "
                    + "Reverse the update or the test.");
        }
    });

    /// <summary>Null if the update leaves the counter alone, and 0 if its direction is not known.</summary>
    private static int? Direction(Node update, string counter, RuleContext context) => update switch
    {
        UpdateExpression { Argument: Identifier name } step when name.Name == counter => step.Operator == "++" ? 1 : -1,
        AssignmentExpression { Left: Identifier name } step when name.Name == counter => DirectionOf(step, context),
        SequenceExpression sequence => OnlyOne(sequence.Expressions.Select(part => Direction(part, counter, context))),
        _ => null,
    };

    private static int DirectionOf(AssignmentExpression step, RuleContext context)
    {
        if (step.Operator is not ("+=" or "-="))
            return 0;
        var amount = Constants.Evaluate(step.Right, context.Scopes);
        if (amount is not { TypeOf: "number" or "bigint" or "boolean", IsTruthy: true })
            return 0;
        var sign = Math.Sign(amount.ToNumber());
        return step.Operator == "+=" ? sign : -sign;
    }

    // Two changes may cancel each other.
    private static int OnlyOne(IEnumerable<int?> directions) =>
        directions.OfType<int>().ToList() is [var only] ? only : 0;
}
