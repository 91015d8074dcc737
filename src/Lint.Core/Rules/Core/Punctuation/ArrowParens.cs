namespace Lint.Rules.Core;

[Rule("arrow-parens", RuleType.Layout, "Says when an arrow function's one parameter has parentheses.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/arrow-parens")]
[Option("\"always\" | \"as-needed\"", "Always, or only where the syntax needs them.")]
[Option("requireForBlockBody: false", "With \"as-needed\": also where the body is a block.")]
[Example("const twice = n => n * 2;", "const twice = (n) => n * 2;")]
internal sealed class ArrowParens(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("always", "as-needed") == "always";
    private readonly bool forBlocks = options[1]["requireForBlockBody"].Bool();

    public override void Register(RuleContext context) => context.On<ArrowFunctionExpression>(node =>
    {
        if (node.Params is not [var parameter])
            return;
        var dependsOnBody = !always && forBlocks;
        var wanted = always || (forBlocks && node.Body is BlockStatement);
        var open = node.OpeningParen();
        if (wanted && !open.Is("("))
        {
            context.Report(parameter, dependsOnBody ? "expectedParensBlock" : "expectedParens",
                "Put this parameter in parentheses.")
                .WithFix(Fix.Replace(parameter, $"({parameter.Text})"));
        }
        else if (!wanted && open.Is("(") && CanStandBare(node, parameter))
        {
            var close = parameter.FindAfter(")");
            if (open.HasCommentsUntil(close))
                return;
            var bare = Adjacency.SpaceBefore(open, parameter.Text) + parameter.Text;
            context.Report(parameter, dependsOnBody ? "unexpectedParensInline" : "unexpectedParens",
                "Remove the parentheses around this parameter.")
                .WithFix(Fix.Replace(open.Through(close), bare));
        }
    });

    private static bool CanStandBare(ArrowFunctionExpression node, Node parameter) =>
        parameter is Identifier { TypeAnnotation: null } && node is { ReturnType: null, TypeParameters: null };
}
