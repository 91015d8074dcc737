namespace Lint.Rules.Core;

[Rule("no-unsafe-optional-chaining", RuleType.Problem, "Reports an optional chain where its undefined would throw.",
    Recommended = true)]
[Option("disallowArithmeticOperators: false", "Also reports arithmetic, which would give NaN.")]
[Example("const { name } = session?.user;", "const { name } = session?.user ?? {};")]
internal sealed class NoUnsafeOptionalChaining(RuleOptions options) : Rule
{
    private readonly bool arithmetic = options["disallowArithmeticOperators"].Bool();

    public override void Register(RuleContext context) => context.On<ChainExpression>(node =>
    {
        Node value = node;
        while (PassesOn(value))
            value = value.Parent!;
        if (Throws(value))
            context.Report(node, "unsafeOptionalChain",
                "This chain can give undefined, which throws here. Add a fallback with '??'.");
        else if (arithmetic && IsArithmetic(value))
            context.Report(node, "unsafeArithmetic",
                "This chain can give undefined, which makes the result NaN. Add a fallback with '??'.");
    });

    private static bool PassesOn(Node value) => value.Parent switch
    {
        LogicalExpression parent => parent.Operator == "&&" || parent.Right == value,
        SequenceExpression parent => parent.Expressions[^1] == value,
        ConditionalExpression parent => parent.Test != value,
        var parent => parent is AwaitExpression,
    };

    private static bool Throws(Node value) => value == value.Parent switch
    {
        CallExpression { Optional: false } call => call.Callee,
        NewExpression creation => creation.Callee,
        MemberExpression { Optional: false } member => member.Object,
        TaggedTemplateExpression tagged => tagged.Tag,
        Class type => type.SuperClass,
        ForOfStatement loop => loop.Right,
        YieldExpression { Delegate: true } yield => yield.Argument,
        WithStatement with => with.Object,
        SpreadElement { Parent: not ObjectExpression } spread => spread.Argument,
        BinaryExpression { Operator: "in" or "instanceof" } test => test.Right,
        VariableDeclarator { Id: ObjectPattern or ArrayPattern } declarator => declarator.Init,
        AssignmentExpression { Left: ObjectPattern or ArrayPattern } assignment => assignment.Right,
        AssignmentPattern { Left: ObjectPattern or ArrayPattern } pattern => pattern.Right,
        _ => null,
    };

    private static bool IsArithmetic(Node value) => value.Parent is UnaryExpression { Operator: "+" or "-" }
        or InfixExpression { Operator: "+" or "-" or "*" or "/" or "%" or "**" or "+=" or "-=" or "*=" or "/=" or "%=" or "**=" };
}
