using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>A method of the checker, the names of its parameters, and how to read its answer.</summary>
internal sealed class Question<T>(string method, string[] parameters, Func<AnswerReader, JsonElement, T> read)
{
    public string Method => method;

    public string[] Parameters => parameters;

    public Func<AnswerReader, JsonElement, T> Read => read;

    /// <summary>A method that takes many nodes, and is cheaper than a batch.</summary>
    public string? PluralMethod { get; init; }
}

/// <summary>All that the checker is asked. It fails over a question that does not suit the kind of type.</summary>
internal static class Questions
{
    public const int CallSignatures = 0;
    public const int ConstructSignatures = 1;

    private const string Node = "location";
    private const string Type = "type";
    private const string Symbol = "symbol";
    private const string Signature = "signature";

    // Some methods have this name for a type or a signature.
    private const string Owner = "objectId";

    public static readonly Question<TsType> TypeAt =
        new("getTypeAtLocation", [Node], (reader, json) => reader.Type(json)) { PluralMethod = "getTypeAtLocations" };

    public static readonly Question<TsSymbol?> SymbolAt =
        new("getSymbolAtLocation", [Node], (reader, json) => reader.SymbolOrNull(json))
        { PluralMethod = "getSymbolsAtLocations" };

    public static readonly Question<TsType?> ContextualType = MaybeType("getContextualType", Node);
    public static readonly Question<TsType?> ArgumentContext = MaybeType("getContextualTypeForArgument", Node, "index");
    public static readonly Question<TsType> TypeFromTypeNode = OneType("getTypeFromTypeNode", Node);
    public static readonly Question<TsType?> TypeOfAssignmentPattern = MaybeType("getTypeOfAssignmentPattern", Node);
    public static readonly Question<TsSignature?> ResolvedSignature = MaybeSignature("getResolvedSignature", Node);
    public static readonly Question<TsSignature?> DeclaredSignature =
        MaybeSignature("getSignatureFromDeclaration", Node);
    public static readonly Question<TsSymbol?> DeclaredSymbol = MaybeSymbol("getSymbolOfDeclarationForChecker", Node);
    public static readonly Question<TsSymbol?> ShorthandValue = MaybeSymbol("getShorthandAssignmentValueSymbol", Node);
    public static readonly Question<TsSymbol?> ExportTarget = MaybeSymbol("getExportSpecifierLocalTargetSymbol", Node);
    public static readonly Question<TsSymbol?> ResolveName = MaybeSymbol("resolveName", Node, "name", "meaning");
    public static readonly Question<TsSymbol[]> SymbolsInScope = ManySymbols("getSymbolsInScope", Node, "meaning");
    public static readonly Question<bool> IsContextSensitive = YesOrNo("isContextSensitive", Node);
    public static readonly Question<bool> IsOptionalParameter = YesOrNo("isOptionalParameter", Node);
    public static readonly Question<object?> ConstantValue =
        new("getConstantValue", [Node], (_, json) => AnswerReader.Constant(json));

    public static readonly Question<TsSymbol?> SymbolOfType = MaybeSymbol("getSymbolOfType", Owner);
    public static readonly Question<TsSymbol?> AliasSymbol = MaybeSymbol("getAliasSymbolOfType", Owner);
    public static readonly Question<TsType[]> AliasTypeArguments = ManyTypes("getAliasTypeArgumentsOfType", Owner);
    public static readonly Question<TsType> Target = OneType("getTargetOfType", Owner);
    public static readonly Question<TsType> RegularType = OneType("getRegularTypeOfType", Owner);
    public static readonly Question<TsType[]> Constituents = ManyTypes("getTypesOfType", Owner);
    public static readonly Question<TsType[]> TypeArguments = ManyTypes("getTypeArguments", Type);
    public static readonly Question<TsType[]> TypeParameters = ManyTypes("getTypeParametersOfType", Owner);
    public static readonly Question<TsType?> ThisType = MaybeType("getThisTypeOfType", Owner);
    public static readonly Question<TsType[]> BaseTypes = ManyTypes("getBaseTypes", Type);
    public static readonly Question<TsType?> BaseConstraint = MaybeType("getBaseConstraintOfType", Type);
    public static readonly Question<TsType?> DeclaredConstraint = MaybeType("getConstraintOfTypeParameter", Owner);
    public static readonly Question<TsType?> DefaultType = MaybeType("getDefaultFromTypeParameter", Owner);
    public static readonly Question<TsType> ApparentType = OneType("getApparentType", Owner);
    public static readonly Question<TsType> ReducedType = OneType("getReducedType", Owner);
    public static readonly Question<TsType?> AwaitedType = MaybeType("getAwaitedType", Type);
    public static readonly Question<TsType> WidenedType = OneType("getWidenedType", Type);
    public static readonly Question<TsType> BaseOfLiteral = OneType("getBaseTypeOfLiteralType", Type);
    public static readonly Question<TsType> NonNullableType = OneType("getNonNullableType", Owner);
    public static readonly Question<TsType> NullableType = OneType("getNullableType", Type, "flags");
    public static readonly Question<TsType> ObjectType = OneType("getObjectTypeOfType", Owner);
    public static readonly Question<TsType> IndexType = OneType("getIndexTypeOfType", Owner);
    public static readonly Question<TsType> CheckType = OneType("getCheckTypeOfType", Owner);
    public static readonly Question<TsType> ExtendsType = OneType("getExtendsTypeOfType", Owner);
    public static readonly Question<TsType> TrueType = OneType("getTrueTypeOfConditionalType", Owner);
    public static readonly Question<TsType> FalseType = OneType("getFalseTypeOfConditionalType", Owner);
    public static readonly Question<TsType> SubstitutedType = OneType("getBaseTypeOfType", Owner);
    public static readonly Question<TsType> MappedParameter = OneType("getTypeParameterOfMappedType", Owner);
    public static readonly Question<TsType> MappedConstraint = OneType("getConstraintTypeOfMappedType", Owner);
    public static readonly Question<TsType?> MappedName = MaybeType("getNameTypeOfMappedType", Owner);
    public static readonly Question<TsType> MappedTemplate = OneType("getTemplateTypeOfMappedType", Owner);
    public static readonly Question<TsSymbol[]> Properties = ManySymbols("getPropertiesOfType", Type);
    public static readonly Question<TsSymbol[]> ApparentProperties = ManySymbols("getApparentPropertiesOfType", Owner);
    public static readonly Question<TsSymbol?> Property = MaybeSymbol("getPropertyOfType", Type, "name");
    public static readonly Question<bool> IsArray = YesOrNo("isArrayType", Type);
    public static readonly Question<bool> IsArrayLike = YesOrNo("isArrayLikeType", Type);
    public static readonly Question<bool> IsAssignable = YesOrNo("isTypeAssignableTo", "source", "target");
    public static readonly Question<string> TypeText = Words("typeToString", Type);
    public static readonly Question<string> FormattedTypeText = Words("typeToString", Type, "flags");

    public static readonly Question<TsSymbol?> PrivateProperty =
        MaybeSymbol("getPrivateIdentifierPropertyOfType", Type, "name", Node);

    public static readonly Question<TsSignature[]> Signatures =
        new("getSignaturesOfType", [Type, "kind"], (reader, json) => json.Items(reader.Signature));

    public static readonly Question<IndexInfo[]> IndexInfos =
        new("getIndexInfosOfType", [Type], (reader, json) => json.Items(reader.IndexInfo));

    public static readonly Question<TsType> TypeOfSymbol = OneType("getTypeOfSymbol", Symbol);
    public static readonly Question<TsType> TypeOfSymbolAt = OneType("getTypeOfSymbolAtLocation", Symbol, Node);
    public static readonly Question<TsType> NonMissingType = OneType("getNonMissingTypeOfSymbol", Symbol);
    public static readonly Question<TsType> DeclaredType = OneType("getDeclaredTypeOfSymbol", Symbol);
    public static readonly Question<TsSymbol?> AliasedSymbol = MaybeSymbol("getAliasedSymbol", Symbol);
    public static readonly Question<TsSymbol?> NextAliasedSymbol = MaybeSymbol("getImmediateAliasedSymbol", Symbol);
    public static readonly Question<TsSymbol?> ExportSymbol = MaybeSymbol("getExportSymbolOfSymbolForChecker", Symbol);
    public static readonly Question<TsSymbol?> ParentSymbol = MaybeSymbol("getParentOfSymbolForChecker", Symbol);
    public static readonly Question<TsSymbol[]> ModuleExports = ManySymbols("getExportsOfModule", Symbol);
    public static readonly Question<bool> IsReadonly = YesOrNo("isReadonlySymbol", Symbol);
    public static readonly Question<string> QualifiedName = Words("getFullyQualifiedName", Symbol);
    public static readonly Question<DocTag[]> DocTags =
        new("getJsDocTags", [Symbol], (_, json) => json.Items(AnswerReader.DocTag));

    public static readonly Question<TsSymbol[]> Parameters = ManySymbols("getParametersOfSignature", Owner);
    public static readonly Question<TsSymbol?> ThisParameter = MaybeSymbol("getThisParameterOfSignature", Owner);
    public static readonly Question<TsType> ReturnType = OneType("getReturnTypeOfSignature", Owner);
    public static readonly Question<TsType> ParameterType = OneType("getParameterType", Signature, "index");
    public static readonly Question<TsType[]> SignatureTypeParameters =
        ManyTypes("getTypeParametersOfSignature", Owner);
    public static readonly Question<TsType[]> InferredTypeArguments =
        ManyTypes("getTypeArgumentsForResolvedSignature", Owner);
    public static readonly Question<TsSignature?> SignatureTarget = MaybeSignature("getTargetOfSignature", Owner);
    public static readonly Question<string> SignatureText = Words("signatureToString", Signature);

    public static readonly Question<TypePredicate?> Predicate =
        new("getTypePredicateOfSignature", [Signature], (reader, json) => reader.Predicate(json));

    public static readonly Question<FileOrigins> FileOrigins =
        new("getSourceFileMetadata", ["file"], (_, json) => AnswerReader.Origins(json));

    public static readonly Question<long> UnknownSymbolId =
        new("getWellKnownSymbols", [], (_, json) => json.At("unknown"u8).Id());

    public static readonly Question<TsType> Any = OneType("getAnyType");
    public static readonly Question<TsType> Unknown = OneType("getUnknownType");
    public static readonly Question<TsType> Never = OneType("getNeverType");
    public static readonly Question<TsType> Void = OneType("getVoidType");
    public static readonly Question<TsType> Undefined = OneType("getUndefinedType");
    public static readonly Question<TsType> Null = OneType("getNullType");
    public static readonly Question<TsType> String = OneType("getStringType");
    public static readonly Question<TsType> Number = OneType("getNumberType");
    public static readonly Question<TsType> BigInt = OneType("getBigIntType");
    public static readonly Question<TsType> Boolean = OneType("getBooleanType");
    public static readonly Question<TsType> AnySymbol = OneType("getESSymbolType");
    public static readonly Question<TsType> NonPrimitive = OneType("getNonPrimitiveType");
    public static readonly Question<TsType> StringLiteral = OneType("getStringLiteralType", "value");

    private static Question<TsType> OneType(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => reader.Type(json));

    private static Question<TsType?> MaybeType(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => reader.TypeOrNull(json));

    private static Question<TsType[]> ManyTypes(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => json.Items(reader.Type));

    private static Question<TsSymbol?> MaybeSymbol(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => reader.SymbolOrNull(json));

    private static Question<TsSymbol[]> ManySymbols(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => json.Items(reader.Symbol));

    private static Question<TsSignature?> MaybeSignature(string method, params string[] parameters) =>
        new(method, parameters, (reader, json) => json.Exists() ? reader.Signature(json) : null);

    private static Question<bool> YesOrNo(string method, params string[] parameters) =>
        new(method, parameters, (_, json) => json.Flag());

    private static Question<string> Words(string method, params string[] parameters) =>
        new(method, parameters, (_, json) => json.Text());
}
