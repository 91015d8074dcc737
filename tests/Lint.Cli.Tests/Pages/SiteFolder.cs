using System.Text.Json.Nodes;
using Lint.Text;

namespace Lint.Tests;

/// <summary>A web project in which only the rules about ASP.NET are on.</summary>
public abstract class SiteFolder : CliFolder
{
    protected SiteFolder()
    {
        this["App.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["eslint.config.mjs"] = "export default [{}];";
    }

    protected void AssertProblem(string file, string code, string? problem)
    {
        this[file] = code;
        var messages = Run("--aspnet", "-f", "json").Json.AsArray().SelectMany(result => result["messages"].AsArray())
            .Where(message => message["ruleId"] is not null || file.EndsWith(".js", StringComparison.Ordinal))
            .Select(message => (string)message["message"]).ToList();
        if (problem is null)
            Assert.Empty(messages);
        else
            Assert.Contains(problem, Assert.Single(messages));
    }

    /// <summary>Writes a file, and checks that its one finding spans what stands between « and ».</summary>
    /// <param name="file">Its name.</param>
    /// <param name="marked">Its text.</param>
    /// <param name="expected">The message id, a colon and the whole message.</param>
    /// <param name="suggested">The span after its suggestion, or null if it has none.</param>
    protected void AssertFinding(string file, string marked, string expected, string? suggested = null)
    {
        var parts = marked.Split('«', '»');
        var source = new SourceText(this[file] = string.Concat(parts));
        var (start, end) = (parts[0].Length, parts[0].Length + parts[1].Length);
        var finding = Assert.Single(FindingsIn(file));
        Assert.Equal(expected, $"{finding["messageId"]}: {finding["message"]}");
        Assert.Equal(
            $"{Place(start)}-{Place(end)}",
            $"{finding["line"]},{finding["column"]}-{finding["endLine"]},{finding["endColumn"]}");
        Assert.Equal(suggested, finding["suggestions"] is JsonArray and [var only] ? Apply(only["fix"]) : null);

        string Place(int offset) => $"{source.PositionOf(offset).Line},{source.PositionOf(offset).Column + 1}";

        string Apply(JsonNode fix) =>
            source.Text[start..(int)fix["range"][0]] + fix["text"] + source.Text[(int)fix["range"][1]..end];
    }

    protected void AssertSilent(string file, string code)
    {
        this[file] = code;
        Assert.Empty(FindingsIn(file).Select(finding => (string)finding["message"]));
    }

    private List<JsonNode> FindingsIn(string file)
    {
        var results = Run("--aspnet", "-f", "json").Json.AsArray();
        return [.. results.Where(result => Relative((string)result["filePath"]) == file)
            .SelectMany(result => result["messages"].AsArray())];
    }
}
