namespace Lint.Rules.Core;

[Rule("no-throw-literal", RuleType.Suggestion, "Reports throwing something that cannot be an Error.")]
[Example("throw 'Not found';", "throw new Error('Not found');")]
internal sealed class NoThrowLiteral : Rule
{
    public override void Register(RuleContext context) => context.On<ThrowStatement>(node =>
    {
        if (!node.Argument.CouldBeError())
            context.Report(node, "object", "Throw an Error, which has a stack trace.");
        else if (node.Argument is Identifier { Name: "undefined" } && context.Scopes.IsGlobal(node.Argument))
            context.Report(node, "undef", "Throw an Error and not undefined.");
    });
}
