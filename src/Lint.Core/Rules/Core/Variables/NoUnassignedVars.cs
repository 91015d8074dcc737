namespace Lint.Rules.Core;

[Rule("no-unassigned-vars", RuleType.Problem, "Reports variables that are read but never given a value.",
    Recommended = true)]
[Example("let status;\nshow(status);", "let status = 'ready';\nshow(status);")]
internal sealed class NoUnassignedVars : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclarator>(node =>
    {
        if (node is not { Init: null, Id: Identifier name })
            return;
        if (node.Parent is VariableDeclaration { Kind: "const" } or VariableDeclaration { Declare: true })
            return;
        var uses = context.Scopes.VariableOf(name)!.References;
        if (uses.Count > 0 && !uses.Any(use => use.IsWrite) && !node.IsInAmbientModule)
            context.Report(node, "unassigned",
                $"'{name.Name}' is never assigned, so it is always undefined. Give it a value.");
    });
}
