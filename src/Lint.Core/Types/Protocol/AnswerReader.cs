using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>Turns answers into objects, one for each id, so that the same type is always the same object.</summary>
internal sealed class AnswerReader(TypeProgram program)
{
    private readonly Dictionary<long, TsType> types = [];
    private readonly Dictionary<long, TsSymbol> symbols = [];
    private readonly Dictionary<long, TsSignature> signatures = [];
    private readonly Dictionary<long, TsFile> files = [];

    public static DocTag DocTag(JsonElement json) =>
        new(json.At("name"u8).Text(), json.At("text"u8).TextOrNull() ?? "");

    public static FileOrigins Origins(JsonElement json) =>
        new(json.At("isDefaultLibrary"u8).Flag(), json.At("isFromExternalLibrary"u8).Flag());

    public static object? Constant(JsonElement json) =>
        Literal(json.At("value"u8), json.At("isNumber"u8).Flag() ? TypeFlags.NumberLiteral : TypeFlags.StringLiteral);

    public TsType? KnownType(long id) => types.GetValueOrDefault(id);

    public TsSymbol? KnownSymbol(long id) => symbols.GetValueOrDefault(id);

    public TsFile File(long id, string path) =>
        files.GetValueOrDefault(id) ?? (files[id] = new TsFile(program, id, path));

    public TsType? TypeOrNull(JsonElement json) => json.Exists() ? Type(json) : null;

    public TsType Type(JsonElement json)
    {
        var id = json.At("id"u8).Id();
        if (types.TryGetValue(id, out var known))
            return known;
        var flags = (TypeFlags)json.At("flags"u8).Int();
        return types[id] = new TsType(program, id, flags)
        {
            ObjectFlags = (ObjectFlags)json.At("objectFlags"u8).Int(),
            IsTuple = json.At("isTupleType"u8).Flag(),
            IsThisType = json.At("isThisType"u8).Flag(),
            IntrinsicName = json.At("intrinsicName"u8).TextOrNull(),
            Value = Literal(json.At("value"u8), flags),
            Texts = json.At("texts"u8).Items(JsonAnswers.Text),
            Links = new TypeLinks(
                Symbol: json.At("symbol"u8).At("id"u8).Id(),
                AliasSymbol: json.At("aliasSymbol"u8).At("id"u8).Id(),
                Target: json.At("target"u8).Id(),
                Regular: json.At("regularType"u8).Id(),
                HasAliasArguments: json.At("aliasTypeArguments"u8).Exists(),
                Tuple: Tuple(json)),
        };
    }

    public TsSymbol? SymbolOrNull(JsonElement json) => json.Exists() ? Symbol(json) : null;

    public TsSymbol Symbol(JsonElement json)
    {
        var reference = json.At("reference"u8);
        var id = reference.At("id"u8).Id();
        if (symbols.TryGetValue(id, out var known))
            return known;
        return symbols[id] = new TsSymbol(program, id, reference.GetRawText())
        {
            Name = SymbolNames.Unescape(json.At("name"u8).TextOrNull() ?? ""),
            Flags = (SymbolFlags)json.At("flags"u8).Int(),
            CheckFlags = (CheckFlags)json.At("checkFlags"u8).Int(),
            Declarations = json.At("declarations"u8).Items(Node),
            ValueDeclaration = NodeOrNull(json.At("valueDeclaration"u8)),
        };
    }

    public TsSignature Signature(JsonElement json)
    {
        var id = json.At("id"u8).Id();
        if (signatures.TryGetValue(id, out var known))
            return known;
        return signatures[id] = new TsSignature(program, id)
        {
            Flags = (SignatureFlags)json.At("flags"u8).Int(),
            Declaration = NodeOrNull(json.At("declaration"u8)),
            Links = new SignatureLinks(
                Parameters: json.At("parameters"u8).Items(parameter => parameter.At("id"u8).Id()),
                HasThis: json.At("thisParameter"u8).Exists(),
                HasTypeParameters: json.At("typeParameters"u8).Exists(),
                HasTarget: json.At("target"u8).Exists()),
        };
    }

    public IndexInfo IndexInfo(JsonElement json) => new(
        Type(json.At("keyType"u8)),
        Type(json.At("valueType"u8)),
        json.At("isReadonly"u8).Flag(),
        NodeOrNull(json.At("declaration"u8)));

    public TypePredicate? Predicate(JsonElement json) => !json.Exists() ? null : new(
        (PredicateKind)json.At("kind"u8).Int(),
        json.At("parameterIndex"u8).Int(),
        TypeOrNull(json.At("type"u8)));

    private static TupleShape? Tuple(JsonElement json) => !json.At("fixedLength"u8).Exists() ? null : new(
        json.At("elementFlags"u8).Items(flags => (ElementFlags)flags.Int()),
        json.At("readonly"u8).Flag());

    // What JSON has no number for comes as a string.
    private static object? Literal(JsonElement value, TypeFlags flags) => value.ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.String when flags.HasFlag(TypeFlags.BigIntLiteral) =>
            BigInteger.Parse(value.Text(), CultureInfo.InvariantCulture),
        JsonValueKind.String when flags.HasFlag(TypeFlags.NumberLiteral) =>
            double.Parse(value.Text(), CultureInfo.InvariantCulture),
        JsonValueKind.String => value.Text(),
        _ => null,
    };

    private TsNode? NodeOrNull(JsonElement handle) => handle.Exists() ? Node(handle) : null;

    /// <summary>A handle is <c>index.kind.#file.path</c>.</summary>
    private TsNode Node(JsonElement handle)
    {
        var parts = handle.Text().Split('.', 4);
        var file = File(long.Parse(parts[2].AsSpan(1), CultureInfo.InvariantCulture), parts[3]);
        var index = int.Parse(parts[0], CultureInfo.InvariantCulture);
        return new TsNode(file, index, (TsKind)int.Parse(parts[1], CultureInfo.InvariantCulture));
    }
}

/// <summary>The ids that came with a type, 0 for none. They often spare a question.</summary>
internal readonly record struct TypeLinks(
    long Symbol, long AliasSymbol, long Target, long Regular, bool HasAliasArguments, TupleShape? Tuple);

internal readonly record struct SignatureLinks(long[] Parameters, bool HasThis, bool HasTypeParameters, bool HasTarget);

internal sealed record FileOrigins(bool IsDefaultLibrary, bool IsExternalLibrary);
