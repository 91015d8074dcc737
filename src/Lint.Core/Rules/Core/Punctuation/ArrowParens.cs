namespace Lint.Rules.Core;

[Rule("arrow-parens", RuleType.Layout, "Says when an arrow function's one parameter has parentheses.", Fixable = Fixable.Code)]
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
        var (wanted, byBody, open) = (always || (forBlocks && node.Body is BlockStatement), !always && forBlocks, node.OpeningParen());
        if (wanted && !open.Is("("))
            context.Report(parameter, byBody ? "expectedParensBlock" : "expectedParens", "Put this parameter in parentheses.").WithFix(Fix.Replace(parameter, $"({parameter.Text})"));
        else if (!wanted && open.Is("(") && parameter is Identifier { TypeAnnotation: null } && node is { ReturnType: null, TypeParameters: null }
            && parameter.FindAfter(")") is var close && !open.HasCommentsUntil(close))
        {
            context.Report(parameter, byBody ? "unexpectedParensInline" : "unexpectedParens", "Remove the parentheses around this parameter.")
                .WithFix(Fix.Replace(open.Through(close), Adjacency.SpaceBefore(open, parameter.Text) + parameter.Text));
        }
    });
}
