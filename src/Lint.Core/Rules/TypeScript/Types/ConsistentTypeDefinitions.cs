namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-type-definitions", RuleType.Suggestion,
    "Requires object types to be declared either as interfaces or as aliases.", Fixable = Fixable.Code)]
[Option("\"interface\" | \"type\"", "Which to use.")]
[Example("type Point = { x: number };", "interface Point { x: number }")]
internal sealed class ConsistentTypeDefinitions(RuleOptions options) : Rule
{
    private readonly bool preferInterface = options[0].OneOf("interface", "type") == "interface";

    public override void Register(RuleContext context)
    {
        context.On<TSTypeAliasDeclaration>(node =>
        {
            if (!preferInterface || node.TypeAnnotation is not TSTypeLiteral body)
                return;
            var equals = body.FindBefore("=").ItemBefore.Until(body);
            context.Report(node.Id, "interfaceOverType", $"Declare '{node.Id.Name}' as an interface.")
                .WithFix(Fix.Replace(node.Id.TokenBefore, "interface"), Fix.Replace(equals, " "),
                    Fix.Remove(body.End, node.End));
        });
        context.On<TSInterfaceDeclaration>(node =>
        {
            if (preferInterface)
                return;

            // An interface in 'declare global' is there to be merged, which an alias cannot be.
            var isGlobal = node.Ancestors.Any(outer => outer is TSModuleDeclaration { Declare: true, Global: true });
            context.Report(node.Id, "typeOverInterface", $"Declare '{node.Id.Name}' with 'type'.")
                .WithFix(isGlobal ? [] : ToAlias(node));
        });
    }

    private static IEnumerable<TextEdit> ToAlias(TSInterfaceDeclaration node)
    {
        yield return Fix.Replace(node.Id.TokenBefore, "type");
        yield return Fix.Replace((node.TypeParameters ?? (Node)node.Id).Until(node.Body), " = ");
        foreach (var parent in node.Extends)
            yield return Fix.After(node.Body, $" & {parent.Text}");
        if (node.Parent is not ExportDefaultDeclaration export)
            yield break;
        yield return Fix.Remove(export.Start, node.Start);
        yield return Fix.After(node.Body, $"\nexport default {node.Id.Name}");
    }
}
