namespace Lint.Rules.Core;

[Rule("no-duplicate-case", RuleType.Problem, "Reports a case label that a switch already has.", Recommended = true)]
[Example("switch (key) { case 1: a(); break; case 1: b(); }", "switch (key) { case 1: a(); break; case 2: b(); }")]
internal sealed class NoDuplicateCase : Rule
{
    public override void Register(RuleContext context) => context.On<SwitchStatement>(node =>
    {
        var seen = new HashSet<string>();
        foreach (var clause in node.Cases)
        {
            if (clause.Test is { } test && !seen.Add(Spelling(test)))
                context.Report(clause, "unexpected",
                    $"'case {Wording.Excerpt(test.Text)}' comes earlier in this switch; change or remove this one.");
        }
    });

    private static string Spelling(Node test) =>
        test is Literal or Identifier ? test.Text : string.Join('\0', test.Tokens);
}
