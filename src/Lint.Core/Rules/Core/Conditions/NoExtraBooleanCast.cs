namespace Lint.Rules.Core;

[Rule("no-extra-boolean-cast", RuleType.Suggestion, "Reports a conversion to boolean where the value is tested anyway.",
    Fixable = Fixable.Code, Recommended = true)]
[Option("enforceForInnerExpressions: false",
    "Also checks the parts of ||, &&, ??, ?: and commas whose value is tested.")]
[Option("enforceForLogicalOperands: false", "The older option, for || and && alone.")]
[Example("if (!!items.length) show();", "if (items.length) show();")]
internal sealed class NoExtraBooleanCast : Rule
{
    private readonly bool inner;
    private readonly bool logical;

    public NoExtraBooleanCast(RuleOptions options)
    {
        options[0].NotBoth("enforceForInnerExpressions", "enforceForLogicalOperands");
        inner = options["enforceForInnerExpressions"].Bool();
        logical = options["enforceForLogicalOperands"].Bool() || inner;
    }

    public override void Register(RuleContext context)
    {
        context.On<UnaryExpression>(node =>
        {
            if (node is { Operator: "!", Argument: UnaryExpression { Operator: "!" } second } && IsTested(context, node))
                context.Report(node, "unexpectedNegation", "This value is tested anyway; remove '!!'.")
                    .WithFix(Unwrap(node, second.Argument));
        });
        context.On<CallExpression>(node =>
        {
            if (IsBooleanCall(context, node) && IsTested(context, node))
                context.Report(node, "unexpectedCall", "This value is tested anyway; remove the call of Boolean.")
                    .WithFix(FixCall(node));
        });
    }

    private static bool IsBooleanCall(RuleContext context, Invocation node) =>
        node.Callee is Identifier { Name: "Boolean" } && context.Scopes.IsGlobal(node.Callee);

    private bool IsTested(RuleContext context, Node node) => node.Parent switch
    {
        ChainExpression chain => IsTested(context, chain),
        LogicalExpression { Operator: not "??" } parent => logical && IsTested(context, parent),
        LogicalExpression parent => inner && parent.Right == node && IsTested(context, parent),
        ConditionalExpression parent when parent.Test != node => inner && IsTested(context, parent),
        SequenceExpression parent => inner && parent.Expressions[^1] == node && IsTested(context, parent),
        Invocation { Arguments: [var first, ..] } call => first == node && IsBooleanCall(context, call),
        var parent => parent is UnaryExpression { Operator: "!" } || node.IsCondition,
    };

    private static TextEdit? FixCall(CallExpression node) => node.Arguments switch
    {
        [] when node.Parent is UnaryExpression { Operator: "!" } not => Replace(not, "true"),
        [] => Replace(node, "false"),
        [not SpreadElement and var value] => Unwrap(node, value),
        _ => null,
    };

    private static TextEdit? Unwrap(Node cast, Node value) =>
        Replace(cast, NeedsParens(cast.WithChain, value) ? $"({value.Text})" : value.Text);

    private static TextEdit? Replace(Node cast, string code) =>
        cast.HasComments ? null : Fix.Replace(cast, Adjacency.SpaceBefore(cast, code) + code);

    private static bool NeedsParens(Node cast, Node value) => !cast.IsParenthesized && cast.Parent switch
    {
        ConditionalExpression parent when parent.Test == cast => Precedence.Of(value) <= Precedence.Conditional,
        Invocation or ConditionalExpression => value is SequenceExpression,
        UnaryExpression => Precedence.Of(value) < Precedence.Unary,
        LogicalExpression parent when Operators.MixesNullish(value, parent) => true,
        LogicalExpression parent when parent.Left == cast => Precedence.Of(value) < Precedence.Of(parent),
        LogicalExpression parent => Precedence.Of(value) <= Precedence.Of(parent),
        _ => false,
    };
}
