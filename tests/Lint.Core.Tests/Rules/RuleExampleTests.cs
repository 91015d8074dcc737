using Lint.Reporting;
using Lint.Rules;
using Lint.Syntax;

namespace Lint.Tests.Rules;

public class RuleExampleTests
{
    // The rules about pages need a project around them, and their examples run with the command line's tests.
    public static TheoryData<string> Ids => [.. Metadata.Where(rule => !rule.NeedsTypes).Select(rule => rule.Id)];

    public static TheoryData<string> TypedIds => [.. Metadata.Where(rule => rule.NeedsTypes).Select(rule => rule.Id)];

    private static IEnumerable<RuleMetadata> Metadata => ScriptRules.Select(rule => rule.Metadata);

    internal static IEnumerable<BuiltInRule> ScriptRules => BuiltInRules.All.Where(rule => !rule.Metadata.Id.StartsWith("aspnet/", StringComparison.Ordinal));

    internal static ParserOptions ParserFor(BuiltInRule rule) => new()
    {
        TypeScript = rule.Metadata.Id.StartsWith('@'),
        Jsx = rule.Docs.Example.Jsx,
        SourceType = rule.Docs.Example.Script ? SourceType.Script : SourceType.Module,
    };

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_wrong_example_is_reported_and_the_right_one_is_not(string id)
    {
        var rule = BuiltInRules.Find(id);
        var harness = new RuleHarness(id, rule.Docs.Example.Options, ParserFor(rule));

        var findings = harness.Check(rule.Docs.Example.Wrong);

        Assert.NotEmpty(findings);
        Assert.Empty(harness.Check(rule.Docs.Example.Right).Select(finding => finding.Message));
        Assert.Equal(findings.Exists(finding => finding.Edit is not null), harness.FixAll(rule.Docs.Example.Wrong) != rule.Docs.Example.Wrong);
        Assert.All(findings, finding => Assert.True(finding.Edit is null || rule.Metadata.Fixable != Fixable.None, "It fixes without saying so."));
        Assert.All(findings, finding => Assert.True(finding.Suggestions.Count == 0 || rule.Metadata.HasSuggestions, "It suggests without saying so."));
    }

    [Theory]
    [Trait("Needs", "Checker")]
    [MemberData(nameof(TypedIds))]
    public void The_examples_of_rules_with_types_hold_too(string id) =>
        The_wrong_example_is_reported_and_the_right_one_is_not(id);

    [Fact]
    public void Every_key_that_a_rule_reads_is_documented()
    {
        var undocumented = ScriptRules.SelectMany(rule =>
        {
            var options = new RuleOptions([]);
            rule.Create(options);
            var docs = string.Concat(rule.Docs.Options.Select(option => $"{option.Form} {option.Meaning} "));
            return options.KnownKeys.Where(key => !docs.Contains(key, StringComparison.Ordinal)).Select(key => $"{rule.Metadata.Id}: {key}");
        });

        Assert.Equal("", string.Join('\n', undocumented));
    }

    [Fact]
    public void The_rule_reference_is_up_to_date()
    {
        foreach (var (path, markdown) in RuleCatalog.Manual())
        {
            Assert.True(
                markdown == File.ReadAllText(Path.Join(Repository.Root, "docs", path)).ReplaceLineEndings("\n"),
                $"docs/{path} is out of date. Run: dotnet run --project tools/Lint.DevTools -- docs docs");
        }
    }
}
