namespace Lint.Syntax;

/// <summary>What can stand as a parameter.</summary>
internal abstract partial class Pattern : Node
{
    public abstract Decorator[] Decorators { get; set; }
    public abstract TSTypeAnnotation? TypeAnnotation { get; set; }
    [TypeScriptOnly] public bool Optional { get; set; }
}

internal sealed partial class ArrayPattern : Pattern
{
    [TypeScriptOnly] public override Decorator[] Decorators { get; set; } = [];
    public Node?[] Elements { get; set; } = [];
    [TypeScriptOnly] public override TSTypeAnnotation? TypeAnnotation { get; set; }
}

internal sealed partial class ObjectPattern : Pattern
{
    [TypeScriptOnly] public override Decorator[] Decorators { get; set; } = [];
    public Node[] Properties { get; set; } = [];
    [TypeScriptOnly] public override TSTypeAnnotation? TypeAnnotation { get; set; }
}

internal sealed partial class AssignmentPattern : Pattern
{
    [TypeScriptOnly] public override Decorator[] Decorators { get; set; } = [];
    public Node Left { get; set; } = null!;
    public Node Right { get; set; } = null!;
    [TypeScriptOnly] public override TSTypeAnnotation? TypeAnnotation { get; set; }
}

internal sealed partial class RestElement : Pattern
{
    [TypeScriptOnly] public override Decorator[] Decorators { get; set; } = [];
    public Node Argument { get; set; } = null!;
    [TypeScriptOnly] public override TSTypeAnnotation? TypeAnnotation { get; set; }
}
