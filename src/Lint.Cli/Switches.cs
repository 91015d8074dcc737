using System.CommandLine;

namespace Lint.Cli;

/// <summary>One way to write a switch, such as <c>--no-color=false</c> for turning <c>--color</c> on.</summary>
internal sealed record SwitchSpelling(string Text, string Name, bool IsOn);

/// <summary>
/// As in ESLint, each switch has a <c>--no-</c> form, and either form takes <c>=true</c> or <c>=false</c>.
/// </summary>
internal static class Switches
{
    private const string Negation = "--no-";

    public static IEnumerable<SwitchSpelling> SpellingsOf(Flag flag)
    {
        var isNegated = flag.Name.StartsWith(Negation, StringComparison.Ordinal);
        var name = isNegated ? "--" + flag.Name[Negation.Length..] : flag.Name;
        var negated = Negation + name["--".Length..];
        return
        [
            new(name, name, IsOn: true), new($"{name}=true", name, IsOn: true), new($"{name}=false", name, IsOn: false),
            new(negated, name, IsOn: false), new($"{negated}=true", name, IsOn: false), new($"{negated}=false", name, IsOn: true),
            .. flag.Alias is null ? [] : new SwitchSpelling[] { new(flag.Alias, name, IsOn: !isNegated) },
        ];
    }

    /// <summary>
    /// Teaches the parser the spellings that the help does not list. Its own values for a switch will not do, since it
    /// would also take a path named "true" for one.
    /// </summary>
    public static Option Unlisted(IEnumerable<string> spellings) =>
        new Option<bool>(spellings.First(), [.. spellings.Skip(1)]) { Arity = ArgumentArity.Zero, Hidden = true };
}
