namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-type-assertions", RuleType.Suggestion,
    "Requires one way of writing type assertions.", Fixable = Fixable.Code, HasSuggestions = true)]
[Option("assertionStyle: \"as\" | \"angle-bracket\" | \"never\"", "The syntax to use, or none at all.")]
[Option("objectLiteralTypeAssertions: \"allow\" | \"allow-as-parameter\" | \"never\"",
    "Where an object literal may be asserted to a type.")]
[Option("arrayLiteralTypeAssertions: \"allow\" | \"allow-as-parameter\" | \"never\"", "The same for an array literal.")]
[Example("const form = <HTMLFormElement>target;", "const form = target as HTMLFormElement;")]
internal sealed class ConsistentTypeAssertions : Rule
{
    private readonly string style;
    private readonly string objects = "allow";
    private readonly string arrays = "allow";

    public ConsistentTypeAssertions(RuleOptions options)
    {
        style = options["assertionStyle"].OneOf("as", "angle-bracket", "never");
        if (style == "never")
            return;
        objects = options["objectLiteralTypeAssertions"].OneOf("allow", "allow-as-parameter", "never");
        arrays = options["arrayLiteralTypeAssertions"].OneOf("allow", "allow-as-parameter", "never");
    }

    public override void Register(RuleContext context) => context.On<TSWrapperExpression>(node =>
    {
        if (node.AssertedType is not { } type)
            return;
        if (style == (node is TSAsExpression ? "as" : "angle-bracket"))
            CheckLiteral(context, node, type);
        else if (style == "as")
            context.Report(node, style, $"Write 'as {type.Text}' in place of '<{type.Text}>'.")
                .WithFix(Fix.Replace(node, WithAs(node, type)));
        else if (style == "angle-bracket")
            context.Report(node, style, $"Write '<{type.Text}>' in place of 'as {type.Text}'.");
        else if (type.ReferencedName != "const")
            context.Report(node, style, "The config forbids type assertions. Annotate or narrow the value.");
    });

    private static string WithAs(TSWrapperExpression node, Node type)
    {
        var relational = Precedence.Of("<");
        var operand = node.Expression is TSTypeAssertion or TSNonNullExpression
            ? node.Expression.Text
            : node.Expression.TextAtLeast(relational + 1);
        var needsParens = node.Parent is BinaryExpression binary
            ? Precedence.Of(binary) >= relational
            : node.Parent is Invocation or MemberExpression or UnaryExpression or AwaitExpression or UpdateExpression
                or ArrowFunctionExpression or ArrayExpression or TaggedTemplateExpression or TSWrapperExpression;
        return needsParens && !node.IsParenthesized ? $"({operand} as {type.Text})" : $"{operand} as {type.Text}";
    }

    private static bool IsPassedOn(Node node) =>
        node.Parent is Invocation or ThrowStatement or AssignmentPattern or JSXExpressionContainer
            or TemplateLiteral { Parent: TaggedTemplateExpression };

    private void CheckLiteral(RuleContext context, TSWrapperExpression node, Node type)
    {
        var (kind, policy) = node.Expression switch
        {
            ObjectExpression => ("Object", objects),
            ArrayExpression => ("Array", arrays),
            _ => ("", "allow"),
        };
        var isAllowed = policy == "allow" || (policy == "allow-as-parameter" && IsPassedOn(node));
        var claimsNoShape = type is TSAnyKeyword or TSUnknownKeyword or { ReferencedName: "const" };
        if (isAllowed || claimsNoShape)
            return;
        var literal = node.Expression.IsParenthesized ? $"({node.Expression.Text})" : node.Expression.Text;
        var finding = context.Report(node, $"unexpected{kind}TypeAssertion",
            "An assertion hides mistakes in this literal. Use an annotation or 'satisfies'.");
        if (node.Parent is VariableDeclarator { Id: Pattern { TypeAnnotation: null } name })
            finding.Suggest($"replace{kind}TypeAssertionWithAnnotation", $"Annotate the variable with '{type.Text}'.",
                Fix.After(name, $": {type.Text}"), Fix.Replace(node, literal));
        finding.Suggest($"replace{kind}TypeAssertionWithSatisfies", $"Use 'satisfies {type.Text}'.",
            Fix.Replace(node, $"{literal} satisfies {type.Text}"));
    }
}
