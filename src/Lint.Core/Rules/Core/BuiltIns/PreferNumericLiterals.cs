namespace Lint.Rules.Core;

[Rule("prefer-numeric-literals", RuleType.Suggestion, "Reports parseInt on a fixed binary, octal or hexadecimal string.", Fixable = Fixable.Code)]
[Example("const mask = parseInt('ff', 16);", "const mask = 0xff;")]
internal sealed class PreferNumericLiterals : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in Radix.ParseIntCalls(context.Scopes))
        {
            if (call.Arguments is not [{ IsStringLike: true, StaticString: { } digits }, NumberLiteral { Value: (2 or 8 or 16) and var radix }])
                continue;
            var (system, prefix) = radix switch { 2 => ("a binary", "0b"), 8 => ("an octal", "0o"), _ => ("a hexadecimal", "0x") };
            var canFix = !call.HasComments && !double.IsNaN(JsNumber.ParseDigits(digits.AsSpan().TrimEnd(), (int)radix));
            context.Report(call, "useLiteral", $"Write {system} literal in place of calling '{call.Callee.Text}'.")
                .WithFix(canFix ? Adjacency.ReplaceSpaced(call, prefix + digits) : null);
        }
    }
}
