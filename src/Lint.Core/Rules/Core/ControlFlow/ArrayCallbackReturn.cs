namespace Lint.Rules.Core;

[Rule("array-callback-return", RuleType.Problem,
    "Requires callbacks of array methods such as map and filter to return a value.", HasSuggestions = true)]
[Option("allowImplicit: false", "Allows a return without a value.")]
[Option("checkForEach: false", "Reports callbacks of forEach that return a value.")]
[Option("allowVoid: false", "With checkForEach, allows returning a void expression.")]
[Example("const names = users.map(user => { user.name; });", "const names = users.map(user => user.name);")]
internal sealed class ArrayCallbackReturn(RuleOptions options) : Rule
{
    private readonly bool allowImplicit = options["allowImplicit"].Bool();
    private readonly bool checkForEach = options["checkForEach"].Bool();
    private readonly bool allowVoid = options["allowVoid"].Bool();

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node.Generator || MethodCalling(node) is not { } method || (node.Async && method != "fromAsync"))
            return;
        if (method != "forEach")
            RequireValue(context, node, method);
        else if (checkForEach)
            ForbidValue(context, node);
    });

    private static string? MethodCalling(Node callback)
    {
        while (ExpressionGiving(callback) is { } outer)
            callback = outer;
        if (callback.Parent is not CallExpression { Callee.SkipChain: MemberExpression callee } call)
            return null;
        var name = callee.StaticName;
        var owner = (callee.Object as Identifier)?.Name ?? "";
        var position = name switch
        {
            "from" when owner.EndsWith("Array", StringComparison.Ordinal) => 1,
            "fromAsync" when owner == "Array" => 1,
            "every" or "some" or "filter" or "find" or "findIndex" or "findLast" or "findLastIndex" => 0,
            "flatMap" or "forEach" or "map" or "reduce" or "reduceRight" or "sort" or "toSorted" => 0,
            _ => -1,
        };
        return call.Arguments.ElementAtOrDefault(position) == callback ? name : null;
    }

    /// <summary>
    /// The expression around a value that may result in it, also as a function that is called at once.
    /// </summary>
    private static Node? ExpressionGiving(Node value) => value.Parent switch
    {
        LogicalExpression or ConditionalExpression or ChainExpression => value.Parent,
        ReturnStatement when value.Enclosing<Function>() is { IsCallee: true } maker => maker.Parent,
        _ => null,
    };

    private void RequireValue(RuleContext context, Function callback, string method)
    {
        var returns = callback.OwnReturns.ToList();
        foreach (var statement in returns.Where(statement => statement.Argument is null && !allowImplicit))
            context.Report(statement, "expectedReturnValue",
                $"'{method}' needs a value from the {callback.DescribeFunction()}. Return one here.");
        if (callback.Body is BlockStatement && callback.CanReachEnd())
        {
            context.Report(callback.HeadSpan(), returns.Count > 0 ? "expectedAtEnd" : "expectedInside",
                $"'{method}' needs a value from the {callback.DescribeFunction()}. Return one on every path.");
        }
    }

    private void ForbidValue(RuleContext context, Function callback)
    {
        foreach (var value in DiscardSuggestions.ValuesOf(callback, allowVoid))
        {
            var place = value == callback.Body ? callback.HeadSpan() : value.Parent!.Span;
            var finding = context.Report(place, "expectedNoReturnValue",
                $"'forEach' ignores what the {callback.DescribeFunction()} returns. Return no value.");
            if (value == callback.Body)
                finding.SuggestBraces((ArrowFunctionExpression)callback);
            if (allowVoid)
                finding.SuggestVoid(value);
        }
    }
}
