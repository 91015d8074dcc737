namespace Lint.Rules.Core;

[Rule("no-eval", RuleType.Suggestion, "Reports eval, which runs text as code.")]
[Option("allowIndirect: false", "Allows calls that run in the global scope, such as window.eval(code).")]
[Example("const value = eval('data.' + key);", "const value = data[key];")]
internal sealed class NoEval(RuleOptions options) : Rule
{
    private readonly bool allowIndirect = options["allowIndirect"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<CallExpression>(node =>
        {
            if (node.Callee is Identifier { Name: "eval" } && !(allowIndirect && node.Optional))
                Report(node.Callee);
        });
        if (allowIndirect)
            return;
        var global = context.Scopes.Global;
        foreach (var reference in global.Get("eval")?.References.Where(use => !use.Identifier.IsCallee) ?? [])
            Report(reference.Identifier);
        foreach (var name in (string[])["global", "window", "globalThis"])
        {
            var members = GlobalUses.MembersOf(global.Get(name)?.References ?? [], isGlobalObject: true);
            foreach (var member in members.Where(member => member.StaticName == "eval"))
                Report(member.Property);
        }
        context.On<ThisExpression>(node =>
        {
            if (node.Parent is not MemberExpression { StaticName: "eval" } member)
                return;
            if (IsGlobalObject(ThisBinding.ScopeOf(node, context.Scopes)))
                Report(member.Property);
        });

        void Report(Node node) => context.Report(node, "unexpected",
            "'eval' runs text as code, which is slow and open to injection. Find another way.");
    }

    private static bool IsGlobalObject(Scope scope) => scope switch
    {
        { Kind: ScopeKind.Global } => true,
        { Kind: ScopeKind.Function, Block: Function function } =>
            !scope.IsStrict && ThisBinding.IsUnbound(function, capIsConstructor: true, scope.Manager),
        { Block: Program { Tree.Options: var options } } =>
            !scope.IsStrict || options is { SourceType: SourceType.CommonJs, GlobalReturn: false },
        _ => false,
    };
}
