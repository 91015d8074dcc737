namespace Lint.Rules.TypeScript;

/// <summary>The places where a value counts only as true or false.</summary>
internal static class ConditionSyntax
{
    extension(Node node)
    {
        /// <summary>The condition of an <c>if</c>, a loop or a <c>?:</c>.</summary>
        public Node? OwnTest => node switch
        {
            IfStatement statement => statement.Test,
            ConditionalExpression choice => choice.Test,
            WhileStatement loop => loop.Test,
            DoWhileStatement loop => loop.Test,
            ForStatement loop => loop.Test,
            _ => null,
        };

        /// <summary>The <c>!</c> that is applied to it.</summary>
        public UnaryExpression? Negation => node.Parent is UnaryExpression { Operator: "!" } not ? not : null;

        /// <summary>The outermost expression that may have this one's value as its own.</summary>
        public Node ValueCarrier => node.Parent switch
        {
            LogicalExpression logical => logical.ValueCarrier,
            ConditionalExpression choice when choice.Test != node => choice.ValueCarrier,
            SequenceExpression sequence when sequence.Expressions[^1] == node => sequence.ValueCarrier,
            _ => node,
        };

        /// <summary>Whether its value goes, negated or not, into the condition of a statement or a <c>?:</c>.</summary>
        public bool FeedsTest => node.ValueCarrier is var carrier
            && (carrier.Negation?.FeedsTest ?? carrier.Parent!.OwnTest == carrier);
    }

    public static void OnTest(this RuleContext context, Action<Node> handler) => context.On(
        [
            NodeKind.IfStatement, NodeKind.ConditionalExpression, NodeKind.WhileStatement, NodeKind.DoWhileStatement,
            NodeKind.ForStatement,
        ],
        node =>
        {
            if (node.OwnTest is { } test)
                handler(test);
        });
}
