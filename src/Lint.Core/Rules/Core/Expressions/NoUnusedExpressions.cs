namespace Lint.Rules.Core;

[Rule("no-unused-expressions", RuleType.Suggestion, "Reports an expression statement that has no effect.")]
[Option("allowShortCircuit: false", "Allows a && b() and a || b().")]
[Option("allowTernary: false", "Allows a ? b() : c().")]
[Option("allowTaggedTemplates: false", "Allows tagged templates.")]
[Option("enforceForJSX: false", "Also reports JSX.")]
[Option("ignoreDirectives: false", "Allows directives even under ES3, which has none.")]
[Example("dialog.close;", "dialog.close();")]
internal class NoUnusedExpressions(RuleOptions options) : Rule
{
    private readonly bool allowsShortCircuit = options["allowShortCircuit"].Bool();
    private readonly bool allowsTernary = options["allowTernary"].Bool();
    private readonly bool allowsTagged = options["allowTaggedTemplates"].Bool();
    private readonly bool checksJsx = options["enforceForJSX"].Bool();
    private readonly bool ignoresDirectives = options["ignoreDirectives"].Bool();

    public override void Register(RuleContext context) => context.On<ExpressionStatement>(node =>
    {
        if (node.Directive is null && IsIdle(node.Expression) && !(ignoresDirectives && LooksLikeDirective(node)))
            context.Report(node, "unusedExpression", "This expression has no effect; call it, assign it or remove it.");
    });

    private static bool LooksLikeDirective(ExpressionStatement node) =>
        node.IsTopLevelExpressionStatement && StatementFacts.Prologue(node.Parent!).Contains(node);

    private bool IsIdle(Node node) => node switch
    {
        Invocation or AssignmentExpression or UpdateExpression or AwaitExpression or YieldExpression => false,
        ImportExpression or TSSatisfiesExpression or ForeignNode => false,
        ChainExpression chain => IsIdle(chain.Expression),
        TSWrapperExpression wrapper => IsIdle(wrapper.Expression),
        LogicalExpression logical => !allowsShortCircuit || IsIdle(logical.Right),
        ConditionalExpression choice => !allowsTernary || IsIdle(choice.Consequent) || IsIdle(choice.Alternate),
        TaggedTemplateExpression => !allowsTagged,
        JSXElement or JSXFragment => checksJsx,
        UnaryExpression unary => unary.Operator is not ("void" or "delete"),
        _ => true,
    };
}
