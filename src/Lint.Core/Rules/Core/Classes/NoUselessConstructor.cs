namespace Lint.Rules.Core;

[Rule("no-useless-constructor", RuleType.Suggestion, "Reports a constructor that does only what the default one does.", HasSuggestions = true)]
[Example("class Cart extends List { constructor(items) { super(items); } }", "class Cart extends List {}")]
internal class NoUselessConstructor : Rule
{
    public override void Register(RuleContext context) => context.On<MethodDefinition>(node =>
    {
        if (node is not { Kind: "constructor", Value: Function { Body: BlockStatement { Body: var body } } function, Parent.Parent: Class owner }
            || Array.Exists(function.Params, parameter => parameter is TSParameterProperty or Pattern { Decorators.Length: > 0 })
            || node.Accessibility is "private" or "protected" || (node.Accessibility == "public" && owner.SuperClass is not null)
            || !(owner.SuperClass is null ? body.Length == 0 : OnlyCallsSuper(function, body)))
        {
            return;
        }
        var needsSemicolon = (node.TokenAfter.Is("[") || node.TokenAfter.Is("*") || node.TokenAfter.Is("in") || node.TokenAfter.Is("instanceof")) && node.NeedsSemicolonBefore;
        context.Report(node.Through(node.Key), "noUselessConstructor", "This constructor does what the default one does; remove it.")
            .Suggest("removeConstructor", "Remove the constructor.", Fix.Replace(node, needsSemicolon ? ";" : ""));
    });

    private static bool OnlyCallsSuper(Function function, Node[] body) =>
        body is [ExpressionStatement { Expression: CallExpression { Callee: Super, Arguments: var arguments } }]
        && Array.TrueForAll(function.Params, parameter => parameter is Identifier or RestElement)
        && (arguments is [SpreadElement { Argument: Identifier { Name: "arguments" } }] || (arguments.Length == function.Params.Length && function.Params.Zip(arguments).All(PassesOn)));

    private static bool PassesOn((Node Parameter, Node Argument) pair) => pair switch
    {
        (RestElement rest, SpreadElement spread) => PassesOn((rest.Argument, spread.Argument)),
        (Identifier parameter, Identifier argument) => parameter.Name == argument.Name,
        _ => false,
    };
}
