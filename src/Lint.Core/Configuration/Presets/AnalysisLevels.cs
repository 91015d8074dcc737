using System.Globalization;

namespace Lint.Configuration;

/// <summary>The versions of the defaults. A project that names one gets the same verdicts after an upgrade.</summary>
internal static class AnalysisLevels
{
    public const int First = 1;

    /// <summary>Matters of taste are hints, and more of a project's views and scripts is read.</summary>
    public const int Second = 2;

    public const int Latest = Second;

    public const string Choices = "1, 2 or latest";

    public static bool Exists(int level) => level is >= First and <= Latest;

    /// <summary>Null for a text that names no level.</summary>
    public static int? Parse(string text)
    {
        if (text.Equals("latest", StringComparison.OrdinalIgnoreCase))
            return Latest;
        return int.TryParse(text, CultureInfo.InvariantCulture, out var level) && Exists(level) ? level : null;
    }
}
