namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-literal-enum-member", RuleType.Suggestion, "Requires the values of an enum to be literals.")]
[Option("allowBitwiseExpressions: false", "Allows bitwise operators on literals and on the enum's own members.")]
[Example("enum Limit { Rows = pageSize }", "enum Limit { Rows = 20 }")]
internal sealed class PreferLiteralEnumMember(RuleOptions options) : Rule
{
    private readonly bool allowBitwise = options["allowBitwiseExpressions"].Bool();

    public override void Register(RuleContext context) => context.On<TSEnumMember>(node =>
    {
        if (node.Initializer is { } value && !IsAllowed(value, (TSEnumDeclaration)node.Parent!.Parent!, isOperand: false))
            context.Report(node.Id, allowBitwise ? "notLiteralOrBitwiseExpression" : "notLiteral", $"Give '{node.Id.PlainName}' a literal value{(allowBitwise ? " or a bitwise expression" : "")}.");
    });

    private bool IsAllowed(Node value, TSEnumDeclaration owner, bool isOperand) => value switch
    {
        Literal or TemplateLiteral { Expressions: [] } => true,
        UnaryExpression { Operator: "-" or "+" } signed => IsAllowed(signed.Argument, owner, isOperand),
        UnaryExpression { Operator: "~" } inverted => allowBitwise && IsAllowed(inverted.Argument, owner, true),
        BinaryExpression { Operator: "&" or "|" or "^" or "<<" or ">>" or ">>>" } binary => allowBitwise && IsAllowed(binary.Left, owner, true) && IsAllowed(binary.Right, owner, true),
        _ => isOperand && (value.IsMember(owner.Id.Name, null) ? value.StaticName : value.PlainName) is { } name && Array.Exists(owner.Body.Members, member => member.Id.PlainName == name),
    };
}
