using System.Text.Json.Nodes;
using Lint.Tests.Configuration;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>
/// Holds rules to ESLint's verdicts on the code in Probes, which aims at behaviour that changed between its releases.
/// tools/oracle/record-probes.js records the verdicts.
/// </summary>
public class ProbeTests
{
    private const string Extension = ".jsonl";

    private static readonly string Folder = Path.Join(Repository.Root, "tests", "Lint.Core.Tests", "Rules", "Probes");

    public static TheoryData<string> Ids =>
    [
        .. Directory.EnumerateFiles(Folder, "*" + Extension, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path)[..^Extension.Length].Replace('\\', '/')),
    ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_verdicts_are_ESLints(string id)
    {
        var probes = File.ReadLines(Path.Join(Folder, id + Extension)).Select(line => JsonNode.Parse(line)).ToList();
        var entries = string.Join(",\n", probes.Select(probe => ConfigEntry(id, probe)));
        using var project = new ConfiguredProject([.. probes.Select(probe => (FileOf(probe), (string)probe["code"]))]);
        project.Write("eslint.config.mjs", $$"""
            import ts from "typescript-eslint";
            export default [{ plugins: { "@typescript-eslint": ts.plugin } }, {{entries}}];
            """);

        var results = project.LintFiles([.. probes.Select(FileOf)])
            .ToDictionary(result => Path.GetFileName(result.FilePath));

        Assert.All(probes, probe =>
            Assert.Equal(Expected(probe), Actual((string)probe["code"], results[FileOf(probe)])));
    }

    private static string FileOf(JsonNode probe) => $"{probe["id"]}.{probe["file"]}";

    private static string ConfigEntry(string id, JsonNode probe)
    {
        var parser = probe["typescript"] is null ? "" : "parser: ts.parser";
        return $$"""
            {
              files: ["{{FileOf(probe)}}"],
              languageOptions: { ...{{probe["languageOptions"]?.ToJsonString() ?? "{}"}}, {{parser}} },
              rules: { "{{id}}": [2, ...{{probe["options"]?.ToJsonString() ?? "[]"}}] },
            }
            """;
    }

    private static string[] Expected(JsonNode probe)
    {
        if (probe["refused"] is not null)
            return [DiagnosticCodes.SyntaxError];
        return [.. probe["problems"].AsArray().Select(problem => Outline(
            problem["at"].AsArray().Select(number => (int?)number),
            Edits(problem).Concat(problem["suggestions"]?.AsArray().SelectMany(Edits) ?? []))).Order()];

        string[] Edits(JsonNode item) => [(string)item["messageId"], item["fix"] is { } fix ? Fixed(fix) : ""];

        string Fixed(JsonNode fix) =>
            Apply((string)probe["code"], new((int)fix["range"][0], (int)fix["range"][1], (string)fix["text"]));
    }

    private static string[] Actual(string code, LintResult result)
    {
        return [.. result.Messages
            .Select(message => message.RuleId is null ? message.Code : Describe(message)).Order()];

        string Describe(LintMessage message) => Outline(
            [message.Line, message.Column, message.EndLine, message.EndColumn],
            [
                message.MessageId,
                message.Fix is { } fix ? Apply(code, fix) : "",
                .. message.Suggestions.SelectMany(item => new[] { item.MessageId, Apply(code, item.Fix) }),
            ]);
    }

    private static string Outline(IEnumerable<int?> place, IEnumerable<string> facts) =>
        $"{string.Join(':', place.OfType<int>())} {string.Join(" | ", facts)}";

    private static string Apply(string code, LintFix fix) => code[..fix.Start] + fix.Text + code[fix.End..];
}
