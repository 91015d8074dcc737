namespace Lint.Syntax;

internal sealed partial class TSInterfaceDeclaration : Node
{
    public Identifier Id { get; set; } = null!;
    public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public TSInterfaceHeritage[] Extends { get; set; } = [];
    public TSInterfaceBody Body { get; set; } = null!;
    public bool Declare { get; set; }
}

internal sealed partial class TSInterfaceBody : Node
{
    public Node[] Body { get; set; } = [];
}

internal abstract partial class TSHeritage : Node
{
    public Node Expression { get; set; } = null!;
    public TSTypeParameterInstantiation? TypeArguments { get; set; }
}

internal sealed partial class TSInterfaceHeritage : TSHeritage;

internal sealed partial class TSClassImplements : TSHeritage;

internal sealed partial class TSTypeAliasDeclaration : Node
{
    public Identifier Id { get; set; } = null!;
    public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public Node TypeAnnotation { get; set; } = null!;
    public bool Declare { get; set; }
}

internal sealed partial class TSEnumDeclaration : Node
{
    public Identifier Id { get; set; } = null!;
    public TSEnumBody Body { get; set; } = null!;
    public bool Const { get; set; }
    public bool Declare { get; set; }
}

internal sealed partial class TSEnumBody : Node
{
    public TSEnumMember[] Members { get; set; } = [];
}

internal sealed partial class TSEnumMember : Node
{
    public Node Id { get; set; } = null!;
    public Node? Initializer { get; set; }
}

internal sealed partial class TSModuleDeclaration : Node
{
    public Node Id { get; set; } = null!;
    public TSModuleBlock? Body { get; set; }
    public string Kind { get; set; } = "namespace";
    public bool Declare { get; set; }
    public bool Global { get; set; }
}

internal sealed partial class TSModuleBlock : StatementList;

internal sealed partial class TSImportEqualsDeclaration : Node
{
    public Identifier Id { get; set; } = null!;
    public Node ModuleReference { get; set; } = null!;
    public string ImportKind { get; set; } = "value";
}

internal sealed partial class TSExternalModuleReference : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class TSExportAssignment : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class TSNamespaceExportDeclaration : Node
{
    public Identifier Id { get; set; } = null!;
}

internal sealed partial class TSPropertySignature : KeyedMember
{
    public override Node Key { get; set; } = null!;
    public TSTypeAnnotation? TypeAnnotation { get; set; }
    public string? Accessibility { get; set; }
    public bool Readonly { get; set; }
    public bool Static { get; set; }
}

internal sealed partial class TSMethodSignature : KeyedMember, ISignature
{
    public override Node Key { get; set; } = null!;
    public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public Node[] Params { get; set; } = [];
    public TSTypeAnnotation? ReturnType { get; set; }
    public string Kind { get; set; } = "method";
    public string? Accessibility { get; set; }
    public bool Readonly { get; set; }
    public bool Static { get; set; }
}

internal sealed partial class TSIndexSignature : Node
{
    public Node[] Parameters { get; set; } = [];
    public TSTypeAnnotation? TypeAnnotation { get; set; }
    public string? Accessibility { get; set; }
    public bool Readonly { get; set; }
    public bool Static { get; set; }
}

/// <summary>A function type, or a signature without a name.</summary>
internal abstract partial class TSSignature : Node, ISignature
{
    public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public Node[] Params { get; set; } = [];
    public TSTypeAnnotation? ReturnType { get; set; }
}

internal sealed partial class TSCallSignatureDeclaration : TSSignature;

internal sealed partial class TSConstructSignatureDeclaration : TSSignature;

internal sealed partial class TSFunctionType : TSSignature;

internal sealed partial class TSConstructorType : TSSignature
{
    public bool Abstract { get; set; }
}
