namespace Lint.Syntax;

/// <summary>A function, or in TypeScript one without a body.</summary>
internal abstract partial class FunctionLike : Node, ISignature
{
    public Identifier? Id { get; set; }
    [TypeScriptOnly] public TSTypeParameterDeclaration? TypeParameters { get; set; }
    public Node[] Params { get; set; } = [];
    [TypeScriptOnly] public TSTypeAnnotation? ReturnType { get; set; }
    public bool Async { get; set; }
    public bool Generator { get; set; }
    public bool Expression { get; set; }
    [TypeScriptOnly] public bool Declare { get; set; }
}

/// <summary>A function with a body, which is a block except in a concise arrow function.</summary>
internal abstract partial class Function : FunctionLike
{
    public Node Body { get; set; } = null!;
}

internal sealed partial class FunctionDeclaration : Function;

internal sealed partial class FunctionExpression : Function;

internal sealed partial class ArrowFunctionExpression : Function;

internal sealed partial class TSDeclareFunction : FunctionLike;

internal sealed partial class TSEmptyBodyFunctionExpression : FunctionLike;

/// <summary>Anything with a parameter list: a function, a signature or a function type.</summary>
internal interface ISignature
{
    TSTypeParameterDeclaration? TypeParameters { get; set; }
    Node[] Params { get; set; }
    TSTypeAnnotation? ReturnType { get; set; }
}
