namespace Lint.Rules.TypeScript;

/// <summary>What a value that is used as a condition can be. Most names are the ends of message ids.</summary>
internal enum ConditionKind
{
    Boolean, Nullish, Any, Object, String, Number, Other,
    NullableBoolean, NullableObject, NullableString, NullableNumber, NullableEnum,

    /// <summary>Null or undefined is its only falsy value.</summary>
    NullableTruthyString,
    NullableTruthyNumber,
}

internal static class ConditionKinds
{
    private const TypeFlags Absent = TypeFlags.Nullish | TypeFlags.Void;

    public static ConditionKind Of(IReadOnlyList<TsType> parts)
    {
        var present = parts.Where(part => !part.Is(Absent)).ToList();
        if (present.Count == 0)
            return parts.Count == 0 ? ConditionKind.Other : ConditionKind.Nullish;
        var kinds = present.Select(OfPart).Distinct().ToList();
        if (present.Count < parts.Count)
            return OfNullable(present, kinds);
        return kinds is [var only] && !present.Exists(IsEnum) ? only : ConditionKind.Other;
    }

    /// <summary>Whether there is an enum, and beside it nothing but strings and numbers.</summary>
    public static bool AreEnumValues(IReadOnlyList<TsType> parts) =>
        parts.Any(IsEnum) && parts.All(part => OfPart(part) is ConditionKind.String or ConditionKind.Number);

    private static bool IsEnum(TsType part) => part.Is(TypeFlags.EnumLike);

    private static ConditionKind OfNullable(List<TsType> present, List<ConditionKind> kinds)
    {
        if (present.Exists(IsEnum))
            return AreEnumValues(present) ? ConditionKind.NullableEnum : ConditionKind.Other;
        var isTruthy = present.TrueForAll(part => part.IsTruthyLiteral && !part.Is(TypeFlags.BigIntLiteral));
        return kinds switch
        {
            [ConditionKind.Boolean] => isTruthy ? ConditionKind.Boolean : ConditionKind.NullableBoolean,
            [ConditionKind.String] => isTruthy ? ConditionKind.NullableTruthyString : ConditionKind.NullableString,
            [ConditionKind.Number] => isTruthy ? ConditionKind.NullableTruthyNumber : ConditionKind.NullableNumber,
            [ConditionKind.Object] => ConditionKind.NullableObject,
            _ => ConditionKind.Other,
        };
    }

    private static ConditionKind OfPart(TsType part)
    {
        if (part.IsNever || part.IntersectionParts.Any(leaf => leaf.Is(TypeFlags.BooleanLike)))
            return ConditionKind.Boolean;
        if (part.Is(TypeFlags.StringLike))
            return ConditionKind.String;
        if (part.Is(TypeFlags.NumberLike | TypeFlags.BigIntLike))
            return ConditionKind.Number;
        return part.Is(TypeFlags.AnyOrUnknown | TypeFlags.TypeParameter) ? ConditionKind.Any : ConditionKind.Object;
    }
}
