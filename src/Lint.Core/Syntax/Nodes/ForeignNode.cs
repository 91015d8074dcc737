namespace Lint.Syntax;

/// <summary>A node from another parser whose type we do not know.</summary>
internal sealed class ForeignNode(string type) : Node
{
    public override string Type => type;

    public override NodeField[] Fields => [];

    public Node[] Children { get; set; } = [];

    public override object? GetField(int index) => null;

    public override bool TrySetField(int index, object? value) => false;

    public override void PushChildren(NodeStack stack) => stack.PushReversed(Children);
}
