namespace Lint.Rules.TypeScript;

/// <summary>Points at what gives a function the result that <see cref="StrictVoidReturn"/> objects to.</summary>
internal static class UnwantedResults
{
    private const string Problem = "The caller expects void, and drops";

    /// <param name="context">The rule's.</param>
    /// <param name="value">The function, or what refers to it.</param>
    /// <param name="harmless">The kinds of type that are no result.</param>
    public static void Report(RuleContext context, Node value, TypeFlags harmless)
    {
        const string Advice = "Pass a function that returns nothing.";
        switch (value)
        {
            case Function { Generator: true }:
                context.Report(value.UndecoratedHead, "nonVoidFunc", $"{Problem} the generator. {Advice}");
                break;
            case Function { Async: true } function:
                ReportAsync(context, function);
                break;
            case Function { Body: not BlockStatement } arrow:
                SuggestVoid(ReportValue(context, arrow.Body), arrow);
                break;
            case Function { ReturnType.TypeAnnotation: not TSVoidKeyword and var result }:
                context.Report(result, "nonVoidFunc", $"{Problem} the '{Wording.Excerpt(result.Text)}'. {Advice}");
                break;
            case Function function:
                foreach (var returned in function.ReturnedValues.Where(item => !context.Types.Of(item).Is(harmless)))
                    ReportValue(context, returned.Parent!.FirstToken);
                break;
            default:
                context.Report(value, "nonVoidFunc", $"{Problem} what '{Wording.Excerpt(value.Text)}' gives. {Advice}");
                break;
        }
    }

    private static Finding ReportValue(RuleContext context, SyntaxElement place) =>
        context.Report(place, "nonVoidReturn", $"{Problem} this value. Do not return it.");

    private static void ReportAsync(RuleContext context, Function function)
    {
        var message = $"{Problem} the promise with any rejection. Start the async work inside a plain function.";
        var finding = context.Report(function.UndecoratedHead, "asyncFunc", message);
        if (function.Body is not BlockStatement body)
        {
            SuggestVoid(finding, function);
            return;
        }
        var wrapping = function is ArrowFunctionExpression arrow
            ? new[] { Fix.After(arrow.Arrow(), " void (async () =>"), Fix.After(body, ")()") }
            : [Fix.Before(body, "{ (async () => "), Fix.After(body, ")(); }")];
        finding.Suggest("suggestWrapInAsyncIIFE", "Wrap the body.", [.. MakeVoid(function), .. wrapping]);
    }

    // Without an effect, the body had better be removed.
    private static void SuggestVoid(Finding finding, Function arrow)
    {
        var body = arrow.Body;
        if (!HasEffect(body))
            return;
        var bindsTightly = body is Invocation or MemberExpression or ArrayExpression;
        var edit = Fix.Replace(body, bindsTightly ? $"void {body.Text}" : $"void ({body.Text})");
        finding.Suggest("suggestAddVoidOp", "Discard the value with 'void'.", [.. MakeVoid(arrow), edit]);
    }

    private static bool HasEffect(Node value) => value is not Function && FunctionBodies.OwnNodes(value).Prepend(value)
        .Any(node => node is Invocation or AssignmentExpression or UpdateExpression or AwaitExpression
            or ImportExpression or UnaryExpression { Operator: "delete" });

    private static IEnumerable<TextEdit> MakeVoid(Function function)
    {
        var owner = function.Parent is MethodDefinition or Property { Method: true } ? function.Parent : function;
        if (function.Async)
            yield return Fix.Remove(owner.FindToken("async"));
        if (function.ReturnType is { } result)
            yield return Fix.Replace(result.TypeAnnotation, "void");
    }
}
