using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

/// <summary>A regular expression that a name must match, or must not.</summary>
internal sealed record NamePattern(JsRegex Regex, bool MustMatch)
{
    public static NamePattern? Read(Option option, bool mayBeString)
    {
        if (!option.IsSet)
            return null;
        return mayBeString && option.IsString
            ? new(option.NotEmpty().Regex()!, MustMatch: true)
            : new(option["regex"].Required().Regex()!, option["match"].Required().Bool());
    }

    public bool Accepts(string name) => Regex.IsMatch(name) == MustMatch;
}
