namespace Lint.Rules.Core;

[Rule("no-warning-comments", RuleType.Suggestion, "Reports comments that mark unfinished work.")]
[Option("terms: [\"todo\", \"fixme\", \"xxx\"]", "The words to look for, in any case.")]
[Option("location: \"start\" | \"anywhere\"", "Where in the comment.")]
[Option("decoration", "Characters to skip at the start, besides white space.")]
[Example("// TODO: handle errors\nsave();", "save().catch(report);")]
internal sealed class NoWarningComments(RuleOptions options) : Rule
{
    private readonly string[] terms = options["terms"].Strings("todo", "fixme", "xxx");
    private readonly bool anywhere = options["location"].OneOf("start", "anywhere") == "anywhere";
    private readonly string skipped =
        JsChars.Whitespace + string.Concat(options["decoration"].NotEmpty().Unique().Items.Select(ReadDecoration));

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            if (comment.Type == TokenType.Shebang || SetsThisRule(comment))
                continue;
            foreach (var term in terms.Where(term => Has(comment.Value, term)))
            {
                var spaces = JsChars.Whitespace.ToCharArray();
                var words = comment.Value.Split(spaces, StringSplitOptions.RemoveEmptyEntries);
                var excerpt = Wording.Excerpt(string.Join(' ', words));
                context.Report(comment, "unexpectedComment",
                    $"Finish the work that this '{term}' comment marks: '{excerpt}'.");
            }
        }
    }

    private static string ReadDecoration(Option item)
    {
        var text = item.RequiredString();
        var isOneCharacter = text.EnumerateRunes().Count() == 1 && !JsChars.IsBlank(text);
        return isOneCharacter ? text : throw item.Invalid("one visible character");
    }

    private static bool SetsThisRule(Token comment) =>
        comment.IsLintDirective() && comment.Value.Contains("no-warning-comments", StringComparison.Ordinal);

    private bool Has(string text, string term)
    {
        var lastStart = anywhere ? text.Length : text.Length - text.AsSpan().TrimStart(skipped).Length;
        for (var start = 0; start <= lastStart; start++)
        {
            start = text.IndexOf(term, start, StringComparison.OrdinalIgnoreCase);
            if (start < 0 || start > lastStart)
                return false;
            var startsInsideWord = anywhere && IsWordAt(term, 0) && IsWordAt(text, start - 1);
            var endsInsideWord = IsWordAt(term, term.Length - 1) && IsWordAt(text, start + term.Length);
            if (!startsInsideWord && !endsInsideWord)
                return true;
        }
        return false;
    }

    private static bool IsWordAt(string text, int index) =>
        (uint)index < (uint)text.Length && (char.IsAsciiLetterOrDigit(text[index]) || text[index] == '_');
}
