namespace Lint.Syntax;

/// <summary>An expression with type syntax that has no effect when it runs.</summary>
internal abstract partial class TSWrapperExpression : Node
{
    public abstract Node Expression { get; set; }
}

internal sealed partial class TSAsExpression : TSWrapperExpression
{
    public override Node Expression { get; set; } = null!;
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSSatisfiesExpression : TSWrapperExpression
{
    public override Node Expression { get; set; } = null!;
    public Node TypeAnnotation { get; set; } = null!;
}

internal sealed partial class TSTypeAssertion : TSWrapperExpression
{
    public Node TypeAnnotation { get; set; } = null!;
    public override Node Expression { get; set; } = null!;
}

internal sealed partial class TSNonNullExpression : TSWrapperExpression
{
    public override Node Expression { get; set; } = null!;
}

internal sealed partial class TSInstantiationExpression : TSWrapperExpression
{
    public override Node Expression { get; set; } = null!;
    public TSTypeParameterInstantiation TypeArguments { get; set; } = null!;
}
