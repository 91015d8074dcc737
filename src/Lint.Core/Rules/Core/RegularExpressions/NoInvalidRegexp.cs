using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-invalid-regexp", RuleType.Problem, "Reports calls of RegExp with a pattern or flags that are not valid.",
    Recommended = true)]
[Option("allowConstructorFlags: []", "More flags to accept.")]
[Example("const open = new RegExp('(');", "const open = new RegExp('\\\\(');")]
internal sealed class NoInvalidRegexp(RuleOptions options) : Rule
{
    private readonly string extraFlags =
        string.Concat(options["allowConstructorFlags"].Set().SelectMany(flags => flags).Except("dgimsuvy"));

    public override void Register(RuleContext context)
    {
        foreach (var call in RegexUse.DirectCalls(context))
        {
            var flags = RegexUse.PlainFlags(call);
            var pattern = call.Arguments.FirstOrDefault() as StringLiteral;
            if ((FlagError(flags ?? "") ?? PatternError(pattern, flags)) is { } error)
                context.Report(call, "regexMessage", error);
        }
    }

    private string? FlagError(string flags) =>
        RegExpValidator.FindFlagError(flags, ParserOptions.LatestEcmaVersion, extraFlags);

    // With flags that are not known, a pattern has to be wrong in every mode.
    private static string? PatternError(StringLiteral? pattern, string? flags) =>
        pattern is null || (flags is null && (PatternError(pattern, "u") is null || PatternError(pattern, "v") is null))
            ? null
            : RegExpValidator.FindPatternError(pattern.Value, flags ?? "", ParserOptions.LatestEcmaVersion);
}
