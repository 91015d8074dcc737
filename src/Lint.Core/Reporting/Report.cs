using System.Globalization;

namespace Lint.Reporting;

/// <summary>What a formatter is given.</summary>
internal sealed record Report(IReadOnlyList<LintResult> Results, string WorkingDirectory)
{
    public bool Color { get; init; }

    /// <summary>For the formats that need the caller's environment.</summary>
    public required TrackedHost Host { get; init; }

    /// <summary>The limit on warnings, or -1 for none.</summary>
    public int MaxWarnings { get; init; } = -1;

    /// <summary>Counted before <c>--quiet</c> drops them.</summary>
    public int FoundWarnings { get; init; }

    public bool HasTooManyWarnings => MaxWarnings >= 0 && FoundWarnings > MaxWarnings;

    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>
    /// Warnings about the whole run: the rules that were on but could not run, and what plugins could not have.
    /// </summary>
    public static List<LintMessage> RunWarnings(IReadOnlyList<LintResult> results)
    {
        var warnings = new List<LintMessage>();
        if (SkippedRulesNotice.Describe(results) is { } skipped)
            warnings.Add(LintMessage.ForFile(DiagnosticCodes.TypedRulesSkipped, LintSeverity.Warning, skipped));
        foreach (var notice in results.Count > 0 ? results[0].Notices : [])
            warnings.Add(LintMessage.ForFile(DiagnosticCodes.PluginLimited, LintSeverity.Warning, notice));
        return warnings;
    }

    public string RelativePath(LintResult result) =>
        Path.IsPathRooted(result.FilePath) ? Path.GetRelativePath(WorkingDirectory, result.FilePath).Replace('\\', '/') : result.FilePath;
}

/// <summary>A built-in report format.</summary>
internal sealed record Formatter(Action<Report, TextWriter> Write, bool NeedsSource = false, bool NeedsStats = false)
{
    public const string Names =
        "stylish, json, json-with-metadata, html, html-rule-performance, sarif, msbuild, github, "
        + Eslint8Formats.Names;

    public static Formatter? Find(string name) => name switch
    {
        "stylish" => new(StylishFormatter.Write),
        "json" => new(JsonFormatter.Write, NeedsSource: true),
        "json-with-metadata" => new(JsonFormatter.WriteWithMetadata, NeedsSource: true),
        "html" => new(HtmlFormatter.Write, NeedsSource: true),
        "html-rule-performance" => new(PerformanceFormatter.Write, NeedsStats: true),
        "sarif" => new(SarifFormatter.Write),
        "msbuild" => new(LineFormatters.WriteMSBuild),
        "github" => new(LineFormatters.WriteGitHub),
        _ => null,
    };
}
