using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>How a need came to light, from the least telling way to the most.</summary>
internal enum NeedEvidence : byte
{
    /// <summary>A module had it while it was being loaded.</summary>
    Loading,

    /// <summary>The rule's plugin had it, while loading or for another rule.</summary>
    SamePlugin,

    /// <summary>The rule itself had it.</summary>
    Rule,

    /// <summary>A parser or a processor had it.</summary>
    Parsing,
}

/// <param name="Need">A sentence that says who needs what.</param>
/// <param name="Evidence">What is known of the effect.</param>
/// <param name="Rule">The rule's id, or empty.</param>
internal sealed record UnmetNeed(string Need, NeedEvidence Evidence, string Rule = "");

/// <summary>What scripts wanted and could not have, even if they caught the error. Thread-safe.</summary>
internal sealed class UnmetNeeds
{
    private readonly ConcurrentDictionary<UnmetNeed, bool> known = new();

    public IReadOnlyList<UnmetNeed> All => [.. known.Keys];

    public void Add(UnmetNeed need) => known.TryAdd(need, true);

    /// <summary>One warning for each need, which names the rules that it affects.</summary>
    public IReadOnlyList<string> Describe() => known.IsEmpty
        ? []
        : [.. All.GroupBy(item => item.Need).Select(Describe).Order(StringComparer.Ordinal)];

    private static string Describe(IGrouping<string, UnmetNeed> needs)
    {
        var certain = RulesBy(NeedEvidence.Rule);
        var related = RulesBy(NeedEvidence.SamePlugin).Except(certain).ToList();
        var sentences = new List<string> { needs.Key };
        if (needs.Any(need => need.Evidence == NeedEvidence.Parsing))
            sentences.Add("A parser or a processor asked for it, so any rule may miss problems in its files.");
        if (certain.Count > 0)
            sentences.Add($"These rules asked for it, and may miss problems: {string.Join(", ", certain)}.");
        if (related.Count > 0)
            sentences.Add(
                $"These rules come from a plugin that uses it, and may depend on it: {string.Join(", ", related)}.");
        if (sentences.Count == 1)
            sentences.Add("No rule that ran comes from a plugin that uses it, but the config itself may be affected.");
        else
            sentences.Add(SkippedRule.NodeAdvice);
        return string.Join(' ', sentences);

        List<string> RulesBy(NeedEvidence evidence) =>
            [.. needs.Where(need => need.Evidence == evidence).Select(need => need.Rule).Order(StringComparer.Ordinal)];
    }
}
