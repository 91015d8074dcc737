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

    private IEnumerable<(string File, string Place, string Code, string Message)> Lines(string[] args)
    {
        var run = Run([.. args, "-f", "msbuild"]);
        Assert.True(run.ExitCode < 2, run.Error);
        return run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => System.Text.RegularExpressions.Regex.Match(line, @"^(.+?)(?:\((\d+,\d+)[\d,]*\))?: (?:error|warning) (\S+): (.*)$").Groups)
            .Select(parts => (Relative(parts[1].Value), parts[2].Success ? $"({parts[2]})" : "", parts[3].Value, parts[4].Value));
    }
}
