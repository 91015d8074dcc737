namespace Lint.Syntax;

internal abstract partial class Class : Node
{
    [TypeScriptOnly] public Decorator[] Decorators { get; set; } = [];
    public Identifier? Id { get; set; }
    [TypeScriptOnly] public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public Node? SuperClass { get; set; }
    [TypeScriptOnly] public TSTypeParameterInstantiation? SuperTypeArguments { get; set; }
    [TypeScriptOnly] public TSClassImplements[] Implements { get; set; } = [];
    public ClassBody Body { get; set; } = null!;
    [TypeScriptOnly] public bool Abstract { get; set; }
    [TypeScriptOnly] public bool Declare { get; set; }
}

internal sealed partial class ClassDeclaration : Class;

internal sealed partial class ClassExpression : Class;

internal sealed partial class ClassBody : Node
{
    public Node[] Body { get; set; } = [];
}

/// <summary>A member of an object, a class or an interface that has a name.</summary>
internal abstract partial class KeyedMember : Node
{
    public abstract Node Key { get; set; }
    public bool Computed { get; set; }
    [TypeScriptOnly] public bool Optional { get; set; }
}

internal abstract partial class ClassMember : KeyedMember
{
    [TypeScriptOnly] public Decorator[] Decorators { get; set; } = [];
    public override Node Key { get; set; } = null!;
    public bool Static { get; set; }
    [TypeScriptOnly] public string? Accessibility { get; set; }
    [TypeScriptOnly] public bool Override { get; set; }
}

internal abstract partial class ClassMethod : ClassMember
{
    public FunctionLike Value { get; set; } = null!;
    public string Kind { get; set; } = "method";
}

internal sealed partial class MethodDefinition : ClassMethod;

internal sealed partial class TSAbstractMethodDefinition : ClassMethod;

internal abstract partial class ClassField : ClassMember
{
    [TypeScriptOnly] public TSTypeAnnotation? TypeAnnotation { get; set; }
    public Node? Value { get; set; }
    [TypeScriptOnly] public bool Declare { get; set; }
    [TypeScriptOnly] public bool Definite { get; set; }
    [TypeScriptOnly] public bool Readonly { get; set; }
}

internal sealed partial class PropertyDefinition : ClassField;

internal sealed partial class AccessorProperty : ClassField;

internal sealed partial class TSAbstractPropertyDefinition : ClassField;

internal sealed partial class TSAbstractAccessorProperty : ClassField;

internal sealed partial class StaticBlock : StatementList;

internal sealed partial class Decorator : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class TSParameterProperty : Node
{
    public Decorator[] Decorators { get; set; } = [];
    public Node Parameter { get; set; } = null!;
    public string? Accessibility { get; set; }
    public bool Override { get; set; }
    public bool Readonly { get; set; }
    public bool Static { get; set; }
}
