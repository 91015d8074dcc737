namespace Lint.Rules.Core;

[Rule("radix", RuleType.Suggestion, "Requires a valid base in calls of parseInt.", HasSuggestions = true)]
[Option("\"always\" | \"as-needed\"", "Accepted for old configs. A base is required either way.")]
[Example("const age = parseInt(text);", "const age = parseInt(text, 10);")]
internal sealed class Radix : Rule
{
    public Radix(RuleOptions options) => options[0].OneOf("always", "as-needed");

    public static IEnumerable<CallExpression> ParseIntCalls(ScopeManager scopes)
    {
        var onNumber = GlobalUses.MembersOf(scopes.ReferencesToGlobal("Number"))
            .Where(member => member.StaticName == "parseInt")
            .Select(GlobalUses.Call);
        return scopes.CallsOfGlobal("parseInt").Concat(onNumber).OfType<CallExpression>();
    }

    public override void Register(RuleContext context)
    {
        foreach (var call in ParseIntCalls(context.Scopes))
        {
            switch (call.Arguments)
            {
                case []:
                    context.Report(call, "missingParameters", "'parseInt' needs a string and a base.");
                    break;
                case [not SpreadElement]:
                    var argument = call.LastToken.TokenBefore.Is(",") ? " 10," : ", 10";
                    context.Report(call, "missingRadix",
                        "Without a base, 'parseInt' guesses it from the text. Pass the base.")
                        .Suggest("addRadixParameter10", "Pass 10.", Fix.Before(call.LastToken, argument));
                    break;
                case [not SpreadElement, var radix, ..] when IsInvalid(radix, context.Scopes):
                    context.Report(call, "invalidRadix", "The base of 'parseInt' must be a whole number from 2 to 36.");
                    break;
            }
        }
    }

    private static bool IsInvalid(Node radix, ScopeManager scopes) => scopes.IsGlobal(radix, "undefined")
        || (radix is Literal or UnaryExpression { Operator: "-" or "+", Argument: NumberLiteral }
            && !(Constants.Evaluate(radix, null)?.Value is double value and >= 2 and <= 36 && double.IsInteger(value)));
}
