using System.Text.Json.Nodes;
using Lint.Rules;
using Lint.Syntax;
using Lint.Tests.Types;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>
/// An edit must mean the same in code without its optional spaces and semicolons as in code with all of them.
/// LINT_FUZZ_ROUNDS makes a run longer, and LINT_FUZZ_CASES names a folder of more samples in the format of Probes.
/// </summary>
public class TightCodeTests
{
    private const int Seed = 12;

    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("LINT_FUZZ_ROUNDS"), out var rounds) ? rounds : 150;

    private static readonly string Cases = Environment.GetEnvironmentVariable("LINT_FUZZ_CASES")
        ?? Path.Join(Repository.Root, "tests", "Lint.Core.Tests", "Rules", "Probes");

    public static TheoryData<string> Ids => RulesThatEdit(needsTypes: false);

    public static TheoryData<string> TypedIds => RulesThatEdit(needsTypes: true);

    [Theory]
    [MemberData(nameof(Ids))]
    public void No_edit_joins_tokens_or_statements(string id) => Check(id, Rounds);

    // Each round asks the checker, so there are fewer.
    [Theory]
    [Trait("Needs", "Checker")]
    [MemberData(nameof(TypedIds))]
    public void Nor_does_an_edit_of_a_rule_with_types(string id) => Check(id, Rounds / 8);

    private static TheoryData<string> RulesThatEdit(bool needsTypes) =>
    [
        .. RuleExampleTests.ScriptRules.Select(rule => rule.Metadata)
            .Where(rule => rule.NeedsTypes == needsTypes && (rule.Fixable != Fixable.None || rule.HasSuggestions))
            .Select(rule => rule.Id),
    ];

    private static void Check(string id, int rounds)
    {
        var random = new Random(Seed);
        var variants = new CodeVariants(random);
        var samples = SamplesOf(BuiltInRules.Find(id)).ToList();
        var faults = new List<string>();
        for (var round = 0; round < rounds; round++)
        {
            var (rule, sample) = samples[random.Next(samples.Count)];
            var tight = variants.Tighten(variants.Vary(sample));
            var results = ResultsOf(id, rule, tight);
            if (results.Count == 0)
                continue;

            // An edit that is wrong in the loose code too has another fault than this test looks for.
            var meanings = ResultsOf(id, rule, CodeVariants.Loosen(tight))
                .Select(code => TreeShape.Of(code, tight.Options))
                .Append(TreeShape.Of(tight))
                .ToHashSet();
            var wrong = results.Where(code => !meanings.Contains(TreeShape.Of(code, tight.Options)));
            faults.AddRange(wrong.Select(code => $"{tight.Text}  became  {code}".ReplaceLineEndings("⏎")));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.OrderBy(fault => fault.Length).Take(4)));
    }

    private static List<string> ResultsOf(string id, Rule rule, SyntaxTree tree)
    {
        // The checker fails on a file that starts with a number such as .5.
        var needsTypes = BuiltInRules.Find(id).Metadata.NeedsTypes;
        if (needsTypes && tree.Text.StartsWith('.'))
            return [];
        using var types = needsTypes ? TestChecker.Open(tree) : null;
        return RuleHarness.Run(tree, [(id, rule)], types)
            .SelectMany(finding => finding.Suggestions.Select(item => (TextEdit?)item.Edit).Append(finding.Edit))
            .OfType<TextEdit>()
            .Select(edit => RuleHarness.Apply(tree.Source, edit))
            .ToList();
    }

    private static IEnumerable<(Rule Rule, SyntaxTree Code)> SamplesOf(BuiltInRule rule)
    {
        var example = rule.Docs.Example;
        var wrong = Parser.Parse(new(example.Wrong), RuleExampleTests.ParserFor(rule));
        yield return (Create(rule, $"[{example.Options}]"), wrong);

        var path = Path.Join(Cases, rule.Metadata.Id + ".jsonl");
        foreach (var probe in (File.Exists(path) ? File.ReadLines(path) : []).Select(line => JsonNode.Parse(line)))
        {
            var isTypeScript = probe["typescript"] is not null;
            var parser = new ParserOptions { TypeScript = isTypeScript, SourceType = SourceType.Script };
            var hasProblems = probe["problems"].AsArray().Count > 0;
            if (hasProblems && TreeShape.TryParse((string)probe["code"], parser) is { } tree)
                yield return (Create(rule, probe["options"]?.ToJsonString() ?? "[]"), tree);
        }
    }

    private static Rule Create(BuiltInRule rule, string options) =>
        rule.Create(((DataArray)DataReader.ParseLooseObject($"options: {options}")["options"]).Items);
}
