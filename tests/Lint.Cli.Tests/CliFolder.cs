using System.Text;
using System.Text.Json.Nodes;
using Lint.Cli;

namespace Lint.Tests;

public sealed record CliRun(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output);
}

/// <summary>Runs the command line in this process.</summary>
public class CliFolder : TestFolder
{
    protected string Input { get; set; } = "";

    protected Dictionary<string, string> Variables { get; } = [];

    protected CliRun Run(params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        using var terminal = new Terminal(Root, output, TextWriter.Synchronized(error))
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(Input)),
            Variables = Inputs.Variables.Of(Variables),
        };
        return new CliRun(CommandLineApp.Run(args, terminal), output.ToString(), error.ToString());
    }

    /// <summary>Each finding as <c>path(line,column) code</c>.</summary>
    protected List<string> Findings(params string[] args) => [.. Lines(args).Select(finding => $"{finding.File}{finding.Place} {finding.Code}")];

    protected List<string> Messages(params string[] args) => [.. Lines(args).Select(finding => finding.Message)];

    protected List<string> LintedFiles(params string[] args) => [.. Run([.. args, "-f", "json"]).Json.AsArray().Select(result => Relative((string)result["filePath"]))];

    /// <summary>Writes a file in which each <c>¦</c> marks where a finding starts, and checks that there are no others.</summary>
    protected void AssertMarked(string name, string marked)
    {
        var parts = marked.Split('¦');
        var source = new Text.SourceText(this[name] = string.Concat(parts));
        var expected = Enumerable.Range(1, parts.Length - 1)
            .Select(count => source.PositionOf(parts.Take(count).Sum(part => part.Length)))
            .Select(at => $"{name}({at.Line},{at.Column + 1})");
        Assert.Equal(expected, Findings().Select(finding => finding.Split(' ')[0]));
    }

    private IEnumerable<(string File, string Place, string Code, string Message)> Lines(string[] args)
    {
        var run = Run([.. args, "-f", "msbuild"]);
        Assert.True(run.ExitCode < 2, run.Error);
        return run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => System.Text.RegularExpressions.Regex.Match(line, @"^(.+?)(?:\((\d+,\d+)[\d,]*\))?: (?:error|warning) (\S+): (.*)$").Groups)
            .Select(parts => (Relative(parts[1].Value), parts[2].Success ? $"({parts[2]})" : "", parts[3].Value, parts[4].Value));
    }
}
