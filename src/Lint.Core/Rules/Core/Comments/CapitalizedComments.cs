using System.Text;
using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("capitalized-comments", RuleType.Suggestion,
    "Requires comments to start with a capital letter, or with a small one.", Fixable = Fixable.Code)]
[Option("\"always\" | \"never\"", "Whether it is a capital.")]
[Option("ignorePattern", "A regular expression for starts of comments to allow.")]
[Option("ignoreInlineComments, ignoreConsecutiveComments: false",
    "Allow comments between code on one line, or right after another comment.")]
[Option("line, block", "The same options for one kind of comment.")]
[Example("// retry once", "// Retry once")]
internal sealed class CapitalizedComments : Rule
{
    private readonly bool capital;
    private readonly Exceptions line;
    private readonly Exceptions block;

    public CapitalizedComments(RuleOptions options)
    {
        capital = options[0].OneOf("always", "never") == "always";
        var isSplit = options[1].NotEmpty()["line"].IsSet || options[1]["block"].IsSet;
        line = new(isSplit ? options[1]["line"] : options[1]);
        block = new(isSplit ? options[1]["block"] : options[1]);
    }

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments.Where(comment => comment.Type != TokenType.Shebang))
        {
            var rest = comment.Value.AsSpan().TrimStart(JsChars.Whitespace + "*");
            Rune.DecodeFromUtf16(rest, out var first, out _);
            var wanted = capital ? Rune.ToUpperInvariant(first) : Rune.ToLowerInvariant(first);
            if (!Rune.IsLetter(first) || wanted == first)
                continue;
            var exceptions = comment.Type == TokenType.Line ? line : block;
            if (comment.IsForTool() || StartsWithUrl(rest) || exceptions.Cover(comment))
                continue;
            var valueEnd = comment.Type == TokenType.Block ? comment.End - "*/".Length : comment.End;
            var start = valueEnd - rest.Length;
            context.Report(comment, capital ? "unexpectedLowercaseComment" : "unexpectedUppercaseComment",
                $"Start this comment with a {(capital ? "capital" : "small")} letter.")
                .WithFix(Fix.Replace(start, start + first.Utf16SequenceLength, wanted.ToString()));
        }
    }

    private static bool StartsWithUrl(ReadOnlySpan<char> text)
    {
        var schemeEnd = text.IndexOfAny(":/?#" + JsChars.Whitespace);
        return schemeEnd > 0 && text[schemeEnd..] is [':', '/', '/', not ('?' or '#'), ..];
    }

    private sealed class Exceptions(Option option)
    {
        private readonly JsRegex? pattern =
            option["ignorePattern"].Regex() is { Source: not "" } given ? new($"^\\s*(?:{given.Source})") : null;
        private readonly bool inline = option["ignoreInlineComments"].Bool();
        private readonly bool consecutive = option["ignoreConsecutiveComments"].Bool();

        public bool Cover(Token comment) =>
            pattern?.IsMatch(comment.Value.Replace("*", "", StringComparison.Ordinal)) == true
            || (inline && comment.FollowsOnLine() && comment.ItemAfter.Exists && comment.OnSameLine(comment.ItemAfter))
            || (consecutive && comment.ItemBefore.Type is TokenType.Line or TokenType.Block);
    }
}
