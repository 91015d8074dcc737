namespace Lint.Syntax;

internal sealed partial class ImportDeclaration : Node
{
    public ImportBinding[] Specifiers { get; set; } = [];
    public StringLiteral Source { get; set; } = null!;
    public ImportAttribute[] Attributes { get; set; } = [];
    [TypeScriptOnly] public string ImportKind { get; set; } = "value";
    [TypeScriptOnly] public string? Phase { get; set; }
}

/// <summary>A specifier of any kind in an import declaration.</summary>
internal abstract partial class ImportBinding : Node
{
    public abstract Identifier Local { get; set; }
}

internal sealed partial class ImportSpecifier : ImportBinding
{
    public Node Imported { get; set; } = null!;
    public override Identifier Local { get; set; } = null!;
    [TypeScriptOnly] public string ImportKind { get; set; } = "value";
}

internal sealed partial class ImportDefaultSpecifier : ImportBinding
{
    public override Identifier Local { get; set; } = null!;
}

internal sealed partial class ImportNamespaceSpecifier : ImportBinding
{
    public override Identifier Local { get; set; } = null!;
}

internal sealed partial class ImportAttribute : Node
{
    public Node Key { get; set; } = null!;
    public Node Value { get; set; } = null!;
}

internal sealed partial class ExportNamedDeclaration : Node
{
    public Node? Declaration { get; set; }
    public ExportSpecifier[] Specifiers { get; set; } = [];
    public StringLiteral? Source { get; set; }
    public ImportAttribute[] Attributes { get; set; } = [];
    [TypeScriptOnly] public string ExportKind { get; set; } = "value";
}

internal sealed partial class ExportSpecifier : Node
{
    public Node Local { get; set; } = null!;
    public Node Exported { get; set; } = null!;
    [TypeScriptOnly] public string ExportKind { get; set; } = "value";
}

internal sealed partial class ExportDefaultDeclaration : Node
{
    public Node Declaration { get; set; } = null!;
    [TypeScriptOnly] public string ExportKind { get; set; } = "value";
}

internal sealed partial class ExportAllDeclaration : Node
{
    public Node? Exported { get; set; }
    public StringLiteral Source { get; set; } = null!;
    public ImportAttribute[] Attributes { get; set; } = [];
    [TypeScriptOnly] public string ExportKind { get; set; } = "value";
}
