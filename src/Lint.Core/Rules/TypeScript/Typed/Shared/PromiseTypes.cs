namespace Lint.Rules.TypeScript;

/// <summary>Whether <c>await</c> has any effect on a value.</summary>
internal enum Awaitable { Never, Maybe, Always }

internal static class PromiseTypes
{
    extension(TsType type)
    {
        /// <summary>Every value is a <c>Promise</c> of the standard library, or of a subclass.</summary>
        public bool IsPromise => type.Once(static self => self.IsBuiltIn("Promise"));

        /// <summary>The type of the global <c>Promise</c> itself.</summary>
        public bool IsPromiseConstructor => type.IsBuiltIn("PromiseConstructor");

        /// <summary>Some value has a <c>then</c> that takes a callback.</summary>
        public bool IsThenable => !type.Is(TypeFlags.Primitive) && type.Once(static self => self.HasThen(callbacks: 1));

        public Awaitable Awaitability => type.ParameterConstraint switch
        {
            null or { IsAnyOrUnknown: true } => Awaitable.Maybe,
            { IsThenable: true } => Awaitable.Always,
            _ => Awaitable.Never,
        };

        /// <summary>Whether some value has a <c>then</c> whose first so many parameters are functions.</summary>
        public bool HasThen(int callbacks) => type.Apparent.UnionParts
            .SelectMany(part => part.Property("then")?.Type.UnionParts ?? [])
            .SelectMany(then => then.CallSignatures)
            .Any(signature => signature.ParameterCount >= callbacks
                && signature.Parameters.Take(callbacks).All(TakesFunction));
    }

    private static bool TakesFunction(TsSymbol parameter)
    {
        var type = parameter.Type.Apparent;
        var isRest = parameter.ValueDeclaration?.IsRest == true;
        return (isRest ? type.NumberIndexType : type)?.HasCallablePart == true;
    }
}
