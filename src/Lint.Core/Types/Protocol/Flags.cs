namespace Lint.Types;

// The values are the checker's.

[Flags]
internal enum TypeFlags
{
    None = 0,
    Any = 1 << 0,
    Unknown = 1 << 1,
    Undefined = 1 << 2,
    Null = 1 << 3,
    Void = 1 << 4,
    String = 1 << 5,
    Number = 1 << 6,
    BigInt = 1 << 7,
    Boolean = 1 << 8,
    ESSymbol = 1 << 9,
    StringLiteral = 1 << 10,
    NumberLiteral = 1 << 11,
    BigIntLiteral = 1 << 12,
    BooleanLiteral = 1 << 13,
    UniqueESSymbol = 1 << 14,
    EnumLiteral = 1 << 15,
    Enum = 1 << 16,
    NonPrimitive = 1 << 17,
    Never = 1 << 18,
    TypeParameter = 1 << 19,
    Object = 1 << 20,
    Index = 1 << 21,
    TemplateLiteral = 1 << 22,
    StringMapping = 1 << 23,
    Substitution = 1 << 24,
    IndexedAccess = 1 << 25,
    Conditional = 1 << 26,
    Union = 1 << 27,
    Intersection = 1 << 28,

    AnyOrUnknown = Any | Unknown,
    Nullish = Undefined | Null,
    VoidLike = Void | Undefined,
    Literal = StringLiteral | NumberLiteral | BigIntLiteral | BooleanLiteral,
    Unit = Literal | Enum | UniqueESSymbol | Nullish,
    StringLike = String | StringLiteral | TemplateLiteral | StringMapping,
    NumberLike = Number | NumberLiteral | Enum,
    BigIntLike = BigInt | BigIntLiteral,
    BooleanLike = Boolean | BooleanLiteral,
    EnumLike = Enum | EnumLiteral,
    ESSymbolLike = ESSymbol | UniqueESSymbol,
    Primitive = StringLike | NumberLike | BigIntLike | BooleanLike | EnumLike | ESSymbolLike | Void | Nullish,
    PossiblyFalsy = Literal | String | Number | BigInt | Boolean | Void | Nullish,
    UnionOrIntersection = Union | Intersection,
    TypeVariable = TypeParameter | IndexedAccess,
    Instantiable = TypeVariable | Conditional | Substitution | Index | TemplateLiteral | StringMapping,
}

[Flags]
internal enum ObjectFlags
{
    None = 0,
    Class = 1 << 0,
    Interface = 1 << 1,
    Reference = 1 << 2,
    Tuple = 1 << 3,
    Anonymous = 1 << 4,
    Mapped = 1 << 5,
    Instantiated = 1 << 6,
    ObjectLiteral = 1 << 7,
    EvolvingArray = 1 << 8,
    ReverseMapped = 1 << 10,
    JsxAttributes = 1 << 11,
    FreshLiteral = 1 << 13,
    ArrayLiteral = 1 << 14,
    InstantiationExpressionType = 1 << 24,

    ClassOrInterface = Class | Interface,
}

[Flags]
internal enum SymbolFlags
{
    None = 0,
    FunctionScopedVariable = 1 << 0,
    BlockScopedVariable = 1 << 1,
    Property = 1 << 2,
    EnumMember = 1 << 3,
    Function = 1 << 4,
    Class = 1 << 5,
    Interface = 1 << 6,
    ConstEnum = 1 << 7,
    RegularEnum = 1 << 8,
    ValueModule = 1 << 9,
    NamespaceModule = 1 << 10,
    TypeLiteral = 1 << 11,
    ObjectLiteral = 1 << 12,
    Method = 1 << 13,
    Constructor = 1 << 14,
    GetAccessor = 1 << 15,
    SetAccessor = 1 << 16,
    Signature = 1 << 17,
    TypeParameter = 1 << 18,
    TypeAlias = 1 << 19,
    ExportValue = 1 << 20,
    Alias = 1 << 21,
    Prototype = 1 << 22,
    Optional = 1 << 24,
    Transient = 1 << 25,

    Variable = FunctionScopedVariable | BlockScopedVariable,
    Enum = ConstEnum | RegularEnum,
    Accessor = GetAccessor | SetAccessor,
    Module = ValueModule | NamespaceModule,
    Namespace = Module | Enum,
    Value =
        Variable | Property | EnumMember | ObjectLiteral | Function | Class | Enum | ValueModule | Method | Accessor,
    Type = Class | Interface | Enum | EnumMember | TypeLiteral | TypeParameter | TypeAlias,
}

/// <summary>What the checker knows of a symbol that it made itself, such as a property of a mapped type.</summary>
[Flags]
internal enum CheckFlags
{
    None = 0,
    Instantiated = 1 << 0,
    SyntheticProperty = 1 << 1,
    SyntheticMethod = 1 << 2,
    Readonly = 1 << 3,
    OptionalParameter = 1 << 17,
    RestParameter = 1 << 18,
    Mapped = 1 << 21,
}

[Flags]
internal enum SignatureFlags { None = 0, HasRestParameter = 1 << 0, Construct = 1 << 2, Abstract = 1 << 3 }

[Flags]
internal enum ElementFlags { None = 0, Required = 1 << 0, Optional = 1 << 1, Rest = 1 << 2, Variadic = 1 << 3 }

internal enum PredicateKind { This, Identifier, AssertsThis, AssertsIdentifier }

[Flags]
internal enum TypeFormat
{
    None = 0,
    NoTruncation = 1 << 0,
    FullyQualified = 1 << 6,
    AliasesOutsideScope = 1 << 14,
    UniqueSymbols = 1 << 20,
    ExpandAlias = 1 << 23,
}

[Flags]
internal enum TsNodeFlags
{
    None = 0,
    Let = 1 << 0,
    Const = 1 << 1,
    Using = 1 << 2,
    Reparsed = 1 << 3,
    HasImplicitReturn = 1 << 8,
    HasExplicitReturn = 1 << 9,
    JSDoc = 1 << 22,
    Ambient = 1 << 23,
}
