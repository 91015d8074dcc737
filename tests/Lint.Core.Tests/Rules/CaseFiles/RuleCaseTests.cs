namespace Lint.Tests.Rules;

/// <summary>Holds each rule to its case file.</summary>
public class RuleCaseTests
{
    /// <summary>Writes the rules' verdicts into the files, for their author to read, in place of comparing.</summary>
    private static readonly bool IsRecording = Environment.GetEnvironmentVariable("LINT_RECORD_CASES") == "1";

    public static TheoryData<string> Plain => CaseFile.NamesWhere(file => !file.NeedsTypes);

    public static TheoryData<string> Typed => CaseFile.NamesWhere(file => file.NeedsTypes);

    [Theory]
    [MemberData(nameof(Plain))]
    public void A_rule_does_what_its_cases_say(string rule)
    {
        var file = CaseFile.Named(rule);
        var written = file.Cases;

        var actual = written.ConvertAll(each => Record(file.Rule.Metadata.Id, each));

        if (IsRecording)
            file.Write(written = actual);
        var differences = written.Zip(actual, CaseRecorder.Difference).OfType<string>().ToList();
        Assert.True(differences.Count == 0, $"- is {file.Name}.txt, + is the rule:\n{string.Join('\n', differences)}");
    }

    [Theory]
    [Trait("Needs", "Checker")]
    [MemberData(nameof(Typed))]
    public void So_does_a_rule_with_types(string rule) => A_rule_does_what_its_cases_say(rule);

    private static RuleCase Record(string id, RuleCase each)
    {
        try
        {
            var language = CaseLanguage.Of(id, each);
            var harness = new RuleHarness(id, each.Setting("options"))
            {
                Path = language.Path,
                Language = language.Options,
                CompilerOptions = each.Setting("compilerOptions"),
                OtherFiles = each.SectionsOf("file").ToDictionary(file => file.Name, file => file.Text),
            };
            return CaseRecorder.Record(each, code => harness.Check(code).ConvertAll(found =>
                new Problem(found.MessageId, found.Message, found.Start, found.End, found.Edit, [.. found.Suggestions])));
        }
        catch (Exception error)
        {
            var place = error is Lint.Syntax.SyntaxException syntax ? $", at offset {syntax.Offset}" : "";
            throw new InvalidOperationException($"In the case '{each.Title}'{place}: {error.Message}", error);
        }
    }
}
