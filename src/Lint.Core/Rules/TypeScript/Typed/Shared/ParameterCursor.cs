namespace Lint.Rules.TypeScript;

/// <summary>Gives the type of the parameter that each argument of a call goes into, in turn.</summary>
internal sealed class ParameterCursor
{
    private readonly IReadOnlyList<TsSymbol> parameters;
    private readonly int fixedCount;
    private int position;
    private bool isPositionLost;

    /// <param name="call">A call, a <c>new</c> or a tagged template.</param>
    public ParameterCursor(FileTypes types, Node call)
    {
        var signature = types.SignatureOf(call);
        parameters = signature?.Parameters ?? [];
        fixedCount = signature is { HasRestParameter: true } ? parameters.Count - 1 : parameters.Count;

        // A tag's first argument is the strings.
        position = call is TaggedTemplateExpression ? 1 : 0;
    }

    /// <summary>Null for an argument too many.</summary>
    public TsType? Next()
    {
        var index = position++;
        if (index < fixedCount && !isPositionLost)
            return parameters[index].Type;
        if (fixedCount == parameters.Count)
            return null;

        var rest = parameters[^1].Type;
        var bound = rest.Constrained;
        if (!bound.IsTuple)
            return bound.NumberIndexType ?? rest;
        var items = bound.TypeArguments;
        var last = items.Count - 1;
        return items.ElementAtOrDefault(isPositionLost ? last : Math.Min(index - fixedCount, last));
    }

    /// <summary>Pairs each element of a tuple that is spread with its parameter.</summary>
    public List<(TsType Value, TsType Parameter)> Spread(TsType tuple)
    {
        var pairs = new List<(TsType, TsType)>();
        foreach (var element in tuple.TypeArguments)
        {
            if (Next() is { } parameter)
                pairs.Add((element, parameter));
        }
        isPositionLost |= tuple.TupleShape!.Elements.Any(kind => kind is ElementFlags.Rest or ElementFlags.Variadic);
        return pairs;
    }
}
