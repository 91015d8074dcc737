namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/require-await", RuleType.Suggestion,
    "Reports an async function that neither awaits nor returns a promise.",
    HasSuggestions = true, Recommended = true, NeedsTypes = true)]
[Example("async function ping() { return 'up'; }", "async function ping() { return fetch('ping'); }")]
internal sealed class TSRequireAwait : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(function =>
    {
        if (!function.Async || !Core.RequireAwait.LacksAwait(function) || PassesOnPromise(context.Types, function))
            return;
        var message = $"The {function.DescribeFunction()} never awaits. Add an 'await' or remove 'async'.";
        context.Report(function.UndecoratedHead, "missingAwait", message)
            .Suggest("removeAsync", "Remove 'async'.", [Core.RequireAwait.RemoveAsync(function), .. Unwrap(function)]);
    });

    private static bool PassesOnPromise(FileTypes types, Function function) =>
        function.ReturnedValues.Any(value => types.Of(value).IsThenable)
        || FunctionBodies.OwnNodes(function).OfType<YieldExpression>().Any(yield => IsAsync(types, yield));

    private static bool IsAsync(FileTypes types, YieldExpression yield)
    {
        if (yield.Argument is null or Literal)
            return false;
        var type = types.Of(yield.Argument);
        return yield.Delegate ? type.LeafParts.Any(part => part.MayHaveWellKnown("asyncIterator")) : type.IsThenable;
    }

    /// <summary>Makes the return type that of a function that is not async.</summary>
    private static TextEdit[] Unwrap(Function function)
    {
        if (function.ReturnType?.TypeAnnotation is not TSTypeReference result)
            return [];
        if (function.Generator)
            return result.ReferencedName == "AsyncGenerator" ? [Fix.Replace(result.TypeName, "Generator")] : [];
        return result is { ReferencedName: "Promise", TypeArguments: { } arguments }
            ? [Fix.Remove(result.Through(arguments.FirstToken)), Fix.Remove(result.End - 1, result.End)]
            : [];
    }
}
