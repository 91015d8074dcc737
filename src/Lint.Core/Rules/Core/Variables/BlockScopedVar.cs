namespace Lint.Rules.Core;

[Rule("block-scoped-var", RuleType.Suggestion, "Reports uses of a var outside the block that declares it.")]
[Example("if (ready) { var size = 1; }\nshow(size);", "var size;\nif (ready) { size = 1; }\nshow(size);")]
internal sealed class BlockScopedVar : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        if (node.Kind != "var")
            return;
        var block = node.Ancestors.First(ancestor => ancestor is Program or BlockStatement or StaticBlock or ForStatement or ForEachLoop or SwitchStatement);
        foreach (var variable in context.Scopes.DeclaredBy(node))
        {
            var declared = variable.Definitions.First(definition => definition.Parent == node).Name;
            foreach (var reference in variable.References.Where(reference => block is not Program && !block.Contains(reference.Identifier)))
            {
                context.Report(reference.Identifier, "outOfScope",
                    $"'{variable.Name}' is used outside the block that declares it at line {declared.Line}, column {declared.Column + 1}. Move the declaration out.");
            }
        }
    });
}
