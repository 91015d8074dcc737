namespace Lint.Rules.Core;

[Rule("wrap-iife", RuleType.Layout, "Requires parentheses around a function that is called on the spot.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/wrap-iife")]
[Option("\"outside\" | \"inside\" | \"any\"", "Around the call, around the function, or either.")]
[Option("functionPrototypeMethods: false", "Also checks .call and .apply.")]
[Example("const app = function () { return {}; }();", "const app = (function () { return {}; }());")]
internal sealed class WrapIife(RuleOptions options) : Rule
{
    private readonly string style = options[0].OneOf("outside", "inside", "any");
    private readonly bool methods = options[1]["functionPrototypeMethods"].Bool();

    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        var callee = node.Callee.SkipChain;
        if ((methods && callee is MemberExpression { StaticName: "call" or "apply" } member ? member.Object : callee) is not FunctionExpression function)
            return;
        if (!node.IsBetweenParens && !function.IsBetweenParens)
        {
            Node wrapped = style == "inside" ? function : node;
            context.Report(node, "wrapInvocation", "Put parentheses around this function that is called on the spot.").WithFix(Fix.Replace(wrapped, $"({wrapped.Text})"));
        }
        else if (style == "inside" && !function.IsBetweenParens)
        {
            context.Report(node, "wrapExpression", "Put the parentheses around the function alone.").WithFix(node.WithChain.IsParenthesized && !(node.WithChain.Parent is NewExpression creation && creation.Callee == node.WithChain)
                ? Fix.Replace(function.End, node.TokenAfter.End, ")" + function.TextUntil(node.TokenAfter))
                : Fix.Replace(function, $"({function.Text})"));
        }
        else if (style == "outside" && !node.IsBetweenParens)
        {
            var close = function.TokenAfter;
            context.Report(node, "moveInvocation", "Put the parentheses around the whole call.").WithFix(Fix.Replace(close.Start, node.End, context.Text[close.End..node.End] + ")"));
        }
    });
}
