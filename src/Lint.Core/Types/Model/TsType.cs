using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// A type. The same type is the same object. A member that does not suit the kind of type gives null or nothing.
/// </summary>
internal sealed class TsType(TypeProgram program, long id, TypeFlags flags)
{
    private const TypeFlags WithoutMembers =
        TypeFlags.AnyOrUnknown | TypeFlags.Nullish | TypeFlags.Void | TypeFlags.Never;
    private const TypeFlags MayBeCallable = TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable;

    public TypeProgram Program => program;

    public TypeFlags Flags => flags;

    public ObjectFlags ObjectFlags { get; init; }

    /// <summary>The keyword of a type such as <c>string</c>, or "error".</summary>
    public string? IntrinsicName { get; init; }

    /// <summary>A literal's string, double, bool or <see cref="System.Numerics.BigInteger"/>.</summary>
    public object? Value { get; init; }

    /// <summary>The texts around the <see cref="Constituents"/> of a template literal type.</summary>
    public IReadOnlyList<string> Texts { get; init; } = [];

    public bool IsTuple { get; init; }

    /// <summary>The type parameter that <c>this</c> stands for in a class or an interface.</summary>
    public bool IsThisType { get; init; }

    public TsSymbol? Symbol => field ??= Linked(Links.Symbol, Questions.SymbolOfType);

    /// <summary>The type alias by which the type was named.</summary>
    public TsSymbol? AliasSymbol => field ??= Linked(Links.AliasSymbol, Questions.AliasSymbol);

    public IReadOnlyList<TsType> AliasTypeArguments => ListIf(Links.HasAliasArguments, Questions.AliasTypeArguments);

    /// <summary>The generic type of a reference, or the operand of <c>keyof</c> or of a string mapping.</summary>
    public TsType? Target => Linked(Links.Target, Questions.Target);

    /// <summary>
    /// For an instance of a function type or an object type that is written out, that type as written. Many instances
    /// share it, so what holds whatever the type arguments needs only one question.
    /// </summary>
    public TsType? Written
    {
        get
        {
            var isInstance = Is(ObjectFlags.Anonymous) && Is(ObjectFlags.Instantiated)
                && !Is(ObjectFlags.InstantiationExpressionType);
            return isInstance && Symbol?.Declarations is [{ Kind: TsKind.FunctionType or TsKind.TypeLiteral } node]
                ? node.DenotedType
                : null;
        }
    }

    /// <summary>A literal type as it is written in an annotation. That of an expression is another object.</summary>
    public TsType Regular => Linked(Links.Regular, Questions.RegularType) ?? this;

    /// <summary>The members of a union or an intersection, or the holes of a template literal type.</summary>
    public IReadOnlyList<TsType> Constituents =>
        field ??= ListIf(Is(TypeFlags.UnionOrIntersection | TypeFlags.TemplateLiteral), Questions.Constituents);

    /// <summary>Those of a reference, which for an array or a tuple are its elements.</summary>
    public IReadOnlyList<TsType> TypeArguments => field ??= ListIf(Is(ObjectFlags.Reference), Questions.TypeArguments);

    public IReadOnlyList<TsType> TypeParameters => ListIf(Is(ObjectFlags.ClassOrInterface), Questions.TypeParameters);

    public TsType? ThisType => Is(ObjectFlags.ClassOrInterface) ? program.Ask(Questions.ThisType, this) : null;

    /// <summary>
    /// What a class or an interface extends. For an instance of a generic one, ask its <see cref="Target"/>.
    /// </summary>
    public IReadOnlyList<TsType> BaseTypes => ListIf(Is(ObjectFlags.ClassOrInterface), Questions.BaseTypes);

    public TupleShape? TupleShape => IsTuple ? Links.Tuple ?? Target?.Links.Tuple : null;

    /// <summary><c>T[]</c> or <c>readonly T[]</c>, but not a tuple or a subclass.</summary>
    public bool IsArray => Is(ObjectFlags.Reference) && !IsTuple && program.Ask(Questions.IsArray, Target);

    /// <summary>Whether it is assignable to <c>readonly any[]</c>.</summary>
    public bool IsArrayLike => program.Ask(Questions.IsArrayLike, this);

    /// <summary>
    /// What is left when type parameters give way to their constraints. Null if one has none, or for a plain type.
    /// </summary>
    public TsType? BaseConstraint =>
        Is(TypeFlags.Instantiable | TypeFlags.UnionOrIntersection) || IsTuple
            ? program.Ask(Questions.BaseConstraint, this)
            : null;

    /// <summary>What follows a type parameter's <c>extends</c>.</summary>
    public TsType? DeclaredConstraint =>
        Is(TypeFlags.TypeParameter) ? program.Ask(Questions.DeclaredConstraint, this) : null;

    public TsType? Default => Is(TypeFlags.TypeParameter) ? program.Ask(Questions.DefaultType, this) : null;

    /// <summary>
    /// The type whose members a value has: <c>String</c> for a string, and the constraint for a type parameter.
    /// </summary>
    public TsType Apparent => field ??= IsOwnApparentType ? this : program.Ask(Questions.ApparentType, this);

    /// <summary>Without the intersections that no value can have.</summary>
    public TsType Reduced => Is(TypeFlags.UnionOrIntersection) ? program.Ask(Questions.ReducedType, this) : this;

    public TsType? Awaited => program.Ask(Questions.AwaitedType, this);

    public TsType Widened => program.Ask(Questions.WidenedType, this);

    /// <summary><c>string</c> for <c>"a"</c>, and the enum for one of its members.</summary>
    public TsType BaseOfLiteral => Is(TypeFlags.Object) ? this : program.Ask(Questions.BaseOfLiteral, this);

    public TsType NonNullable => Is(TypeFlags.Object) ? this : program.Ask(Questions.NonNullableType, this);

    public IReadOnlyList<TsSymbol> Properties => Is(WithoutMembers) ? [] : program.Ask(Questions.Properties, this);

    /// <summary>With those that every function has, for a type that can be called.</summary>
    public IReadOnlyList<TsSymbol> ApparentProperties => program.Ask(Questions.ApparentProperties, this);

    public IReadOnlyList<TsSignature> CallSignatures => field ??= Signatures(Questions.CallSignatures);

    public IReadOnlyList<TsSignature> ConstructSignatures => field ??= Signatures(Questions.ConstructSignatures);

    public IReadOnlyList<IndexInfo> IndexInfos => Is(WithoutMembers) ? [] : program.Ask(Questions.IndexInfos, this);

    public TsType? StringIndexType => IndexTypeFor(TypeFlags.String);

    public TsType? NumberIndexType => IndexTypeFor(TypeFlags.Number);

    /// <summary>The parts of <c>Object[Index]</c>.</summary>
    public (TsType Object, TsType Index)? IndexedAccess => Is(TypeFlags.IndexedAccess)
        ? (program.Ask(Questions.ObjectType, this), program.Ask(Questions.IndexType, this))
        : null;

    public ConditionalParts? Conditional => !Is(TypeFlags.Conditional) ? null : new(
        program.Ask(Questions.CheckType, this),
        program.Ask(Questions.ExtendsType, this),
        program.Ask(Questions.TrueType, this),
        program.Ask(Questions.FalseType, this));

    public MappedParts? Mapped => !Is(ObjectFlags.Mapped) ? null : new(
        program.Ask(Questions.MappedParameter, this),
        program.Ask(Questions.MappedConstraint, this),
        program.Ask(Questions.MappedName, this),
        program.Ask(Questions.MappedTemplate, this));

    /// <summary>The type that a substitution type stands for.</summary>
    public TsType? Substituted => Is(TypeFlags.Substitution) ? program.Ask(Questions.SubstitutedType, this) : null;

    /// <summary>As TypeScript writes it in its own messages.</summary>
    public string Text => program.Ask(Questions.TypeText, this);

    internal long Id => id;

    internal TypeLinks Links { get; init; }

    private bool IsOwnApparentType => Is(TypeFlags.Object)
        ? !Is(ObjectFlags.Mapped)
        : flags == TypeFlags.Union || Is(TypeFlags.Any | TypeFlags.Nullish | TypeFlags.Void | TypeFlags.Never);

    /// <summary>
    /// An instance has the members of its generic type, so one question about that spares one about each.
    /// </summary>
    private TsType? Generic => Is(ObjectFlags.Reference) && Target != this ? Target : null;

    /// <summary>Whether the type itself has any of the flags. A union does not have those of its members.</summary>
    public bool Is(TypeFlags any) => (flags & any) != 0;

    public bool Is(ObjectFlags any) => Is(TypeFlags.Object) && (ObjectFlags & any) != 0;

    public bool IsAssignableTo(TsType target) => this == target || program.Ask(Questions.IsAssignable, this, target);

    /// <param name="nullish">Which of <c>null</c> and <c>undefined</c> to add.</param>
    public TsType OrNullish(TypeFlags nullish) => program.Ask(Questions.NullableType, this, (int)nullish);

    public TsSymbol? Property(string name) =>
        Is(WithoutMembers) || Generic is { } generic && generic.Property(name) is null
            ? null
            : program.Ask(Questions.Property, this, name);

    /// <summary>A property such as <c>#name</c>, as it is seen from a place.</summary>
    public TsSymbol? PrivateProperty(string name, TsNode from) =>
        program.Ask(Questions.PrivateProperty, this, name, from);

    /// <summary>The property <c>[Symbol.iterator]</c> for "iterator", and so on.</summary>
    public TsSymbol? WellKnownProperty(string symbolName)
    {
        if (Generic is { } generic && generic.WellKnownProperty(symbolName) is null)
            return null;
        var prefix = SymbolNames.PrefixOfWellKnown(symbolName);
        return Properties.FirstOrDefault(property => property.Name.StartsWith(prefix, StringComparison.Ordinal));
    }

    public string Format(TypeFormat format) => program.Ask(Questions.FormattedTypeText, this, (int)format);

    /// <inheritdoc cref="TypeProgram.Once"/>
    public T Once<T>(Func<TsType, T> compute) => program.Once(this, compute);

    public override string ToString() => Text;

    private TsSymbol? Linked(long symbol, Question<TsSymbol?> question) =>
        symbol == 0 ? null : program.Reader.KnownSymbol(symbol) ?? program.Ask(question, this);

    private TsType? Linked(long type, Question<TsType> question) =>
        type == 0 ? null : program.Reader.KnownType(type) ?? program.Ask(question, this);

    private TsType[] ListIf(bool suits, Question<TsType[]> question) => suits ? program.Ask(question, this) : [];

    private TsSignature[] Signatures(int kind) =>
        Is(MayBeCallable) && Generic?.Signatures(kind) is not [] ? program.Ask(Questions.Signatures, this, kind) : [];

    private TsType? IndexTypeFor(TypeFlags key) => IndexInfos.FirstOrDefault(info => info.Key.Is(key))?.Value;
}

internal sealed record TupleShape(IReadOnlyList<ElementFlags> Elements, bool IsReadonly);

/// <summary>An index signature.</summary>
internal sealed record IndexInfo(TsType Key, TsType Value, bool IsReadonly, TsNode? Declaration);

/// <summary>The parts of <c>Check extends Extends ? WhenTrue : WhenFalse</c>.</summary>
internal sealed record ConditionalParts(TsType Check, TsType Extends, TsType WhenTrue, TsType WhenFalse);

/// <summary>The parts of <c>{ [Parameter in Constraint as Name]: Template }</c>.</summary>
internal sealed record MappedParts(TsType Parameter, TsType Constraint, TsType? Name, TsType Template);
