namespace Lint.Rules.Core;

[Rule("wrap-iife", RuleType.Layout, "Requires parentheses around a function that is called on the spot.",
    Fixable = Fixable.Code)]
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
        if (FunctionCalledBy(node) is not { } function)
            return;
        if (!node.IsBetweenParens && !function.IsBetweenParens)
        {
            context.Report(node, "wrapInvocation", "Put parentheses around this function that is called on the spot.")
                .WithFix(Wrap(style == "inside" ? function : node));
        }
        else if (style == "inside" && !function.IsBetweenParens)
        {
            var edit = HasSpareParens(node.WithChain)
                ? Fix.Replace(function.End, node.TokenAfter.End, ")" + function.TextUntil(node.TokenAfter))
                : Wrap(function);
            context.Report(node, "wrapExpression", "Put the parentheses around the function alone.").WithFix(edit);
        }
        else if (style == "outside" && !node.IsBetweenParens)
        {
            var close = function.TokenAfter;
            context.Report(node, "moveInvocation", "Put the parentheses around the whole call.")
                .WithFix(Fix.Replace(close.Start, node.End, context.Text[close.End..node.End] + ")"));
        }
    });

    private static TextEdit Wrap(Node node) => Fix.Replace(node, $"({node.Text})");

    // Those of an if are not the call's own, and the callee of 'new' needs its pair.
    private static bool HasSpareParens(Node call) =>
        call.IsParenthesized && (call.Parent as NewExpression)?.Callee != call;

    private FunctionExpression? FunctionCalledBy(CallExpression call) => call.Callee.SkipChain switch
    {
        MemberExpression { StaticName: "call" or "apply" } member when methods => member.Object as FunctionExpression,
        var callee => callee as FunctionExpression,
    };
}
