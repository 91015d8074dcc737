namespace Lint.Rules.Core;

[Rule("no-undef-init", RuleType.Suggestion, "Reports variables that are initialized to undefined.", Fixable = Fixable.Code)]
[Example("let selection = undefined;", "let selection;")]
internal sealed class NoUndefInit : Rule
{
    public override void Register(RuleContext context) => context.On<VariableDeclarator>(node =>
    {
        if (node is not { Init: Identifier { Name: "undefined" } init, Parent: VariableDeclaration { Kind: "var" or "let" } declaration } || context.Scopes.IsDeclared(init))
            return;

        // A var keeps its value from the last round of a loop.
        var canFix = declaration.Kind == "let" && node.Id is Identifier && !context.Tree.HasComments(node.Id.End, node.End);
        context.Report(node, "unnecessaryUndefinedInit", $"'{node.Id.Text}' starts as undefined anyway. Remove the initializer.")
            .WithFix(canFix ? Fix.Remove(node.Id.End, node.End) : null);
    });
}
