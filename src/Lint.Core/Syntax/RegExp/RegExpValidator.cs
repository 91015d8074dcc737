namespace Lint.Syntax.RegExp;

internal static class RegExpValidator
{
    /// <summary>Says what is wrong with a regular expression, or returns null.</summary>
    public static string? FindError(string pattern, string flags, int ecmaVersion) =>
        FindFlagError(flags, ecmaVersion) ?? FindPatternError(pattern, flags, ecmaVersion);

    public static string? FindPatternError(string pattern, string flags, int ecmaVersion)
    {
        try
        {
            RegExpParser.Parse(pattern, flags, ecmaVersion);
            return null;
        }
        catch (RegExpSyntaxException error)
        {
            return $"The regular expression /{pattern}/ is not valid: {error.Message}.";
        }
    }

    public static string? FindFlagError(string flags, int ecmaVersion, string extraFlags = "")
    {
        for (var i = 0; i < flags.Length; i++)
        {
            if (ecmaVersion < FirstVersionWith(flags[i]) && !extraFlags.Contains(flags[i]))
                return $"'{flags[i]}' in '{flags}' is not a regular expression flag.";
            if (flags.IndexOf(flags[i]) < i)
                return $"The regular expression flag '{flags[i]}' is given twice in '{flags}'.";
        }
        return flags.Contains('u') && flags.Contains('v') ? "The regular expression flags 'u' and 'v' exclude each other." : null;
    }

    private static int FirstVersionWith(char flag) => flag switch
    {
        'g' or 'i' or 'm' => 3,
        'u' or 'y' => 2015,
        's' => 2018,
        'd' => 2022,
        'v' => 2024,
        _ => int.MaxValue,
    };
}

internal sealed class RegExpSyntaxException(string message) : Exception(message);
