using Lint.Configuration;

namespace Lint.Reporting;

/// <summary>Words the one warning about all the rules that were on in a run, but could not run.</summary>
internal static class SkippedRulesNotice
{
    /// <summary>Null if every rule ran.</summary>
    public static string? Describe(IReadOnlyList<LintResult> results)
    {
        var sentences = ForConfigs(results).Concat(ForFiles(results)).ToList();
        return sentences.Count == 0 ? null : string.Join(' ', sentences);
    }

    private static IEnumerable<string> ForConfigs(IReadOnlyList<LintResult> results) => results
        .Select(result => result.Config?.SkippedRules)
        .OfType<IReadOnlyList<SkippedRule>>()
        .Distinct()
        .SelectMany(rules => rules)
        .OrderBy(rule => rule.Id, StringComparer.Ordinal)
        .GroupBy(Cause)
        .Select(rules => Sentence(rules, place: ""));

    private static IEnumerable<string> ForFiles(IReadOnlyList<LintResult> results) =>
        from result in results
        from rule in result.SkippedHere
        group new { rule, result.FilePath } by Cause(rule) into skips
        let files = skips.Select(skip => skip.FilePath).Distinct().ToList()
        let others = files.Count == 1 ? "" : $" and {Report.Count(files.Count - 1, "other file")}"
        select Sentence(skips.Select(skip => skip.rule), place: $" in {files[0]}{others}");

    private static SkippedRule Cause(SkippedRule rule) => rule with { Id = "" };

    private static string Sentence(IEnumerable<SkippedRule> rules, string place)
    {
        var (_, reason, advice) = rules.First();
        if (reason == SkipReason.Untranslated)
            return $"The rules that need types may be wrong{place}: {advice}";
        var why = reason == SkipReason.NotImplemented ? "are not available here" : "need type information";
        var ids = rules.Select(rule => rule.Id).Distinct().Order(StringComparer.Ordinal);
        return $"These rules {why} and were skipped{place}: {string.Join(", ", ids)}. {advice}".TrimEnd();
    }
}
