namespace Lint.Rules.Core;

[Rule("constructor-super", RuleType.Problem, "Requires a derived class's constructor to call super() exactly once.",
    Recommended = true)]
[Example("class Admin extends User {\n  constructor() {}\n}",
    "class Admin extends User {\n  constructor() { super(); }\n}")]
internal sealed class ConstructorSuper : Rule
{
    public override void Register(RuleContext context) => context.On<MethodDefinition>(node =>
    {
        if (node is not { Kind: "constructor", Value: Function function })
            return;
        if (node.Parent!.Parent is not Class { SuperClass: { } parent })
            return;
        if (MayBeConstructor(parent) && SuperCalls.BeginsWithOnlyCall(function))
            return;
        var flow = new SuperCalls(function, returnsCount: true);
        foreach (var (call, isRepeat) in flow.Calls)
        {
            if (isRepeat)
                context.Report(call, "duplicate",
                    "'super()' may already have run here, and a second call throws. Call it once.");
            else if (!MayBeConstructor(parent))
                context.Report(call, "badSuper",
                    "What this class extends is not a constructor, so 'super()' throws. Extend a class.");
        }
        var ends = flow.Path.ReturnedSegments;
        if (!ends.Exists(flow.MayEndWithoutCall))
            return;
        if (ends.Exists(flow.MayEndWithCall))
            context.Report(node, "missingSome",
                "Some paths through this constructor skip 'super()'. Call it on every path.");
        else
            context.Report(node, "missingAll", "The constructor of a derived class must call 'super()'.");
    });

    private static bool MayBeConstructor(Node node) => node switch
    {
        Identifier identifier => identifier.Name != "undefined",
        ClassExpression or FunctionExpression or ThisExpression or MemberExpression or ChainExpression => true,
        Invocation or YieldExpression or TaggedTemplateExpression or MetaProperty => true,
        InfixExpression { Operator: "=" or "&&=" or "&&" } last => MayBeConstructor(last.Right),
        InfixExpression { Operator: "||=" or "??=" or "||" or "??" } either =>
            MayBeConstructor(either.Left) || MayBeConstructor(either.Right),
        ConditionalExpression choice => MayBeConstructor(choice.Consequent) || MayBeConstructor(choice.Alternate),
        SequenceExpression sequence => MayBeConstructor(sequence.Expressions[^1]),
        _ => false,
    };
}
