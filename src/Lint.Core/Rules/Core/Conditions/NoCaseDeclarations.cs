namespace Lint.Rules.Core;

[Rule("no-case-declarations", RuleType.Suggestion,
    "Reports a block-scoped declaration in a case without braces, which all cases then share.",
    HasSuggestions = true, Recommended = true)]
[Example("switch (key) { case 1: const id = next(); use(id); }",
    "switch (key) { case 1: { const id = next(); use(id); } }")]
internal sealed class NoCaseDeclarations : Rule
{
    public override void Register(RuleContext context) => context.On<SwitchCase>(node =>
    {
        foreach (var statement in node.Consequent)
        {
            if (statement.IsLexicalDeclaration)
            {
                context.Report(statement, "unexpected",
                    "This declaration is visible in every case; put braces around the case's statements.")
                    .Suggest("addBrackets", "Add braces.", Fix.Before(node.Consequent[0], "{ "), Fix.After(node.Consequent[^1], " }"));
            }
        }
    });
}
