namespace Lint.Rules.TypeScript;

/// <summary>What functions of a type return.</summary>
internal static class CallbackTypes
{
    extension(TsType type)
    {
        /// <summary>The return type of each overload of each member of a union.</summary>
        public IEnumerable<TsType> ReturnTypes =>
            type.UnionParts.SelectMany(part => part.CallSignatures).Select(signature => signature.ReturnType);

        /// <summary>Also looks at the constraint of a type parameter in a union.</summary>
        public bool MayBeThenable => type.UnionParts.Any(part => part.IsThenable);

        public bool MayReturnThenable => type.Written?.Once(static self => NeverReturnsThenable(self)) != true
            && type.Once(static self => self.ReturnTypes.Any(result => result.IsThenable));

        /// <summary>Whether type arguments may make it another kind of type, or give it other members.</summary>
        public bool DependsOnArguments =>
            type.LeafParts.Any(part => part.Is(TypeFlags.Instantiable) || part.Is(ObjectFlags.Mapped));

        /// <summary>The signatures of all members of a union that a call or a <c>new</c> chooses from.</summary>
        public IEnumerable<TsSignature> OverloadsFor(Invocation call) =>
            type.UnionParts.SelectMany(part => call is NewExpression ? part.ConstructSignatures : part.CallSignatures);
    }

    private static bool NeverReturnsThenable(TsType generic) => generic.ReturnTypes.All(result =>
        !result.DependsOnArguments && result.UnionParts.All(part => part.Property("then") is null));
}
