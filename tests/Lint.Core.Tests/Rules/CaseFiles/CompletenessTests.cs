using System.Text.RegularExpressions;
using Lint.Rules;
using Lint.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lint.Tests.Rules;

/// <summary>Fails when a rule, an option or a message id has no case.</summary>
public class CompletenessTests
{
    /// <summary>A longer list of keys or words, such as all keywords, is data, for which one case will do.</summary>
    private const int LongestListOfChoices = 20;

    public static TheoryData<string> Rules => CaseFile.NamesWhere(_ => true);

    [Fact]
    public void Every_rule_has_a_case_file()
    {
        var withoutCases = RuleExampleTests.ScriptRules.Except(CaseFile.All.Select(file => file.Rule));

        Assert.Equal("", string.Join(' ', withoutCases.Select(rule => rule.Metadata.Id)));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_cases_have_each_option_and_message_id(string rule)
    {
        var file = CaseFile.Named(rule);
        var cases = file.Cases;
        var options = string.Join(' ', cases.Select(each => each.Setting("options")));
        var shown = cases.SelectMany(each => each.MessageIds).Where(id => id != "").ToList();

        var choices = OptionExplorer.Explore(options => file.Rule.Read(options)).Positions
            .SelectMany(position => position.SelfAndParts)
            .SelectMany(shape => ChoicesOf(shape, IsUsed));
        var missing = choices.Where(choice => !IsUsed(choice))
            .Concat(MessageIdsIn(File.ReadAllText(file.SourcePath)).Except(shown)).Distinct().ToList();

        Assert.NotEmpty(shown);
        Assert.True(missing.Count == 0, $"{file.Name}.txt has no case for: {string.Join(", ", missing)}");

        bool IsUsed(string word) => Regex.IsMatch(options, $@"(?<![\w-]){Regex.Escape(word)}(?![\w-])");
    }

    [Fact]
    public void Message_ids_are_found_in_a_rule_s_source() => Assert.Equal(
        ["one", "two", "three", "four"],
        MessageIdsIn("""
            context.Report(node, kind == "a" ? "one" : "two", "Text.").Suggest("three", "Text.", fix);
            context.ReportAt(0, kind switch { "b" => "four", _ => other }, "Text.");
            """));

    private static IEnumerable<string> ChoicesOf(OptionShape shape, Func<string, bool> isUsed)
    {
        // A case without options shows the default.
        var words = shape.Words.FindAll(word => shape.Default is not DataString fallback || fallback.Value != word);
        List<string>[] lists = [words, shape.Keys.ConvertAll(key => key.Key)];
        var isInsideData = shape.Parent?.Keys.Count > LongestListOfChoices;
        return lists.Where(list => !isInsideData && !(list.Count > LongestListOfChoices && list.Exists(isUsed.Invoke)))
            .SelectMany(list => list);
    }

    /// <summary>The ids that stand in a call. <see cref="OracleTests"/> has those that are put together.</summary>
    private static IEnumerable<string> MessageIdsIn(string source) =>
        from call in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        let arguments = call.ArgumentList.Arguments
        let id = (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.Text switch
        {
            "Report" or "ReportAt" when arguments.Count >= 3 => arguments[^2].Expression,
            "Suggest" => arguments[0].Expression,
            _ => null,
        }
        orderby call.ArgumentList.SpanStart
        from text in TextsOf(id)
        select text;

    private static IEnumerable<string> TextsOf(ExpressionSyntax expression) => expression switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => [text],
        ConditionalExpressionSyntax choice => TextsOf(choice.WhenTrue).Concat(TextsOf(choice.WhenFalse)),
        SwitchExpressionSyntax choice => choice.Arms.SelectMany(arm => TextsOf(arm.Expression)),
        _ => [],
    };
}
