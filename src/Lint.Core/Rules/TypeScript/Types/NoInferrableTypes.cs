namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-inferrable-types", RuleType.Suggestion,
    "Reports annotations that only repeat the type of a plain initial value.", Fixable = Fixable.Code)]
[Option("ignoreParameters: false", "Allows them on parameters.")]
[Option("ignoreProperties: false", "Allows them on properties.")]
[Example("const retries: number = 3;", "const retries = 3;")]
internal sealed class NoInferrableTypes(RuleOptions options) : Rule
{
    private readonly bool ignoreParameters = options["ignoreParameters"].Bool();
    private readonly bool ignoreProperties = options["ignoreProperties"].Bool();

    public override void Register(RuleContext context) => context.On<TSTypeAnnotation>(annotation =>
    {
        (Node? node, Node? value) = annotation.Parent switch
        {
            { Parent: VariableDeclarator declarator } and Pattern => (declarator, declarator.Init),
            Pattern { Parent: AssignmentPattern { Parent: Function or TSParameterProperty } parameter }
                when !ignoreParameters => (parameter, parameter.Right),
            ClassField { Readonly: false, Optional: false } field when !ignoreProperties => (field, field.Value),
            _ => default((Node?, Node?)),
        };
        if (value is null || !IsObvious(annotation.TypeAnnotation, value))
            return;
        TextEdit[] edits = annotation.TokenBefore is { Value: "?" or "!" } mark
            ? [Fix.Remove(mark), Fix.Remove(annotation)]
            : [Fix.Remove(annotation)];
        context.Report(node!, "noInferrableType",
            $"The value already shows the type '{annotation.TypeAnnotation.Text}'. Remove the annotation.")
            .WithFix(edits);
    });

    private static bool IsObvious(Node type, Node value) => type switch
    {
        TSBigIntKeyword => IsBigInt(value is UnaryExpression { Operator: "-" } negated ? negated.Argument : value),
        TSNumberKeyword => IsNumber(value is UnaryExpression { Operator: "-" or "+" } signed ? signed.Argument : value),
        TSBooleanKeyword => value is BooleanLiteral or UnaryExpression { Operator: "!" } || Calls(value, "Boolean"),
        TSStringKeyword => value.IsStringLike || Calls(value, "String"),
        TSSymbolKeyword => Calls(value, "Symbol"),
        TSNullKeyword => value is NullLiteral,
        TSUndefinedKeyword => value is Identifier { Name: "undefined" } or UnaryExpression { Operator: "void" },
        { ReferencedName: "RegExp" } =>
            value.SkipChain is RegExpLiteral or Invocation { Callee: Identifier { Name: "RegExp" } },
        _ => false,
    };

    private static bool IsBigInt(Node value) => value is Literal || Calls(value, "BigInt");

    private static bool IsNumber(Node value) =>
        value is NumberLiteral or Identifier { Name: "Infinity" or "NaN" } || Calls(value, "Number");

    private static bool Calls(Node value, string function) =>
        value.SkipChain is CallExpression { Callee: Identifier callee } && callee.Name == function;
}
