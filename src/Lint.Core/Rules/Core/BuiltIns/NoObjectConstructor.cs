namespace Lint.Rules.Core;

[Rule("no-object-constructor", RuleType.Suggestion, "Reports calls of Object without an argument.", HasSuggestions = true)]
[Example("const state = new Object();", "const state = {};")]
internal sealed class NoObjectConstructor : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in context.Scopes.CallsOfGlobal("Object").Where(call => call.Arguments.Length == 0))
        {
            var literal = call.StartsStatement || call.TokenBefore.Is("=>") ? "({})" : "{}";
            var semicolon = call.LeadingSemicolon();
            context.Report(call, "preferLiteral", "Write '{}' in place of calling 'Object'.")
                .Suggest(semicolon is "" ? "useLiteral" : "useLiteralAfterSemicolon", $"Replace it with '{semicolon}{literal}'.", Fix.Replace(call, semicolon + literal));
        }
    }
}
