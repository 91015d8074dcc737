namespace Lint.Reporting;

/// <summary>The Test Anything Protocol: a test for each file, with its findings in YAML.</summary>
internal static class TapFormatter
{
    public static void Write(Report report, TextWriter output)
    {
        output.WriteLine("TAP version 13");
        output.WriteLine($"1..{report.Results.Count}");
        var number = 0;
        foreach (var result in report.Results)
        {
            // A bare # would start a directive, such as SKIP.
            var name = PlainText.OneLine(result.FilePath).Replace("#", "\\#", StringComparison.Ordinal);
            output.WriteLine($"{(result.ErrorCount > 0 ? "not ok" : "ok")} {++number} - {name}");
            if (result.Messages.Count > 0)
                WriteFindings(result.Messages, output);
        }
    }

    private static void WriteFindings(IReadOnlyList<LintMessage> messages, TextWriter output)
    {
        output.WriteLine("  ---");
        WriteFinding(messages[0], "  ", output);
        if (messages.Count > 1)
            output.WriteLine("  messages:");
        foreach (var message in messages.Skip(1))
            WriteFinding(message, "    - ", output);
        output.WriteLine("  ...");
    }

    private static void WriteFinding(LintMessage message, string lead, TextWriter output)
    {
        var indent = new string(' ', lead.Length);
        output.WriteLine($"{lead}message: {Quote(message.Message)}");
        output.WriteLine($"{indent}severity: {message.SeverityName}");
        output.WriteLine($"{indent}data:");
        output.WriteLine($"{indent}  line: {message.Line}");
        output.WriteLine($"{indent}  column: {message.Column}");
        output.WriteLine($"{indent}  ruleId: {Quote(message.RuleId ?? "")}");
    }

    private static string Quote(string text) => new DataString(PlainText.OneLine(text)).ToJson();
}
