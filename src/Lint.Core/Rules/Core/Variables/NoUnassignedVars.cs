namespace Lint.Rules.Core;

[Rule("no-unassigned-vars", RuleType.Problem, "Reports variables that are read but never given a value.", Recommended = true)]
[Example("let status;\nshow(status);", "let status = 'ready';\nshow(status);")]
internal sealed class NoUnassignedVars : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclarator>(node =>
    {
        if (node is not { Init: null, Id: Identifier name, Parent: VariableDeclaration { Kind: not "const", Declare: false } })
            return;
        if (context.Scopes.VariableOf(name) is { References.Count: > 0 } variable && !variable.References.Any(reference => reference.IsWrite) && !node.IsInAmbientModule)
            context.Report(node, "unassigned", $"'{name.Name}' is never assigned, so it is always undefined. Give it a value.");
    });
}
