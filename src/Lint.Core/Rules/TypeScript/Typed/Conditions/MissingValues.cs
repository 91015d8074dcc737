namespace Lint.Rules.TypeScript;

/// <summary>Where the type of a member access or a call misleads about whether it can be undefined.</summary>
internal static class MissingValues
{
    extension(FileTypes types)
    {
        private bool ChecksIndexes => types.Options.IsOn("noUncheckedIndexedAccess");

        /// <summary>An array's item, whose type leaves out that the index may be out of range.</summary>
        public bool IsUncheckedItem(Node node)
        {
            if (node is not MemberExpression { Computed: true } member || types.ChecksIndexes)
                return false;
            return types.ConstrainedOf(member.Object).UnionParts
                .Any(part => part.IsArray || (part.IsTuple && member.Property is not Literal));
        }

        /// <summary>As in <c>items[0]?.a?.b</c>, where no later link's type has the undefined either.</summary>
        public bool ChainsFromUncheckedItem(Node link) => link switch
        {
            MemberExpression member => (member.Optional && types.IsUncheckedItem(member.Object))
                || types.ChainsFromUncheckedItem(member.Object),
            CallExpression call => (call.Optional && types.IsUncheckedItem(call.Callee))
                || types.ChainsFromUncheckedItem(call.Callee),
            _ => false,
        };

        /// <summary>Whether a value may be undefined although its type does not say so.</summary>
        public bool MayBeMissing(Node value) => value switch
        {
            ChainExpression chain => types.ChainsFromUncheckedItem(chain.Expression),
            MemberExpression { Computed: true } member =>
                types.IsUncheckedItem(member) || MayLack(types.Of(member.Object), types.Of(member.Property)),
            MemberExpression member => types.Of(member.Object).Properties
                .Any(property => property.Is(SymbolFlags.Optional) && property.Name == member.Property.Text),
            _ => false,
        };

        /// <summary>Whether a link's type has undefined only because an earlier <c>?.</c> may end the chain.</summary>
        public bool IsNullableOnlyByChain(Node link) => link switch
        {
            MemberExpression { Property: Identifier } member => IsOnlyOwnerNullable(
                types.ConstrainedOf(member.Object), owner => types.HasNullableMember(owner, member)),
            CallExpression call => IsOnlyOwnerNullable(
                types.ConstrainedOf(call.Callee),
                callee => callee.CallSignatures.Any(signature => signature.ReturnType.IsNullable)),
            _ => false,
        };

        private bool HasNullableMember(TsType owner, MemberExpression member)
        {
            if (member.Computed)
                return MayLack(owner, types.ConstrainedOf(member.Property));
            if (owner.Property(member.Property.PlainName!) is { } property)
                return property.Type.IsNullable;
            return owner.IndexInfos.Any(index =>
                index.Key.IsAlwaysString && (types.ChecksIndexes || index.Value.IsNullable));
        }
    }

    private static bool IsOnlyOwnerNullable(TsType owner, Func<TsType, bool> givesNullable) =>
        owner.IsUnion && owner.IsNullable && !owner.Constituents.Any(givesNullable);

    private static bool MayLack(TsType owner, TsType keys) => keys.UnionParts.Any(key =>
    {
        if (key.Value is string or double && owner.Property(new Constant(key.Value).ToString()) is { } property)
            return property.Type.IsNullable;
        return owner.IndexInfos.Any(index => index.Key.BroadName == key.BroadName);
    });
}
