namespace Lint.Rules.Core;

[Rule("no-object-constructor", RuleType.Suggestion, "Reports calls of Object without an argument.",
    HasSuggestions = true)]
[Example("const state = new Object();", "const state = {};")]
internal sealed class NoObjectConstructor : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in context.Scopes.CallsOfGlobal("Object").Where(call => call.Arguments.Length == 0))
        {
            var literal = call.StartsStatement || call.TokenBefore.Is("=>") ? "({})" : "{}";
            var semicolon = call.LeadingSemicolon();
            var (id, code) = (semicolon is "" ? "useLiteral" : "useLiteralAfterSemicolon", semicolon + literal);
            context.Report(call, "preferLiteral", "Write '{}' in place of calling 'Object'.")
                .Suggest(id, $"Replace it with '{code}'.", Fix.Replace(call, code));
        }
    }
}
