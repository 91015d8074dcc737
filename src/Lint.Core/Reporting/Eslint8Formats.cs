namespace Lint.Reporting;

/// <summary>The formats that ESLint had until version 9.</summary>
internal static class Eslint8Formats
{
    public const string Names = "checkstyle, compact, jslint-xml, junit, tap, unix and visualstudio";

    public static Formatter? Find(string name) => name switch
    {
        "checkstyle" => new(XmlFormatters.WriteCheckstyle),
        "compact" => Lines((path, message) => $"{path}: {Sentence(message)}"),
        "jslint-xml" => new(XmlFormatters.WriteJSLint),
        "junit" => new(XmlFormatters.WriteJUnit),
        "tap" => new(TapFormatter.Write),
        "unix" => Lines(UnixLine),
        "visualstudio" => Lines(VisualStudioLine, whenClean: "no problems"),
        _ => null,
    };

    public static string Sentence(LintMessage message) =>
        $"line {message.Line}, col {message.Column}, {Title(message)} - {WithRule(message)}";

    public static string WithRule(LintMessage message) =>
        message.RuleId is null ? message.Message : $"{message.Message} ({message.RuleId})";

    private static string Title(LintMessage message) => message.Severity == LintSeverity.Error ? "Error" : "Warning";

    private static string UnixLine(string path, LintMessage message)
    {
        var rule = message.RuleId is null ? "" : "/" + message.RuleId;
        return $"{path}:{message.Line}:{message.Column}: {message.Message} [{Title(message)}{rule}]";
    }

    private static string VisualStudioLine(string path, LintMessage message)
    {
        var column = message.Column > 0 ? $",{message.Column}" : "";
        var rule = message.RuleId is null ? "" : " " + message.RuleId;
        return $"{path}({message.Line}{column}): {message.SeverityName}{rule} : {message.Message}";
    }

    private static Formatter Lines(Func<string, LintMessage, string> describe, string? whenClean = null) =>
        new((report, output) =>
        {
            foreach (var result in report.Results)
            {
                foreach (var message in result.Messages)
                    output.WriteLine(PlainText.OneLine(describe(result.FilePath, message)));
            }
            var count = report.Results.Sum(result => result.Messages.Count);
            if (count > 0)
            {
                output.WriteLine();
                output.WriteLine(Report.Count(count, "problem"));
            }
            else if (whenClean is not null)
                output.WriteLine(whenClean);
        });
}
