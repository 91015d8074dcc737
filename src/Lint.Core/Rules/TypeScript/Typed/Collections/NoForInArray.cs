namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-for-in-array", RuleType.Problem, "Reports a for-in loop over an array.",
    Recommended = true, NeedsTypes = true)]
[Example("for (const size in [8, 16]) {}", "for (const size of [8, 16]) {}")]
internal sealed class NoForInArray : Rule
{
    private const string Message =
        "'for-in' gives an array's indexes as strings, skips holes and visits other properties. Use 'for-of'.";

    public override void Register(RuleContext context) => context.On<ForInStatement>(loop =>
    {
        if (context.Types.ConstrainedOf(loop.Right).LeafParts.Any(IsListLike))
            context.Report(loop.LoopHead, "forInViolation", Message);
    });

    private static bool IsListLike(TsType type) =>
        type.NumberIndexType is not null && type.Property("length")?.Type.Is(TypeFlags.NumberLike) == true;
}
