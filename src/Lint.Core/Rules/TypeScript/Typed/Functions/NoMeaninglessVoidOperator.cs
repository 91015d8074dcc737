namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-meaningless-void-operator", RuleType.Suggestion,
    "Reports a void operator that discards no result.",
    Fixable = Fixable.Code, HasSuggestions = true, NeedsTypes = true)]
[Option("checkNever: false", "Also reports it before a call that never returns.")]
[Example("void console.log('done');", "console.log('done');")]
internal sealed class NoMeaninglessVoidOperator(RuleOptions options) : Rule
{
    private readonly bool checksNever = options["checkNever"].Bool();

    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node.Operator != "void")
            return;
        var source = SourceOf(node.Argument);
        if (source is CallExpression)
            CheckCall(context, node);
        else if (source is not (AssignmentExpression or NumberLiteral { Value: 0 }))
            CheckValue(context, node);
    });

    private static void CheckValue(RuleContext context, UnaryExpression node)
    {
        if (context.Types.Of(node.Argument).IsThenable)
            return;
        context.Report(node, "meaninglessVoidOnNonCall", "There is no call whose result 'void' discards. Remove it.")
            .WithFix(node.Parent is ExpressionStatement ? Removal(node) : null);
    }

    private static Node SourceOf(Node value) => value switch
    {
        ChainExpression chain => SourceOf(chain.Expression),
        TSWrapperExpression wrapper => SourceOf(wrapper.Expression),
        SequenceExpression sequence => SourceOf(sequence.Expressions[^1]),
        _ => value,
    };

    private static TextEdit Removal(UnaryExpression node) => Fix.Remove(node.Start, node.FirstToken.TokenAfter.Start);

    private void CheckCall(RuleContext context, UnaryExpression node)
    {
        var type = context.Types.Of(node.Argument);
        if (!type.IsAlways(checksNever ? TypeFlags.VoidLike | TypeFlags.Never : TypeFlags.VoidLike))
            return;
        var message = $"The call returns '{type}', so there is nothing to discard. Remove 'void'.";
        var finding = context.Report(node, "meaninglessVoidOperator", message);
        if (type.IsNever)
            finding.Suggest("removeVoid", "Remove 'void'.", Removal(node));
        else
            finding.WithFix(Removal(node));
    }
}
