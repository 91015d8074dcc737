namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/await-thenable", RuleType.Problem, "Reports waiting for a value that is not a promise.",
    HasSuggestions = true, Recommended = true, NeedsTypes = true)]
[Option("allowMixedPromiseArrays: false", "Lets Promise.all and its like take other values beside promises.")]
[Example("const total = await 42;", "const total = await Promise.resolve(42);")]
internal sealed class AwaitThenable(RuleOptions options) : Rule
{
    private readonly bool allowsMixed = options["allowMixedPromiseArrays"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<AwaitExpression>(node => CheckAwait(context, node));
        context.On<ForOfStatement>(loop => CheckLoop(context, loop));
        context.On<VariableDeclaration>(declaration => CheckUsing(context, declaration));
        context.On<CallExpression>(call => CheckAggregator(context, call));
    }

    private static void CheckAwait(RuleContext context, AwaitExpression node)
    {
        var type = context.Types.Of(node.Argument);
        if (type.Awaitability != Awaitable.Never)
            return;
        context.Report(node, "await", $"A value of type '{type}' is not a promise. Remove 'await'.")
            .Suggest("removeAwait", "Remove 'await'.", TypedSyntax.RemoveKeyword(node.FirstToken));
    }

    private static void CheckLoop(RuleContext context, ForOfStatement loop)
    {
        if (!loop.Await || MayHave(context.Types.Of(loop.Right), "asyncIterator"))
            return;
        var message = $"'{Wording.Excerpt(loop.Right.Text)}' is not async iterable. Use a plain 'for'.";
        context.Report(loop.LoopHead, "forAwaitOfNonAsyncIterable", message)
            .Suggest("convertToOrdinaryFor", "Remove 'await'.", TypedSyntax.RemoveKeyword(loop.FirstToken.TokenAfter));
    }

    private static void CheckUsing(RuleContext context, VariableDeclaration declaration)
    {
        if (declaration.Kind != "await using")
            return;
        foreach (var declarator in declaration.Declarations)
        {
            if (declarator.Init is not { } value || MayHave(context.Types.Of(value), "asyncDispose"))
                continue;
            var message = $"'{Wording.Excerpt(value.Text)}' is not async disposable. Use a plain 'using'.";
            var finding = context.Report(value, "awaitUsingOfNonAsyncDisposable", message);

            // The others may need the await.
            if (declaration.Declarations.Length == 1)
                finding.Suggest("removeAwait", "Remove 'await'.", TypedSyntax.RemoveKeyword(declaration.FirstToken));
        }
    }

    private static bool MayHave(TsType type, string symbolName) => type.IsAny || type.MayHaveWellKnown(symbolName);

    private void CheckAggregator(RuleContext context, CallExpression call)
    {
        if (call is not { Callee: MemberExpression member, Arguments: [var input, ..] })
            return;
        var method = member.EvaluatedName(context.Scopes);
        var isAggregator = method is "all" or "allSettled" or "any" or "race";
        if (!isAggregator || !context.Types.ConstrainedOf(member.Object).IsPromiseConstructor)
            return;

        var sources = input is ArrayExpression array ? [.. array.Elements.OfType<Node>()] : new[] { input };
        var values = sources.Select(source => ValuesOf(context.Types, source, isList: source == input)).ToList();
        if (allowsMixed && values.SelectMany(types => types).Any(MayBePromise))
            return;
        var message = $"'Promise.{method}' is given what is not a promise. Pass it only promises.";
        foreach (var (source, types) in sources.Zip(values))
        {
            // A list must hold only promises, while an element of a literal need only be able to be one.
            var isAtFault = source == input ? !types.All(MayBePromise) : types.Count > 0 && !types.Any(MayBePromise);
            if (isAtFault)
                context.Report(source, "invalidPromiseAggregatorInput", message);
        }
    }

    private static bool MayBePromise(TsType type) => type.Awaitability != Awaitable.Never;

    /// <summary>The types that an element, a spread or the whole argument may bring, with unions taken apart.</summary>
    private static List<TsType> ValuesOf(FileTypes types, Node source, bool isList)
    {
        if (!isList && source is not SpreadElement)
            return [.. types.ConstrainedOf(source).UnionParts];

        var collection = source is SpreadElement spread && !isList ? spread.Argument : source;
        var lists = types.ConstrainedOf(collection).UnionParts;
        var isIterable = lists.All(list => list.WellKnownProperty("iterator") is not null);
        return isIterable ? [.. lists.SelectMany(ItemsOf).SelectMany(item => item.UnionParts)] : [];
    }

    private static IEnumerable<TsType> ItemsOf(TsType list)
    {
        if (list.IsTuple)
            return list.TypeArguments;
        if (list.IsArrayLike)
            return list.NumberIndexType is { } item ? [item] : [];
        return list.TypeArguments.Take(1);
    }
}
