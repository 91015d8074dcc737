namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-wrapper-object-types", RuleType.Problem,
    "Reports types such as String and Object where the primitive type is meant.", Fixable = Fixable.Code,
    Recommended = true)]
[Example("let name: String;", "let name: string;")]
internal sealed class NoWrapperObjectTypes : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<TSTypeReference>(node => Check(context, node.TypeName));
        context.On<TSHeritage>(node => Check(context, node.Expression));
    }

    private static bool IsWrapper(string name) =>
        name is "BigInt" or "Boolean" or "Number" or "Object" or "String" or "Symbol";

    private static void Check(RuleContext context, Node name)
    {
        if (name is not Identifier wrapper || !IsWrapper(wrapper.Name) || context.Scopes.IsDeclared(wrapper))
            return;
        var primitive = wrapper.Name.ToLowerInvariant();
        context.Report(name, "bannedClassType", $"'{wrapper.Name}' is the type of a wrapper object. Use '{primitive}'.")
            .WithFix(name.Parent is TSTypeReference ? Fix.Replace(name, primitive) : null);
    }
}
