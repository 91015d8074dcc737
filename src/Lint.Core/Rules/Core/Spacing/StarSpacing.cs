namespace Lint.Rules.Core;

/// <summary>On which sides a generator's star has a space.</summary>
internal readonly record struct StarSpacing(bool Before, bool After)
{
    public static StarSpacing Read(Option option, StarSpacing fallback)
    {
        if (option.IsObject)
            return new(option["before"].Bool(fallback.Before), option["after"].Bool(fallback.After));
        var word = option.OneOfOrNull("before", "after", "both", "neither");
        return word is null ? fallback : new(word is "before" or "both", word is "after" or "both");
    }

    public void Check(RuleContext context, Token star, bool skipBefore = false)
    {
        if (!skipBefore)
            Check(context, star, Gap.Before(star), Side.Before, Before);
        Check(context, star, Gap.After(star), Side.After, After);
    }

    private static void Check(RuleContext context, Token star, Gap gap, Side side, bool space)
    {
        // Beside the star of a generator, though not that of a yield, ESLint takes a comment for a space.
        if ((star.TokenBefore.Is("yield") ? gap.HasSpace : gap.Span.Length > 0) != space)
        {
            context.Report(star, (space ? "missing" : "unexpected") + side, Spacing.Advice(space, side, "'*'"))
                .WithFix(space && side == Side.Before ? Fix.Before(star, " ") : gap.Spaced(space));
        }
    }
}
