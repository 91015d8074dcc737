using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// Something with a name: a variable, a property, a type, a module. The same symbol is the same object.
/// </summary>
internal sealed class TsSymbol(TypeProgram program, long id, string reference)
{
    /// <summary>What has no name in the code has one such as <c>__type</c>.</summary>
    public required string Name { get; init; }

    public SymbolFlags Flags { get; init; }

    public CheckFlags CheckFlags { get; init; }

    public IReadOnlyList<TsNode> Declarations { get; init; } = [];

    public TsNode? ValueDeclaration { get; init; }

    /// <summary>A property such as <c>[Symbol.iterator]</c>.</summary>
    public bool IsKeyedBySymbol => SymbolNames.IsKeyedBySymbol(Name);

    /// <summary>The type of its value, before any narrowing.</summary>
    public TsType Type => field ??= program.Ask(Questions.TypeOfSymbol, this);

    /// <summary>
    /// Without the <c>undefined</c> that <c>exactOptionalPropertyTypes</c> adds for a missing property.
    /// </summary>
    public TsType NonMissingType => program.Ask(Questions.NonMissingType, this);

    /// <summary>The type that a class, an interface, an enum or a type alias declares.</summary>
    public TsType DeclaredType => program.Ask(Questions.DeclaredType, this);

    /// <summary>What an import or an export leads to in the end, or else the symbol itself.</summary>
    public TsSymbol Resolved => Is(SymbolFlags.Alias) ? program.Ask(Questions.AliasedSymbol, this) ?? this : this;

    /// <summary>One step towards <see cref="Resolved"/>.</summary>
    public TsSymbol? NextAliased =>
        Is(SymbolFlags.Alias) && Declarations.Count > 0 ? program.Ask(Questions.NextAliasedSymbol, this) : null;

    /// <summary>What an import that cannot be resolved leads to.</summary>
    public bool IsUnknown => id == program.Ask(Questions.UnknownSymbolId);

    /// <summary>The exported symbol for the local one of an exported declaration, or else the symbol itself.</summary>
    public TsSymbol Exported => program.Ask(Questions.ExportSymbol, this) ?? this;

    /// <summary>The class, interface, enum or module that it is a member of.</summary>
    public TsSymbol? Parent => program.Ask(Questions.ParentSymbol, this);

    /// <summary>What a module or a namespace exports.</summary>
    public IReadOnlyList<TsSymbol> Exports => program.Ask(Questions.ModuleExports, this);

    /// <summary>A constant, a readonly property, an enum member, or a getter without a setter.</summary>
    public bool IsReadonly => program.Ask(Questions.IsReadonly, this);

    public string QualifiedName => program.Ask(Questions.QualifiedName, this);

    /// <summary>The JSDoc tags of all its declarations.</summary>
    public IReadOnlyList<DocTag> DocTags => program.Ask(Questions.DocTags, this);

    /// <summary>How the checker is told of it.</summary>
    internal string Reference => reference;

    public bool Is(SymbolFlags any) => (Flags & any) != 0;

    /// <summary>
    /// The type of its value as it is narrowed at a place. <see cref="Type"/> is cheaper, and mostly the same.
    /// </summary>
    public TsType TypeAt(TsNode place) => program.Ask(Questions.TypeOfSymbolAt, this, place);

    /// <inheritdoc cref="TypeProgram.Once"/>
    public T Once<T>(Func<TsSymbol, T> compute) => program.Once(this, compute);

    public override string ToString() => Name;
}

/// <param name="Name">Without the <c>@</c>.</param>
internal sealed record DocTag(string Name, string Text);
