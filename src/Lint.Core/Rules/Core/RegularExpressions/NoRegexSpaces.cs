using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-regex-spaces", RuleType.Suggestion, "Reports runs of spaces in regular expressions, which are hard to count.",
    Fixable = Fixable.Code, Recommended = true)]
[Example("const gap = /a   b/;", "const gap = /a {3}b/;")]
internal sealed class NoRegexSpaces : Rule
{
    public override void Register(RuleContext context) => RegexUse.OnEachPlain(context, regex =>
    {
        var pattern = regex.Pattern;
        if (regex.Flags is null || !regex.PatternNode.Chars.Contains("  ", StringComparison.Ordinal))
            return;
        if (regex.Parts().ToList() is not [_, ..] parts)
            return;
        for (var start = 0; (start = pattern.IndexOf("  ", start, StringComparison.Ordinal)) >= 0; start++)
        {
            var rest = pattern.AsSpan(start).TrimStart(' ');

            // A quantifier takes the last space for itself.
            var count = pattern.Length - start - rest.Length - (rest is ['+' or '*' or '{' or '?', ..] ? 1 : 0);
            if (count < 2 || parts.Exists(part => part is RegExpClass && part.Start <= start && start < part.End))
                continue;
            var offset = regex.PatternNode.Start + 1 + start;
            var isVerbatim =
                regex.PatternNode is RegExpLiteral || regex.PatternNode.Chars[1..^1].SequenceEqual(pattern);
            context.Report(regex.Node, "multipleSpaces",
                $"{count} spaces in a row are hard to count. Write ' {{{count}}}'.")
                .WithFix(isVerbatim ? Fix.Replace(offset, offset + count, $" {{{count}}}") : null);
            return;
        }
    });
}
