namespace Lint.Rules.TypeScript;

/// <summary>The part of <see cref="NoMisusedPromises"/> about promises that are tested for truth.</summary>
internal sealed class PromiseConditions(Option option)
{
    private readonly string unions = option.Maybe("flagUnions").OneOf("none", "all", "strict");

    public void Register(RuleContext context)
    {
        context.On<IfStatement>(node => CheckTest(context, node.Test));
        context.On<ConditionalExpression>(node => CheckTest(context, node.Test));
        context.On<WhileStatement>(loop => CheckTest(context, loop.Test));
        context.On<DoWhileStatement>(loop => CheckTest(context, loop.Test));
        context.On<ForStatement>(loop => CheckTest(context, loop.Test));
        context.On<UnaryExpression>(node => CheckTest(context, node.Operator == "!" ? node.Argument : null));
        context.On<LogicalExpression>(node =>
        {
            if (node is { Operator: not "??", Left: not LogicalExpression } && !IsInTest(node))
                CheckTest(context, node.Left);
        });
        context.On<CallExpression>(call => CheckPredicate(context, call));
    }

    private static bool IsInTest(Node node)
    {
        while (node.Parent is LogicalExpression outer)
            node = outer;
        return node.IsCondition || node.Parent is UnaryExpression { Operator: "!" };
    }

    private static void CheckPredicate(RuleContext context, CallExpression call)
    {
        if (call is not { Callee: MemberExpression member, Arguments: [var predicate, ..] })
            return;
        var method = member.EvaluatedName(context.Scopes);
        if (method is not ("every" or "filter" or "find" or "findIndex" or "findLast" or "findLastIndex" or "some"))
            return;
        var isOnArray = context.Types.ConstrainedOf(member.Object).LeafParts.Any(part => part.IsArrayOrTuple);
        if (isOnArray && context.Types.Of(predicate).Apparent.MayReturnThenable)
            context.Report(predicate, "predicate", $"'{method}' takes every promise for true. Return a boolean.");
    }

    /// <summary>As in <c>T | Promise&lt;T&gt;</c>, where a test cannot have been meant to tell them apart.</summary>
    private static bool IsValueOrItsPromise(TsType type)
    {
        var values = type.UnionParts.Where(part => !part.IsThenable).ToList();
        var promised = type.UnionParts.Except(values).SelectMany(part => part.Awaited?.UnionParts ?? []).ToList();
        return Covers(values, promised) && Covers(promised, values);

        static bool Covers(List<TsType> these, List<TsType> those) =>
            those.All(that => these.Any(one => one.IsAssignableTo(that) && that.IsAssignableTo(one)));
    }

    private void CheckTest(RuleContext context, Node? test)
    {
        if (test is LogicalExpression logical)
        {
            CheckTest(context, logical.Left);
            CheckTest(context, logical.Right);
        }
        else if (test is { IsPlainlyPrimitive: false } and not BinaryExpression && IsMisused(context.Types.Of(test)))
        {
            var message = $"A promise is always truthy. Await '{Wording.Excerpt(test.Text)}' before testing it.";
            context.Report(test, "conditional", message);
        }
    }

    private bool IsMisused(TsType type)
    {
        if (!type.MayBeThenable)
            return false;
        var isAlwaysPromise = type.Apparent.UnionParts.All(part => part.IsThenable);
        return isAlwaysPromise || unions == "all" || (unions == "strict" && IsValueOrItsPromise(type));
    }
}
