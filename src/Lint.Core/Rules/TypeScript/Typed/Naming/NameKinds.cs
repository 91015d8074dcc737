namespace Lint.Rules.TypeScript;

/// <summary>What a name declares. Of two groups, the one with the higher value is tried first.</summary>
[Flags]
internal enum NameKinds
{
    Variable = 1 << 0,
    Function = 1 << 1,
    Parameter = 1 << 2,
    ParameterProperty = 1 << 3,
    ClassicAccessor = 1 << 4,
    EnumMember = 1 << 5,
    ClassMethod = 1 << 6,
    ObjectLiteralMethod = 1 << 7,
    TypeMethod = 1 << 8,
    ClassProperty = 1 << 9,
    ObjectLiteralProperty = 1 << 10,
    TypeProperty = 1 << 11,
    AutoAccessor = 1 << 12,
    Class = 1 << 13,
    Interface = 1 << 14,
    TypeAlias = 1 << 15,
    Enum = 1 << 16,
    TypeParameter = 1 << 17,
    Import = 1 << 18,

    Default = -1,
    VariableLike = Variable | Function | Parameter,
    Method = ClassMethod | ObjectLiteralMethod | TypeMethod,
    Property = ClassProperty | ObjectLiteralProperty | TypeProperty,
    Accessor = ClassicAccessor | AutoAccessor,
    MemberLike = Method | Property | Accessor | ParameterProperty | EnumMember,
    TypeLike = Class | Interface | TypeAlias | Enum | TypeParameter,
}

/// <summary>Of two conventions for one kind of name, the one whose modifiers sum higher is tried first.</summary>
[Flags]
internal enum NameModifiers
{
    None = 0,
    Const = 1 << 0,
    Readonly = 1 << 1,
    Static = 1 << 2,
    Public = 1 << 3,
    Protected = 1 << 4,
    Private = 1 << 5,
    HashPrivate = 1 << 6,
    Abstract = 1 << 7,
    Destructured = 1 << 8,
    Global = 1 << 9,
    Exported = 1 << 10,
    Unused = 1 << 11,
    RequiresQuotes = 1 << 12,
    Override = 1 << 13,
    Async = 1 << 14,
    Default = 1 << 15,
    Namespace = 1 << 16,
}
