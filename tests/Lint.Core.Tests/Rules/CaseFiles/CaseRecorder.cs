using Lint.Rules;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>A finding of our rule or of ESLint's.</summary>
internal sealed record Problem(
    string MessageId, string Message, LinePosition Start, LinePosition? End, TextEdit? Fix, Suggestion[] Suggestions);

/// <summary>Writes a linter's verdict into a case, so that comparing two verdicts is comparing two texts.</summary>
internal static class CaseRecorder
{
    public static RuleCase Record(RuleCase each, Func<string, List<Problem>> lint)
    {
        var source = new SourceText(each.Code);
        var problems = lint(each.Code).OrderBy(problem => (problem.Start.Line, problem.Start.Column))
            .ThenBy(problem => problem.MessageId, StringComparer.Ordinal).ToList();
        var sections = each.SectionsOf("file").ToList();
        if (problems.Count > 0)
            sections.Add(new("messages", "", string.Join('\n', problems.SelectMany(Wording).Distinct())));
        if (problems.Exists(problem => problem.Fix is not null))
            sections.Add(new("fixed", "", RuleHarness.FixAll(each.Code, code => lint(code).Select(found => found.Fix))));
        foreach (var suggestion in problems.SelectMany(problem => problem.Suggestions))
            sections.Add(new("suggestion", suggestion.MessageId, ChangedLines(source, suggestion.Edit)));
        return each with { Marked = Mark(source, problems), Sections = sections };
    }

    /// <summary>Tells how two recordings of a case differ, or null if they do not.</summary>
    public static string Difference(RuleCase written, RuleCase actual)
    {
        var (writtenLines, actualLines) = (written.ToString().Split('\n'), actual.ToString().Split('\n'));
        if (writtenLines.SequenceEqual(actualLines))
            return null;
        string[] changes =
        [
            .. writtenLines.Except(actualLines).Select(line => "- " + line),
            .. actualLines.Except(writtenLines).Select(line => "+ " + line),
        ];
        return changes.Length > 0 ? $"=== {written.Title}\n{string.Join('\n', changes)}" : $"Actual:\n{actual}";
    }

    private static IEnumerable<string> Wording(Problem problem) =>
        problem.Suggestions.Select(suggestion => "  " + suggestion.Description).Prepend(problem.Message);

    private static string Mark(SourceText source, List<Problem> problems)
    {
        var spans = problems
            .Select(found => (found.MessageId, Start: OffsetOf(found.Start), End: OffsetOf(found.End ?? found.Start)))
            .OrderByDescending(span => span.End)
            .ToList();
        var closings = spans.Where(span => span.End > span.Start).Select(span => (Offset: span.End, Text: "|}"));
        var openings = spans.Select(span =>
            (Offset: span.Start, Text: $"{{|{span.MessageId}:{(span.End > span.Start ? "" : "|}")}"));
        var code = source.Text;
        foreach (var (offset, text) in closings.Concat(openings).OrderBy(mark => mark.Offset).Reverse())
            code = code.Insert(offset, text);
        return source.HasBom ? "\uFEFF" + code : code;

        // A few rules point before the first line or past the last.
        int OffsetOf(LinePosition position) => position.Line < 1 ? 0
            : position.Line > source.LineCount ? source.Text.Length
            : Math.Clamp(source.OffsetOf(position), 0, source.Text.Length);
    }

    /// <summary>The lines that an edit changes, as they are after it.</summary>
    private static string ChangedLines(SourceText source, TextEdit edit)
    {
        var before = source.TextWithBom.Split('\n');
        var after = RuleHarness.Apply(source, edit).Split('\n');
        var sameAtStart = before.Zip(after).TakeWhile(pair => pair.First == pair.Second).Count();
        var rest = after.Skip(sameAtStart).ToList();
        var sameAtEnd = before.Skip(sameAtStart).Reverse().Zip(Enumerable.Reverse(rest))
            .TakeWhile(pair => pair.First == pair.Second).Count();
        return string.Join('\n', rest.SkipLast(sameAtEnd));
    }
}
