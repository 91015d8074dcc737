namespace Lint.Rules.Core;

[Rule("no-bitwise", RuleType.Suggestion, "Reports bitwise operators, which are often mistyped logical ones.")]
[Option("allow: []", "Operators to allow.")]
[Option("int32Hint: false", "Allows |0.")]
[Example("if (open & valid) send();", "if (open && valid) send();")]
internal sealed class NoBitwise(RuleOptions options) : Rule
{
    private static readonly string[] Bitwise =
        ["^", "|", "&", "<<", ">>", ">>>", "^=", "|=", "&=", "<<=", ">>=", ">>>=", "~"];

    private static readonly NodeKind[] Kinds =
        [NodeKind.BinaryExpression, NodeKind.AssignmentExpression, NodeKind.UnaryExpression];

    private readonly HashSet<string> banned = [.. Bitwise.Except(options["allow"].SomeOf(Bitwise))];
    private readonly bool int32Hint = options["int32Hint"].Bool();

    public override void Register(RuleContext context) => context.On(Kinds, node =>
    {
        var op = (node as InfixExpression)?.Operator ?? ((UnaryExpression)node).Operator;
        var isHint = node is BinaryExpression { Operator: "|", Right: NumberLiteral { Value: 0 } };
        if (banned.Contains(op) && !(int32Hint && isHint))
            context.Report(node, "unexpected",
                $"'{op}' works on bits. If that is meant, allow it in the rule's options.");
    });
}
