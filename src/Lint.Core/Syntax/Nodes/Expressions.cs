namespace Lint.Syntax;

internal sealed partial class Identifier : Pattern
{
    [TypeScriptOnly] public override Decorator[] Decorators { get; set; } = [];
    public string Name { get; set; } = "";
    [TypeScriptOnly] public override TSTypeAnnotation? TypeAnnotation { get; set; }

    /// <summary>Where scope analysis keeps what this name refers to or declares.</summary>
    internal object? Binding { get; set; }
}

internal sealed partial class PrivateIdentifier : Node
{
    public string Name { get; set; } = "";
}

internal sealed partial class ThisExpression : Node;

internal sealed partial class Super : Node;

internal sealed partial class ArrayExpression : Node
{
    public Node?[] Elements { get; set; } = [];
}

internal sealed partial class ObjectExpression : Node
{
    public Node[] Properties { get; set; } = [];
}

internal sealed partial class Property : KeyedMember
{
    public override Node Key { get; set; } = null!;
    public Node Value { get; set; } = null!;
    public string Kind { get; set; } = "init";
    public bool Method { get; set; }
    public bool Shorthand { get; set; }
}

internal sealed partial class SpreadElement : Node
{
    public Node Argument { get; set; } = null!;
}

internal sealed partial class TemplateLiteral : Node
{
    public TemplateElement[] Quasis { get; set; } = [];
    public Node[] Expressions { get; set; } = [];
}

internal sealed partial class TaggedTemplateExpression : Node
{
    public Node Tag { get; set; } = null!;
    [TypeScriptOnly] public TSTypeParameterInstantiation? TypeArguments { get; set; }
    public TemplateLiteral Quasi { get; set; } = null!;
}

internal sealed partial class MemberExpression : Node
{
    public Node Object { get; set; } = null!;
    public Node Property { get; set; } = null!;
    public bool Computed { get; set; }
    public bool Optional { get; set; }
}

/// <summary>A call, with or without <c>new</c>.</summary>
internal abstract partial class Invocation : Node
{
    public Node Callee { get; set; } = null!;
    [TypeScriptOnly] public TSTypeParameterInstantiation? TypeArguments { get; set; }
    public Node[] Arguments { get; set; } = [];
}

internal sealed partial class CallExpression : Invocation
{
    public bool Optional { get; set; }
}

internal sealed partial class NewExpression : Invocation;

internal sealed partial class ChainExpression : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class ImportExpression : Node
{
    public Node Source { get; set; } = null!;
    public Node? Options { get; set; }
}

internal sealed partial class MetaProperty : Node
{
    public Identifier Meta { get; set; } = null!;
    public Identifier Property { get; set; } = null!;
}

internal sealed partial class UnaryExpression : Node
{
    public string Operator { get; set; } = "";
    public Node Argument { get; set; } = null!;
    public bool Prefix { get; set; } = true;
}

internal sealed partial class UpdateExpression : Node
{
    public string Operator { get; set; } = "";
    public Node Argument { get; set; } = null!;
    public bool Prefix { get; set; }
}

/// <summary>An operator between two operands.</summary>
internal abstract partial class InfixExpression : Node
{
    public Node Left { get; set; } = null!;
    public string Operator { get; set; } = "";
    public Node Right { get; set; } = null!;
}

internal sealed partial class BinaryExpression : InfixExpression;

internal sealed partial class LogicalExpression : InfixExpression;

internal sealed partial class AssignmentExpression : InfixExpression;

internal sealed partial class ConditionalExpression : Node
{
    public Node Test { get; set; } = null!;
    public Node Consequent { get; set; } = null!;
    public Node Alternate { get; set; } = null!;
}

internal sealed partial class SequenceExpression : Node
{
    public Node[] Expressions { get; set; } = [];
}

internal sealed partial class AwaitExpression : Node
{
    public Node Argument { get; set; } = null!;
}

internal sealed partial class YieldExpression : Node
{
    public Node? Argument { get; set; }
    public bool Delegate { get; set; }
}
