using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>One way to call or construct something. The same signature is the same object.</summary>
internal sealed class TsSignature(TypeProgram program, long id)
{
    public SignatureFlags Flags { get; init; }

    public TsNode? Declaration { get; init; }

    public bool HasRestParameter => Flags.HasFlag(SignatureFlags.HasRestParameter);

    /// <summary>Counts a rest parameter as one, and <c>this</c> not at all. It costs no question.</summary>
    public int ParameterCount => Links.Parameters.Length;

    public IReadOnlyList<TsSymbol> Parameters => field ??= KnownParameters() ?? program.Ask(Questions.Parameters, this);

    public TsSymbol? ThisParameter => Links.HasThis ? program.Ask(Questions.ThisParameter, this) : null;

    public TsType ReturnType => field ??= program.Ask(Questions.ReturnType, this);

    /// <summary>What follows the colon in <c>(x): x is T</c> or <c>(x): asserts x</c>.</summary>
    public TypePredicate? Predicate => program.Ask(Questions.Predicate, this);

    public IReadOnlyList<TsType> TypeParameters =>
        Links.HasTypeParameters ? program.Ask(Questions.SignatureTypeParameters, this) : [];

    /// <summary>The signature that this is an instance of.</summary>
    public TsSignature? Target => Links.HasTarget ? program.Ask(Questions.SignatureTarget, this) : null;

    /// <summary>What a call gave for the type parameters of its <see cref="Target"/>, written or inferred.</summary>
    public IReadOnlyList<TsType> TypeArguments =>
        Links.HasTarget ? program.Ask(Questions.InferredTypeArguments, this) : [];

    /// <summary>The JSDoc tags of this overload alone.</summary>
    public IReadOnlyList<DocTag> DocTags => Declaration?.DocTags ?? [];

    internal long Id => id;

    internal SignatureLinks Links { get; init; }

    /// <summary>The type that the argument at a position must have, looking into a rest parameter.</summary>
    public TsType TypeAtPosition(int position) => program.Ask(Questions.ParameterType, this, position);

    public override string ToString() => program.Ask(Questions.SignatureText, this);

    private TsSymbol[]? KnownParameters()
    {
        var known = new TsSymbol[ParameterCount];
        for (var i = 0; i < known.Length; i++)
        {
            if (program.Reader.KnownSymbol(Links.Parameters[i]) is not { } parameter)
                return null;
            known[i] = parameter;
        }
        return known;
    }
}

/// <param name="Type">Null for a bare <c>asserts x</c>.</param>
internal sealed record TypePredicate(PredicateKind Kind, int ParameterIndex, TsType? Type);
