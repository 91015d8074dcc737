namespace Lint.Rules.Core;

[Rule("prefer-numeric-literals", RuleType.Suggestion,
    "Reports parseInt on a fixed binary, octal or hexadecimal string.", Fixable = Fixable.Code)]
[Example("const mask = parseInt('ff', 16);", "const mask = 0xff;")]
internal sealed class PreferNumericLiterals : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in Radix.ParseIntCalls(context.Scopes))
        {
            if (call.Arguments is not [{ IsStringLike: true, StaticString: { } digits }, NumberLiteral radix])
                continue;
            var (system, prefix) = radix.Value switch
            {
                2 => ("a binary", "0b"),
                8 => ("an octal", "0o"),
                16 => ("a hexadecimal", "0x"),
                _ => (null, null),
            };
            if (system is null)
                continue;
            var areDigits = !double.IsNaN(JsNumber.ParseDigits(digits.AsSpan().TrimEnd(), (int)radix.Value));
            var canFix = areDigits && !call.HasComments;
            context.Report(call, "useLiteral", $"Write {system} literal in place of calling '{call.Callee.Text}'.")
                .WithFix(canFix ? Adjacency.ReplaceSpaced(call, prefix + digits) : null);
        }
    }
}
