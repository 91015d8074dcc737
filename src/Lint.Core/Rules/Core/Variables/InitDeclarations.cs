namespace Lint.Rules.Core;

[Rule("init-declarations", RuleType.Suggestion, "Requires or forbids a value in each variable declaration.")]
[Option("\"always\" | \"never\"", "Whether a declaration must have a value or must not.")]
[Option("ignoreForLoopInit: false", "With \"never\", allows values in the head of a for loop.")]
[Example("let total;\ntotal = 0;", "let total = 0;")]
internal class InitDeclarations : Rule
{
    private readonly bool always;
    private readonly bool ignoreForLoopInit;

    public InitDeclarations(RuleOptions options)
    {
        always = options[0].OneOf("always", "never") == "always";
        ignoreForLoopInit = !always && options[1]["ignoreForLoopInit"].Bool();
    }

    public override void Register(RuleContext context) => context.On<VariableDeclarator>(node =>
    {
        var declaration = (VariableDeclaration)node.Parent!;
        if (node.Id is not Identifier name || declaration.Declare || node.IsInAmbientModule)
            return;
        var loop = declaration.Parent is ForStatement or ForEachLoop ? (Loop)declaration.Parent : null;
        var isInitialized = loop is null ? node.Init is not null : loop.Body != declaration;
        var mayHaveValue = declaration.Kind is not ("var" or "let") || (ignoreForLoopInit && loop is not null);
        if (always && !isInitialized)
            context.Report(SpanOf(node, name), "initialized", $"Give '{name.Name}' a value where it is declared.");
        else if (!always && isInitialized && !mayHaveValue)
            context.Report(SpanOf(node, name), "notInitialized",
                $"Assign '{name.Name}' in a statement after its declaration.");
    });

    protected virtual TextSpan SpanOf(VariableDeclarator node, Identifier name) => node.Span;
}
