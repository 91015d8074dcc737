namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-type-conversion", RuleType.Suggestion,
    "Reports converting a value to the type that it already has.", HasSuggestions = true, NeedsTypes = true)]
[Example("declare const size: number;\nNumber(size);", "declare const size: string;\nNumber(size);")]
internal sealed class NoUnnecessaryTypeConversion : Rule
{
    private const string RemoveAdvice = "Remove the conversion.";

    public override void Register(RuleContext context)
    {
        context.On<InfixExpression>(node => CheckConcatenation(context, node));
        context.On<UnaryExpression>(node => CheckOperator(context, node));
        context.On<CallExpression>(call =>
        {
            CheckFunction(context, call);
            CheckToString(context, call);
        });
    }

    private static void CheckConcatenation(RuleContext context, InfixExpression node)
    {
        if (node is { Operator: "+" or "+=", Right: StringLiteral { Value: "" } } && IsString(node.Left))
            Report(context, node.Operator == "+" ? new(node.Left.End, node.End) : node.Span, node, node.Left, "string");
        else if (node is { Operator: "+", Left: StringLiteral { Value: "" } } && IsString(node.Right))
            Report(context, new(node.Start, node.Right.Start), node, node.Right, "string");

        bool IsString(Node value) => context.Types.Of(value).IsAlways(TypeFlags.StringLike);
    }

    private static void CheckOperator(RuleContext context, UnaryExpression node)
    {
        var types = context.Types;
        if (node.Operator == "+" && types.Of(node.Argument).IsAlways(TypeFlags.NumberLike))
            Report(context, node.FirstToken.Span, node, node.Argument, "number");
        if (node.Argument is not UnaryExpression { Argument: var value } inner || inner.Operator != node.Operator)
            return;
        var operators = node.Through(inner.FirstToken);
        if (node.Operator == "!" && types.Of(value).IsAlways(TypeFlags.BooleanLike))
            Report(context, operators, node, value, "boolean");
        else if (node.Operator == "~" && types.Of(value).UnionParts.All(IsInteger))
            Report(context, operators, node, value, "number");
    }

    private static bool IsInteger(TsType type) => type.Value is double number && double.IsInteger(number);

    private static void CheckFunction(RuleContext context, CallExpression call)
    {
        if (call is not { Callee: Identifier callee, Arguments: [var value, ..] })
            return;
        var result = callee.Name switch
        {
            "String" => TypeFlags.StringLike,
            "Number" => TypeFlags.NumberLike,
            "Boolean" => TypeFlags.BooleanLike,
            "BigInt" => TypeFlags.BigIntLike,
            _ => TypeFlags.None,
        };
        if (result == TypeFlags.None || context.Scopes.IsDeclared(callee))
            return;
        if (context.Types.ConstrainedOf(value).IsAlways(result))
            Report(context, callee.Span, call, value, callee.Name.ToLowerInvariant());
    }

    private static void CheckToString(RuleContext context, CallExpression call)
    {
        if (call.Callee is not MemberExpression { Property: Identifier { Name: "toString" } name } member)
            return;
        var type = context.Types.ConstrainedOf(member.Object);
        if (type.IsAlways(TypeFlags.StringLike) && !type.Is(TypeFlags.EnumLike))
            Report(context, name.Through(call), call, member.Object, "string");
    }

    private static void Report(RuleContext context, TextSpan place, Node conversion, Node value, string type)
    {
        var removal = conversion is AssignmentExpression { Parent: ExpressionStatement statement }
            ? Fix.Remove(statement)
            : Fix.Replace(conversion, value.OperandText);
        var check = conversion.Rewritten($"{value.OperandText} satisfies {type}");
        var message = $"'{Wording.Excerpt(value.Text)}' is already a {type}. {RemoveAdvice}";
        context.Report(place, "unnecessaryTypeConversion", message)
            .Suggest("suggestRemove", RemoveAdvice, removal)
            .Suggest("suggestSatisfies", $"Check the type with 'satisfies {type}'.", check);
    }
}
