namespace Lint.Syntax;

/// <summary>ESTree has one type for all of these, so each has the <see cref="Node.Type"/> "Literal".</summary>
internal abstract partial class Literal : Node
{
    public string Raw => Text;
}

internal sealed partial class StringLiteral : Literal
{
    public string Value { get; set; } = "";
}

internal sealed partial class NumberLiteral : Literal
{
    public double Value { get; set; }
}

internal sealed partial class BooleanLiteral : Literal
{
    public bool Value { get; set; }
}

internal sealed partial class NullLiteral : Literal;

internal sealed partial class BigIntLiteral : Literal
{
    /// <summary>The value in decimal digits.</summary>
    public string Bigint { get; set; } = "";
}

/// <summary>ESTree nests these fields in <c>regex</c>.</summary>
internal sealed partial class RegExpLiteral : Literal
{
    public string Pattern { get; set; } = "";
    public string Flags { get; set; } = "";
}

/// <summary>
/// Its range takes in the backtick, <c>${</c> and <c>}</c> around it. ESTree nests the texts in <c>value</c>.
/// </summary>
internal sealed partial class TemplateElement : Node
{
    public string Raw { get; set; } = "";

    /// <summary>Null where a tagged template has an escape that is not valid.</summary>
    public string? Cooked { get; set; }

    public bool Tail { get; set; }
}
