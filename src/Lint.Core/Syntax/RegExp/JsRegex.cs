using System.Text.RegularExpressions;

namespace Lint.Syntax.RegExp;

/// <summary>
/// A JavaScript regular expression from a rule's options or a selector, run with JavaScript's meaning.
/// </summary>
internal sealed class JsRegex
{
    private readonly Lazy<Regex> regex;

    // Patterns such as ^_ are the common ones, and are not worth starting .NET's engine for.
    private readonly string? prefix;

    /// <exception cref="RegExpSyntaxException">The pattern is not valid, or .NET cannot run it.</exception>
    public JsRegex(string source, string flags = "u")
    {
        Source = source;
        Flags = flags;
        if (RegExpValidator.FindError(source, flags, ParserOptions.LatestEcmaVersion) is { } error)
            throw new RegExpSyntaxException(error);
        var translated = DotNetPattern.Translate(source, flags);
        regex = new(() => new Regex(translated, RegexOptions.CultureInvariant));
        if (flags is "" or "u" && source.StartsWith('^') && source.Skip(1).All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
            prefix = source[1..];
    }

    public string Source { get; }

    public string Flags { get; }

    /// <summary>The equivalent in .NET, whose groups have the same numbers and no names.</summary>
    public Regex Regex => regex.Value;

    public bool IsMatch(ReadOnlySpan<char> text) =>
        prefix is null ? Regex.IsMatch(text) : text.StartsWith(prefix, StringComparison.Ordinal);

    public override string ToString() => $"/{Source}/{Flags}";
}
