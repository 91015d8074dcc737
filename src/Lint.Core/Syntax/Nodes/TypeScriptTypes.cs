namespace Lint.Syntax;

internal sealed partial class TSTypeAnnotation : Node
{
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSTypeParameterDeclaration : Node
{
    public TSTypeParameter[] Params { get; set; } = [];
}

internal sealed partial class TSTypeParameter : Node
{
    public Identifier Name { get; set; } = null!;
    public Node? Constraint { get; set; }
    public Node? Default { get; set; }
    public bool Const { get; set; }
    public bool In { get; set; }
    public bool Out { get; set; }
}

internal sealed partial class TSTypeParameterInstantiation : Node
{
    public Node[] Params { get; set; } = [];
}

internal sealed partial class TSTypeReference : Node
{
    public Node TypeName { get; set; } = null!;
    public TSTypeParameterInstantiation? TypeArguments { get; set; }
}

internal sealed partial class TSQualifiedName : Node
{
    public Node Left { get; set; } = null!;
    public Identifier Right { get; set; } = null!;
}

internal sealed partial class TSArrayType : Node
{
    public Node ElementType { get; set; } = null!;
}

internal sealed partial class TSTupleType : Node
{
    public Node[] ElementTypes { get; set; } = [];
}

internal sealed partial class TSNamedTupleMember : Node
{
    public Identifier Label { get; set; } = null!;
    public Node ElementType { get; set; } = null!;
    public bool Optional { get; set; }
}

internal sealed partial class TSOptionalType : Node
{
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSRestType : Node
{
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSUnionType : Node
{
    public Node[] Types { get; set; } = [];
}

internal sealed partial class TSIntersectionType : Node
{
    public Node[] Types { get; set; } = [];
}

internal sealed partial class TSConditionalType : Node
{
    public Node CheckType { get; set; } = null!;
    public Node ExtendsType { get; set; } = null!;
    public Node TrueType { get; set; } = null!;
    public Node FalseType { get; set; } = null!;
}

internal sealed partial class TSInferType : Node
{
    public TSTypeParameter TypeParameter { get; set; } = null!;
}

internal sealed partial class TSIndexedAccessType : Node
{
    public Node ObjectType { get; set; } = null!;
    public Node IndexType { get; set; } = null!;
}

internal sealed partial class TSTypeOperator : Node
{
    public string Operator { get; set; } = "";
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSTypeQuery : Node
{
    public Node ExprName { get; set; } = null!;
    public TSTypeParameterInstantiation? TypeArguments { get; set; }
}

internal sealed partial class TSImportType : Node
{
    public Node Source { get; set; } = null!;
    public ObjectExpression? Options { get; set; }
    public Node? Qualifier { get; set; }
    public TSTypeParameterInstantiation? TypeArguments { get; set; }
}

internal sealed partial class TSTypeLiteral : Node
{
    public Node[] Members { get; set; } = [];
}

/// <summary><c>Optional</c> and <c>Readonly</c> are true, "+" or "-" where they are written.</summary>
internal sealed partial class TSMappedType : Node
{
    public Identifier Key { get; set; } = null!;
    public Node Constraint { get; set; } = null!;
    public Node? NameType { get; set; }
    public Node? TypeAnnotation { get; set; }
    public object? Optional { get; set; }
    public object? Readonly { get; set; }
}

internal sealed partial class TSLiteralType : Node
{
    public Node Literal { get; set; } = null!;
}

internal sealed partial class TSTemplateLiteralType : Node
{
    public TemplateElement[] Quasis { get; set; } = [];
    public Node[] Types { get; set; } = [];
}

internal sealed partial class TSTypePredicate : Node
{
    public Node ParameterName { get; set; } = null!;
    public TSTypeAnnotation? TypeAnnotation { get; set; }
    public bool Asserts { get; set; }
}

internal sealed partial class TSThisType : Node;

internal abstract partial class TSKeywordType : Node;

internal sealed partial class TSAnyKeyword : TSKeywordType;

internal sealed partial class TSBigIntKeyword : TSKeywordType;

internal sealed partial class TSBooleanKeyword : TSKeywordType;

internal sealed partial class TSIntrinsicKeyword : TSKeywordType;

internal sealed partial class TSNeverKeyword : TSKeywordType;

internal sealed partial class TSNullKeyword : TSKeywordType;

internal sealed partial class TSNumberKeyword : TSKeywordType;

internal sealed partial class TSObjectKeyword : TSKeywordType;

internal sealed partial class TSStringKeyword : TSKeywordType;

internal sealed partial class TSSymbolKeyword : TSKeywordType;

internal sealed partial class TSUndefinedKeyword : TSKeywordType;

internal sealed partial class TSUnknownKeyword : TSKeywordType;

internal sealed partial class TSVoidKeyword : TSKeywordType;
