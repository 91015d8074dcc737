namespace Lint.Rules.Core;

[Rule("max-nested-callbacks", RuleType.Suggestion, "Limits how deeply callbacks nest.")]
[Option("10 | { max }", "The limit.")]
[Option("checkConstructorCallCallbacks: false", "Also counts functions passed to new.")]
[Example("load(() => save(() => done()));", "load(saveThenFinish);", Options = "1")]
internal sealed class MaxNestedCallbacks(RuleOptions options) : Rule
{
    private readonly int max = Limit.Read(options[0], 10);
    private readonly bool constructors = options[0].Maybe("checkConstructorCallCallbacks").Bool();

    public override void Register(RuleContext context)
    {
        var depth = 0;
        context.On<Function>(node =>
        {
            if (IsCallback(node) && ++depth > max)
                context.Report(node.HeadSpan(), "exceed",
                    $"Callbacks nest {depth} deep here, and the limit is {max}. Give some a name of their own.");
        });
        context.OnExit<Function>(node => depth -= IsCallback(node) ? 1 : 0);
    }

    private bool IsCallback(Function node) =>
        node.Parent is Invocation call && call.Callee != node && (constructors || call is CallExpression);
}
