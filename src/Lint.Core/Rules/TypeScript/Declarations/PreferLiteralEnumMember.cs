namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-literal-enum-member", RuleType.Suggestion,
    "Requires the values of an enum to be literals.")]
[Option("allowBitwiseExpressions: false", "Allows bitwise operators on literals and on the enum's own members.")]
[Example("enum Limit { Rows = pageSize }", "enum Limit { Rows = 20 }")]
internal sealed class PreferLiteralEnumMember(RuleOptions options) : Rule
{
    private readonly bool allowBitwise = options["allowBitwiseExpressions"].Bool();

    public override void Register(RuleContext context) => context.On<TSEnumMember>(node =>
    {
        var owner = (TSEnumDeclaration)node.Parent!.Parent!;
        if (node.Initializer is not { } value || IsAllowed(value, owner, isOperand: false))
            return;
        var wanted = allowBitwise ? "a literal value or a bitwise expression" : "a literal value";
        context.Report(node.Id, allowBitwise ? "notLiteralOrBitwiseExpression" : "notLiteral",
            $"Give '{node.Id.PlainName}' {wanted}.");
    });

    private static bool IsOwnMember(Node value, TSEnumDeclaration owner)
    {
        var name = value.IsMember(owner.Id.Name, null) ? value.StaticName : value.PlainName;
        return name is not null && Array.Exists(owner.Body.Members, member => member.Id.PlainName == name);
    }

    private bool IsAllowed(Node value, TSEnumDeclaration owner, bool isOperand) => value switch
    {
        Literal or TemplateLiteral { Expressions: [] } => true,
        UnaryExpression { Operator: "-" or "+" } signed => IsAllowed(signed.Argument, owner, isOperand),
        UnaryExpression { Operator: "~" } inverted => IsBitwiseOperand(inverted.Argument, owner),
        BinaryExpression { Operator: "&" or "|" or "^" or "<<" or ">>" or ">>>" } binary =>
            IsBitwiseOperand(binary.Left, owner) && IsBitwiseOperand(binary.Right, owner),
        _ => isOperand && IsOwnMember(value, owner),
    };

    private bool IsBitwiseOperand(Node value, TSEnumDeclaration owner) =>
        allowBitwise && IsAllowed(value, owner, isOperand: true);
}
