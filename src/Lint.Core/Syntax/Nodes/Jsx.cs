namespace Lint.Syntax;

internal sealed partial class JSXElement : Node
{
    public JSXOpeningElement OpeningElement { get; set; } = null!;
    public Node[] Children { get; set; } = [];
    public JSXClosingElement? ClosingElement { get; set; }
}

internal sealed partial class JSXOpeningElement : Node
{
    public Node Name { get; set; } = null!;
    [TypeScriptOnly] public TSTypeParameterInstantiation? TypeArguments { get; set; }
    public Node[] Attributes { get; set; } = [];
    public bool SelfClosing { get; set; }
}

internal sealed partial class JSXClosingElement : Node
{
    public Node Name { get; set; } = null!;
}

internal sealed partial class JSXFragment : Node
{
    public JSXOpeningFragment OpeningFragment { get; set; } = null!;
    public Node[] Children { get; set; } = [];
    public JSXClosingFragment ClosingFragment { get; set; } = null!;
}

internal sealed partial class JSXOpeningFragment : Node;

internal sealed partial class JSXClosingFragment : Node;

internal sealed partial class JSXAttribute : Node
{
    public Node Name { get; set; } = null!;
    public Node? Value { get; set; }
}

internal sealed partial class JSXSpreadAttribute : Node
{
    public Node Argument { get; set; } = null!;
}

internal sealed partial class JSXIdentifier : Node
{
    public string Name { get; set; } = "";
}

internal sealed partial class JSXMemberExpression : Node
{
    public Node Object { get; set; } = null!;
    public JSXIdentifier Property { get; set; } = null!;
}

internal sealed partial class JSXNamespacedName : Node
{
    public JSXIdentifier Namespace { get; set; } = null!;
    public JSXIdentifier Name { get; set; } = null!;
}

internal sealed partial class JSXExpressionContainer : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class JSXEmptyExpression : Node;

internal sealed partial class JSXSpreadChild : Node
{
    public Node Expression { get; set; } = null!;
}

internal sealed partial class JSXText : Node
{
    public string Value { get; set; } = "";
    public string Raw { get; set; } = "";
}
