using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Lint.Rules;
using Lint.Tests.Types;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>The real ESLint, in one process of tools/oracle/answer.js. Run <c>npm install</c> there first.</summary>
public sealed class EslintOracle : IDisposable
{
    private readonly Process node = Process.Start(new ProcessStartInfo("node", "answer.js")
    {
        WorkingDirectory = Path.Join(Repository.Root, "tools", "oracle"),
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        StandardOutputEncoding = Encoding.UTF8,
    });

    public void Dispose()
    {
        node.StandardInput.Close();
        node.WaitForExit();
        node.Dispose();
    }

    internal string[] MessageIdsOf(string ruleId) =>
        [.. Ask(new JsonObject { ["id"] = ruleId }).AsArray().Select(id => (string)id)];

    internal List<Problem> Lint(string ruleId, RuleCase each, string code)
    {
        var language = CaseLanguage.Of(ruleId, each);
        var needsTypes = new RuleHarness(ruleId, each.Setting("options")).NeedsTypes;
        var question = new JsonObject
        {
            ["id"] = ruleId,
            ["code"] = code,
            ["file"] = language.Path,
            ["options"] = Json(RuleHarness.ParseOptions(each.Setting("options"))),
            ["typescript"] = language.Options.Parser.TypeScript,
            ["languageOptions"] = Json(language.Options),
            ["project"] = needsTypes ? ProjectOf(each) : null,
        };
        return [.. Ask(question).AsArray().Select(ToProblem)];
    }

    private static JsonNode Json(DataValue value) => JsonNode.Parse(value.ToJson());

    private static JsonObject Json(LanguageOptions language)
    {
        var parser = language.Parser;
        var parserOptions = Json(language.RawParserOptions);
        parserOptions["ecmaFeatures"] = new JsonObject
        {
            ["jsx"] = parser.Jsx,
            ["globalReturn"] = parser.GlobalReturn,
            ["impliedStrict"] = parser.ImpliedStrict,
        };
        return new JsonObject
        {
            ["ecmaVersion"] = parser.EcmaVersion,
            ["sourceType"] = parser.SourceType.ToString().ToLowerInvariant(),
            ["globals"] = ObjectOf(language.Globals.Select(pair => (pair.Key, $"{pair.Value}".ToLowerInvariant()))),
            ["parserOptions"] = parserOptions,
        };
    }

    private static JsonObject ProjectOf(RuleCase each) => new()
    {
        ["compilerOptions"] = Json(TestChecker.OptionsWith(each.Setting("compilerOptions"))),
        ["files"] = ObjectOf(each.SectionsOf("file").Select(file => (file.Name, file.Text))),
    };

    private static JsonObject ObjectOf(IEnumerable<(string Key, string Value)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode)entry.Value)));

    private static Problem ToProblem(JsonNode problem)
    {
        var at = problem["at"].AsArray().Select(number => (int)number).ToArray();
        LinePosition? end = at.Length == 4 ? new(at[2], at[3] - 1) : null;
        var suggestions =
            from suggestion in problem["suggestions"]?.AsArray() ?? []
            select new Suggestion((string)suggestion["messageId"], "", ToEdit(suggestion["fix"]).Value);
        var fix = ToEdit(problem["fix"]);
        return new((string)problem["messageId"], "", new(at[0], at[1] - 1), end, fix, [.. suggestions]);
    }

    private static TextEdit? ToEdit(JsonNode fix) =>
        fix is null ? null : new((int)fix["range"][0], (int)fix["range"][1], (string)fix["text"]);

    private JsonNode Ask(JsonObject question)
    {
        node.StandardInput.WriteLine(question.ToJsonString());
        var line = node.StandardOutput.ReadLine();
        Assert.True(line is not null, "ESLint did not answer. Run 'npm install' in tools/oracle, on Node.js 22.");
        var answer = JsonNode.Parse(line);
        if (answer is JsonObject failure)
            Assert.Fail($"ESLint failed: {failure["error"]}\n{question["code"]}");
        return answer;
    }
}
