namespace Lint.Rules.Core;

[Rule("no-new-require", RuleType.Suggestion, "Reports new on require itself.")]
[Deprecated("n/no-new-require")]
[Example("const app = new require('./app');", "const App = require('./app'); const app = new App();")]
internal sealed class NoNewRequire : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Callee is Identifier { Name: "require" })
            context.Report(node, "noNewRequire", "This 'new' applies to require itself; require the module first.");
    });
}
