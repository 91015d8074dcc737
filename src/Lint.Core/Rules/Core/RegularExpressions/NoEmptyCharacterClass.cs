using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-empty-character-class", RuleType.Problem, "Reports [] in regular expressions, which matches nothing.",
    Recommended = true)]
[Example("const code = /^id[]/;", "const code = /^id[0-9]/;")]
internal sealed class NoEmptyCharacterClass : Rule
{
    public override void Register(RuleContext context) => context.On<RegExpLiteral>(node =>
    {
        if (!node.Pattern.Contains("[]", StringComparison.Ordinal))
            return;
        foreach (var part in new RegexUse(node, node, node.Pattern, node.Flags).Parts())
        {
            if (part is RegExpClass { Negated: false, Children.Count: 0 })
                context.Report(node, "unexpected",
                    "An empty character class matches nothing. Fill it, or escape the brackets.");
        }
    });
}
