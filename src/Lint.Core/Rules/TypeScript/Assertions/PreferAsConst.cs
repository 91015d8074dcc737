namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-as-const", RuleType.Suggestion,
    "Reports a literal type that repeats its value, where as const would do.", Fixable = Fixable.Code,
    HasSuggestions = true, Recommended = true)]
[Example("let mode = 'dark' as 'dark';", "let mode = 'dark' as const;")]
internal sealed class PreferAsConst : Rule
{
    private const string Message = "This type repeats the value. Use 'as const'.";

    public override void Register(RuleContext context)
    {
        context.On<TSWrapperExpression>(node =>
        {
            if (node.AssertedType is { } type && Repeats(type, node.Expression))
                context.Report(type, "preferConstAssertion", Message).WithFix(Fix.Replace(type, "const"));
        });
        context.On<PropertyDefinition>(node => CheckAnnotation(context, node.TypeAnnotation, node.Value));
        context.On<VariableDeclarator>(node =>
            CheckAnnotation(context, (node.Id as Pattern)?.TypeAnnotation, node.Init));
    }

    private static bool Repeats(Node type, Node? value) =>
        value is Literal && type is TSLiteralType { Literal: Literal literal } && literal.Text == value.Text;

    private static void CheckAnnotation(RuleContext context, TSTypeAnnotation? annotation, Node? value)
    {
        if (annotation is not null && Repeats(annotation.TypeAnnotation, value))
            context.Report(annotation.TypeAnnotation, "variableConstAssertion", Message)
                .Suggest("variableSuggest", "Use 'as const'.", Fix.Remove(annotation), Fix.After(value!, " as const"));
    }
}
