namespace Lint.Tests.Rules;

/// <summary>Confirms the case files with ESLint and typescript-eslint. The wording of messages is ours alone.</summary>
[Trait("Category", "Long")]
[Trait("Needs", "Eslint")]
public class OracleTests(EslintOracle eslint) : IClassFixture<EslintOracle>
{
    public static TheoryData<string> Rules => CaseFile.NamesWhere(_ => true);

    [Theory]
    [MemberData(nameof(Rules))]
    public void ESLint_agrees_with_the_cases(string rule)
    {
        var file = CaseFile.Named(rule);
        var id = file.Rule.Metadata.Id;
        var cases = file.Cases;

        var faults = cases.Select(each => FaultOf(id, each)).OfType<string>().ToList();
        var withoutCase = eslint.MessageIdsOf(id).Except(cases.SelectMany(each => each.MessageIds));
        faults.AddRange(withoutCase.Select(messageId => $"The message id '{messageId}' has no case."));

        Assert.True(faults.Count == 0, $"- is {file.Name}.txt, + is ESLint:\n{string.Join('\n', faults)}");
    }

    private static RuleCase WithoutMessages(RuleCase each) =>
        each with { Sections = each.Sections.FindAll(section => section.Kind != "messages") };

    private string FaultOf(string id, RuleCase each)
    {
        if (each.Setting("unlikeEslint") is null)
            return Difference();
        try
        {
            return Difference() is null ? $"=== {each.Title}\nESLint agrees, so remove 'unlikeEslint'." : null;
        }
        catch (Xunit.Sdk.FailException)
        {
            // A crash, and fixes that do not parse or do not settle, are differences too.
            return null;
        }

        string Difference()
        {
            var theirs = CaseRecorder.Record(each, code => eslint.Lint(id, each, code));
            return CaseRecorder.Difference(WithoutMessages(each), WithoutMessages(theirs));
        }
    }
}
