namespace Lint.Rules.Core;

/// <summary>Reads a limit that is written as a number, or as <c>max</c> or <c>maximum</c> in an object.</summary>
internal static class Limit
{
    public static int Read(Option option, int fallback)
    {
        if (!option.IsObject)
            return option.Int(fallback);
        var (maximum, max) = (option["maximum"].IntOrNull(), option["max"].IntOrNull());
        // ESLint reads "maximum: 0" as if it were absent, and then has no limit at all.
        return maximum > 0 ? maximum.Value : max ?? (maximum is null ? fallback : int.MaxValue);
    }
}
