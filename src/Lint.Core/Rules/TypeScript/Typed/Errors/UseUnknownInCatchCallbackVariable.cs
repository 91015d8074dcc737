namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/use-unknown-in-catch-callback-variable", RuleType.Suggestion,
    "Requires the parameter of a rejection handler to be unknown.", HasSuggestions = true, NeedsTypes = true)]
[Example("fetch('ping').catch((error: Error) => {});", "fetch('ping').catch((error: unknown) => {});")]
internal sealed class UseUnknownInCatchCallbackVariable : Rule
{
    private const string Problem = "A promise can be rejected with anything.";

    public override void Register(RuleContext context) => context.On<CallExpression>(call =>
    {
        if (PromiseCall.Read(call, context.Scopes) is not { OnRejected: { } handler } found)
            return;
        foreach (var function in FunctionsIn(handler))
        {
            if (function.Params.Length > 0 && context.Types.Of(found.Target).IsThenable && Presumes(context, function))
                Report(context, function.Params[0]);
        }
    });

    private static IEnumerable<Function> FunctionsIn(Node value) => value switch
    {
        Function function => [function],
        LogicalExpression logical => [.. FunctionsIn(logical.Left), .. FunctionsIn(logical.Right)],
        ConditionalExpression choice => [.. FunctionsIn(choice.Consequent), .. FunctionsIn(choice.Alternate)],
        SequenceExpression sequence => FunctionsIn(sequence.Expressions[^1]),
        _ => [],
    };

    private static bool Presumes(RuleContext context, Function handler)
    {
        if (context.Types.Of(handler).CallSignatures is not [{ Parameters: [var first, ..] } signature])
            return false;
        if (!signature.HasRestParameter || signature.ParameterCount > 1)
            return !first.Type.IsUnknown;
        return first.Type is not { IsArrayOrTuple: true, TypeArguments: [{ IsUnknown: true }, ..] };
    }

    private static void Report(RuleContext context, Node parameter)
    {
        var pattern = (Pattern)((parameter as AssignmentPattern)?.Left ?? parameter);
        if (pattern is ArrayPattern or ObjectPattern)
        {
            var id = $"useUnknown{(pattern is ArrayPattern ? "Array" : "Object")}DestructuringPattern";
            context.Report(parameter, id, $"{Problem} Take it as 'unknown', and check it before destructuring.");
            return;
        }
        var (kind, type) = pattern is RestElement ? ("Rest", "[unknown]") : ("", "unknown");
        var advice = $"Give the parameter the type '{type}'.";
        var finding = context.Report(parameter, "useUnknown", $"{Problem} {advice}");
        if (pattern.TypeAnnotation is { } annotation)
        {
            finding.Suggest($"wrong{kind}TypeAnnotationSuggestion", advice, Fix.Replace(annotation, $": {type}"));
            return;
        }
        var lacksParens = parameter.TokenAfter.Is("=>");
        var edit = lacksParens ? Fix.Replace(pattern, $"({pattern.Text}: {type})") : Fix.After(pattern, $": {type}");
        finding.Suggest($"addUnknown{kind}TypeAnnotationSuggestion", advice, edit);
    }
}
