namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-return", RuleType.Problem, "Reports returning a value of type any.",
    Recommended = true, NeedsTypes = true)]
[Example("const read = (text: string) => JSON.parse(text);",
    "const read = (text: string): unknown => JSON.parse(text);")]
internal sealed class NoUnsafeReturn : Rule
{
    private enum Danger { None, Any, AnyArray, PromiseOfAny }

    public override void Register(RuleContext context) => context.OnReturnedValue((value, function) =>
    {
        if (value is not (Function or { IsPlainlyPrimitive: true }))
            Check(context, value, function);
    });

    private static void Check(RuleContext context, Node value, Function function)
    {
        var types = context.Types;
        var type = types.Of(value);
        var danger = type.Once(static self => DangerOf(self));
        if (danger == Danger.None && !type.Constrained.CarriesAny)
            return;

        var functionType = types.ReceiverTypeOf(function) ?? types.Of(function);
        var results = functionType.ReturnTypes.ToList();
        if (function.ReturnType is not null && results.Exists(result => IsIntended(type, result, function.Async)))
            return;
        var reported = value.Parent as ReturnStatement ?? value;
        if (danger == Danger.None)
        {
            if (functionType.CallSignatures is [{ ReturnType: var result }, ..] && type.LeaksAnyInto(result, value))
                context.Report(reported, "unsafeReturnAssignment", $"'{type}' may not be '{result}'. Narrow it.");
            return;
        }

        var onlyPassesOn = danger == Danger.PromiseOfAny && !function.Async;
        if (onlyPassesOn || results.Exists(result => Defuses(result, danger)))
            return;
        if (types.StartsWithUntypedThis(value))
            context.Report(reported, "unsafeReturnThis", $"This is unchecked, as {TypedSyntax.UntypedThisAdvice}");
        else
            context.Report(reported, "unsafeReturn", $"This returns {type.UnsafeName}. Narrow it first.");
    }

    private static Danger DangerOf(TsType type)
    {
        if (type.IsAny)
            return Danger.Any;
        if (type.IsAnyArray)
            return Danger.AnyArray;
        var promisesAny = type.UnionParts.Any(part => part is { IsThenable: true, Awaited.IsAny: true });
        return promisesAny ? Danger.PromiseOfAny : Danger.None;
    }

    /// <summary>Whether a written return type owns up to the value's.</summary>
    private static bool IsIntended(TsType value, TsType result, bool isAsync)
    {
        if (value == result || result.IsAnyOrUnknown)
            return true;
        return isAsync && (value.Awaited == result.Awaited || result.Awaited is { IsAnyOrUnknown: true });
    }

    private static bool Defuses(TsType result, Danger danger) => danger switch
    {
        Danger.Any => result.IsUnknown,
        Danger.AnyArray => result.IsUnknownArray,
        _ => result.Awaited is { IsUnknown: true },
    };
}
