namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-function-type", RuleType.Problem,
    "Reports the type Function, which accepts any arguments and returns any.", Recommended = true)]
[Example("let onSave: Function;", "let onSave: () => void;")]
internal sealed class NoUnsafeFunctionType : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<TSTypeReference>(node => Check(context, node.TypeName));
        context.On<TSHeritage>(node => Check(context, node.Expression));
    }

    private static void Check(RuleContext context, Node name)
    {
        if (name is Identifier { Name: "Function" } identifier && !context.Scopes.IsDeclared(identifier))
            context.Report(name, "bannedFunctionType",
                "Calls of a 'Function' are not checked. Write out the parameters and the return type.");
    }
}
