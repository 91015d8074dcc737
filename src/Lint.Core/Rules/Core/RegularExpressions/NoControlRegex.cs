using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-control-regex", RuleType.Problem, "Reports control characters in regular expressions.", Recommended = true)]
[Example("const separator = /\\x1f/;", "const separator = /\\x20/;")]
internal sealed class NoControlRegex : Rule
{
    public override void Register(RuleContext context) => RegexUse.OnEachPlain(context, regex =>
    {
        var pattern = regex.Pattern.AsSpan();
        var hasCodes =
            pattern.Contains("\\x", StringComparison.Ordinal) || pattern.Contains("\\u", StringComparison.Ordinal);
        if (!hasCodes && !pattern.ContainsAnyInRange('\0', '\x1f'))
            return;
        var found = regex.Parts().OfType<RegExpCharacter>()
            .Where(character => character.Value < 0x20 && regex.Raw(character) is [_] or ['\\', 'x' or 'u', ..])
            .Select(character => $"\\x{character.Value:x2}").ToList();
        if (found.Count > 0)
            context.Report(regex.PatternNode, "unexpected",
                $"This pattern matches control characters ({string.Join(", ", found)}), which text rarely has. "
                + "Check that they are meant.");
    });
}
