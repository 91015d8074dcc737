namespace Lint.Rules.Core;

[Rule("no-useless-constructor", RuleType.Suggestion, "Reports a constructor that does only what the default one does.",
    HasSuggestions = true)]
[Example("class Cart extends List { constructor(items) { super(items); } }", "class Cart extends List {}")]
internal class NoUselessConstructor : Rule
{
    public override void Register(RuleContext context) => context.On<MethodDefinition>(node =>
    {
        if (node is not { Kind: "constructor", Value: Function { Body: BlockStatement { Body: var body } } function })
            return;
        var isDerived = node.Parent!.Parent is Class { SuperClass: not null };
        var doesNoMore = isDerived ? OnlyCallsSuper(function, body) : body.Length == 0;

        // A public constructor may open up a protected one of the base class.
        var changesAccess = node.Accessibility is "private" or "protected"
            || (isDerived && node.Accessibility == "public");
        if (!doesNoMore || changesAccess || Array.Exists(function.Params, HasEffect))
            return;
        var next = node.TokenAfter;
        var continuesField = next.Is("[") || next.Is("*") || next.Is("in") || next.Is("instanceof");
        var needsSemicolon = continuesField && node.NeedsSemicolonBefore;
        context.Report(node.Through(node.Key), "noUselessConstructor",
            "This constructor does what the default one does; remove it.")
            .Suggest("removeConstructor", "Remove the constructor.", Fix.Replace(node, needsSemicolon ? ";" : ""));
    });

    private static bool HasEffect(Node parameter) =>
        parameter is TSParameterProperty or Pattern { Decorators.Length: > 0 };

    private static bool OnlyCallsSuper(Function function, Node[] body) =>
        body is [ExpressionStatement { Expression: CallExpression { Callee: Super, Arguments: var arguments } }]
        && Array.TrueForAll(function.Params, parameter => parameter is Identifier or RestElement)
        && (arguments is [SpreadElement { Argument: Identifier { Name: "arguments" } }]
            || (arguments.Length == function.Params.Length && function.Params.Zip(arguments).All(PassesOn)));

    private static bool PassesOn((Node Parameter, Node Argument) pair) => pair switch
    {
        (RestElement rest, SpreadElement spread) => PassesOn((rest.Argument, spread.Argument)),
        (Identifier parameter, Identifier argument) => parameter.Name == argument.Name,
        _ => false,
    };
}
