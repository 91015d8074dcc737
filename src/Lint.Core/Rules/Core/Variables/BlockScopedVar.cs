namespace Lint.Rules.Core;

[Rule("block-scoped-var", RuleType.Suggestion, "Reports uses of a var outside the block that declares it.")]
[Example("if (ready) { var size = 1; }\nshow(size);", "var size;\nif (ready) { size = 1; }\nshow(size);")]
internal sealed class BlockScopedVar : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            var declarations = variable.Definitions
                .Where(definition => definition.Parent is VariableDeclaration { Kind: "var" })
                .DistinctBy(definition => definition.Parent);

            // A block may declare one name hundreds of times, and its uses are looked at once.
            foreach (var inBlock in declarations.GroupBy(definition => BlockAround(definition.Parent!)))
            {
                var outside = variable.References.Where(use => !inBlock.Key.Contains(use.Identifier)).ToList();
                foreach (var declaration in inBlock)
                    outside.ForEach(use => Report(context, use, declaration.Name));
            }
        }
    }

    private static Node BlockAround(Node declaration) => declaration.Ancestors.First(outer =>
        outer is Program or BlockStatement or StaticBlock or ForStatement or ForEachLoop or SwitchStatement);

    private static void Report(RuleContext context, Reference use, Node declared)
    {
        var place = $"line {declared.Line}, column {declared.Column + 1}";
        context.Report(use.Identifier, "outOfScope",
            $"'{use.Name}' is used outside the block that declares it at {place}. Move the declaration out.");
    }
}
