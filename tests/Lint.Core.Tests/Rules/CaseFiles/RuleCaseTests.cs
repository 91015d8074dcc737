using System.Reflection;
using Lint.Rules;
using Lint.Syntax;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>Runs the files in Cases, each of which has the path and the name of a rule's source.</summary>
[Trait("Needs", "Checker")]
public class RuleCaseTests
{
    private static readonly string CasesFolder =
        Path.Join(Repository.Root, "tests", "Lint.Core.Tests", "Rules", "Cases");
    private static readonly string SourceFolder = Path.Join(Repository.Root, "src", "Lint.Core", "Rules");

    public static TheoryData<string, string> Cases
    {
        get
        {
            var all = new TheoryData<string, string>();
            foreach (var path in CaseFiles)
            {
                foreach (var each in RuleCase.ReadAll(path))
                    all.Add(Path.GetFileNameWithoutExtension(path), each.Title);
            }
            return all;
        }
    }

    private static string[] CaseFiles => Directory.GetFiles(CasesFolder, "*.txt", SearchOption.AllDirectories);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_rule_does_what_its_case_says(string rule, string title)
    {
        var path = CaseFiles.Single(path => Path.GetFileNameWithoutExtension(path) == rule);
        var expected = RuleCase.ReadAll(path).Single(each => each.Title == title);
        var harness = HarnessFor(IdOf(rule), expected);

        var findings = harness.Check(expected.Code);

        AssertSameText(expected.Marked, Mark(expected.Code, findings));
        var hasFixes = findings.Exists(finding => finding.Edit is not null);
        var fixedCode = expected.SectionsOf("fixed") is [var section] ? section.Text : expected.Code;
        AssertSameText(fixedCode, hasFixes ? harness.FixAll(expected.Code) : expected.Code);
        if (expected.SectionsOf("suggestion") is [_, ..] suggestions)
            AssertSameText(Listed(suggestions), Listed(Suggestions(expected.Code, findings)));
    }

    [Fact]
    public void Case_files_mirror_the_source() => Assert.All(CaseFiles, path =>
    {
        var source = Path.ChangeExtension(Path.Join(SourceFolder, Path.GetRelativePath(CasesFolder, path)), ".cs");
        Assert.True(File.Exists(source), $"There is no {source}.");
        Assert.NotEmpty(RuleCase.ReadAll(path));
    });

    [Fact]
    public void Every_rule_that_needs_types_has_cases()
    {
        var covered = CaseFiles.Select(path => IdOf(Path.GetFileNameWithoutExtension(path)));

        Assert.Empty(BuiltInRules.All.Where(rule => rule.Metadata.NeedsTypes).Select(rule => rule.Metadata.Id)
            .Except(covered));
    }

    private static string IdOf(string className) => typeof(Rule).Assembly.GetTypes()
        .Where(type => type.Name == className)
        .Select(type => type.GetCustomAttribute<RuleAttribute>()?.Id)
        .Single(id => id is not null);

    private static RuleHarness HarnessFor(string id, RuleCase each)
    {
        var syntax = each.Settings.GetValueOrDefault("syntax", "").Split(' ');
        var parser = new ParserOptions
        {
            TypeScript = id.StartsWith('@') || syntax.Contains("ts"),
            Jsx = syntax.Contains("jsx"),
            SourceType = syntax.Contains("script") ? SourceType.Script : SourceType.Module,
        };
        return new RuleHarness(id, each.Settings.GetValueOrDefault("options"), parser)
        {
            CompilerOptions = each.Settings.GetValueOrDefault("compilerOptions"),
            OtherFiles = each.SectionsOf("file").ToDictionary(),
        };
    }

    /// <summary>Writes findings into the code, so that a failure shows what the case would have to say.</summary>
    private static string Mark(string code, List<Finding> findings)
    {
        var source = new SourceText(code);
        var spans = findings
            .Select(finding => (finding.MessageId, Start: OffsetOf(finding.Start),
                End: OffsetOf(finding.End ?? finding.Start)))
            .OrderByDescending(span => span.End)
            .ToList();
        var closings = spans.Where(span => span.End > span.Start).Select(span => (Offset: span.End, Text: "|}"));
        var openings = spans.Select(span =>
            (Offset: span.Start, Text: $"{{|{span.MessageId}:{(span.End > span.Start ? "" : "|}")}"));
        foreach (var (offset, text) in closings.Concat(openings).OrderBy(mark => mark.Offset).Reverse())
            code = code.Insert(offset, text);
        return code;

        int OffsetOf(LinePosition position) => position.Line == 0 ? 0 : source.OffsetOf(position);
    }

    private static IEnumerable<(string, string)> Suggestions(string code, List<Finding> findings) =>
        from finding in findings
        orderby finding.Start.Line, finding.Start.Column
        from suggestion in finding.Suggestions
        select (suggestion.MessageId, RuleHarness.Apply(new SourceText(code), suggestion.Edit));

    private static string Listed(IEnumerable<(string Id, string Code)> suggestions) =>
        string.Join('\n', suggestions.Select(suggestion => $"--- suggestion {suggestion.Id}\n{suggestion.Code}"));

    // Assert.Equal shows only the surroundings of the first difference.
    private static void AssertSameText(string expected, string actual) =>
        Assert.True(expected == actual, $"Expected:\n{expected}\n\nActual:\n{actual}");
}
