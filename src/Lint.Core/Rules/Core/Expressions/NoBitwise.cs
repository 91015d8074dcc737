namespace Lint.Rules.Core;

[Rule("no-bitwise", RuleType.Suggestion, "Reports bitwise operators, which are often mistyped logical ones.")]
[Option("allow: []", "Operators to allow.")]
[Option("int32Hint: false", "Allows |0.")]
[Example("if (open & valid) send();", "if (open && valid) send();")]
internal sealed class NoBitwise(RuleOptions options) : Rule
{
    private static readonly string[] Bitwise = ["^", "|", "&", "<<", ">>", ">>>", "^=", "|=", "&=", "<<=", ">>=", ">>>=", "~"];

    private readonly HashSet<string> banned = [.. Bitwise.Except(options["allow"].SomeOf(Bitwise))];
    private readonly bool int32Hint = options["int32Hint"].Bool();

    public override void Register(RuleContext context) => context.On([NodeKind.BinaryExpression, NodeKind.AssignmentExpression, NodeKind.UnaryExpression], node =>
    {
        var op = (node as InfixExpression)?.Operator ?? ((UnaryExpression)node).Operator;
        if (banned.Contains(op) && !(int32Hint && node is BinaryExpression { Operator: "|", Right: NumberLiteral { Value: 0 } }))
            context.Report(node, "unexpected", $"'{op}' works on bits. If that is meant, allow it in the rule's options.");
    });
}
