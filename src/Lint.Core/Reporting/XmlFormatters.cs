using System.Text;
using System.Xml.Linq;

namespace Lint.Reporting;

/// <summary>The XML reports that CI servers read, with the elements and attributes of ESLint 8's.</summary>
internal static class XmlFormatters
{
    public static void WriteCheckstyle(Report report, TextWriter output)
    {
        var files = Files(report, message => new XElement(
            "error",
            Attribute("line", message.Line),
            Attribute("column", message.Column),
            Attribute("severity", message.SeverityName),
            Attribute("message", Eslint8Formats.WithRule(message)),
            Attribute("source", message.RuleId is null ? "" : "eslint.rules." + message.RuleId)));
        Write(new XElement("checkstyle", Attribute("version", "4.3"), files), output);
    }

    public static void WriteJSLint(Report report, TextWriter output)
    {
        var files = Files(report, message => new XElement(
            "issue",
            Attribute("line", message.Line),
            Attribute("char", message.Column),
            Attribute("evidence", ""),
            Attribute("reason", Eslint8Formats.WithRule(message))));
        Write(new XElement("jslint", files), output);
    }

    public static void WriteJUnit(Report report, TextWriter output) =>
        Write(new XElement("testsuites", report.Results.Select(Suite)), output);

    private static IEnumerable<XElement> Files(Report report, Func<LintMessage, XElement> describe) =>
        from result in report.Results
        select new XElement("file", Attribute("name", result.FilePath), result.Messages.Select(describe));

    private static XElement Suite(LintResult result)
    {
        var cases = result.Messages
            .Select(message => Case("org.eslint." + (message.RuleId ?? "unknown"), Failure(message)))
            .DefaultIfEmpty(Case(result.FilePath, null))
            .ToList();
        return new XElement(
            "testsuite",
            Attribute("package", "org.eslint"),
            Attribute("time", 0),
            Attribute("tests", cases.Count),
            Attribute("errors", result.Messages.Count),
            Attribute("name", result.FilePath),
            cases);

        XElement Case(string name, XElement? failure) => new(
            "testcase",
            Attribute("time", 0),
            Attribute("name", name),
            Attribute("classname", Path.ChangeExtension(result.FilePath, null)),
            failure);
    }

    private static XElement Failure(LintMessage message) => new(
        message.IsFatal ? "error" : "failure",
        Attribute("message", message.Message),
        Clean(Eslint8Formats.Sentence(message)));

    private static XAttribute Attribute(string name, int value) => new(name, value);

    private static XAttribute Attribute(string name, string value) => new(name, Clean(value));

    /// <summary>
    /// XML has no way to write control characters, lone surrogates or the last two of the first plane.
    /// </summary>
    private static string Clean(string text) => string.Concat(PlainText.OneLine(text).EnumerateRunes()
        .Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    private static void Write(XElement root, TextWriter output)
    {
        output.WriteLine("""<?xml version="1.0" encoding="utf-8"?>""");
        output.WriteLine(root.ToString().ReplaceLineEndings(output.NewLine));
    }
}
