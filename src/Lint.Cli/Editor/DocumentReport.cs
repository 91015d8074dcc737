using Lint.Configuration;

namespace Lint.Cli.Editor;

/// <summary>A diagnostic in a document, with the message that has its fixes.</summary>
internal sealed record Finding(LintMessage Message, TextSpan Span, Diagnostic Diagnostic);

/// <summary>What linting one version of a document came to, in the protocol's words.</summary>
internal sealed class DocumentReport(Document document)
{
    private static readonly DiagnosticTag[] Unnecessary = [DiagnosticTag.Unnecessary];

    public Document Document => document;

    public List<Finding> Findings { get; } = [];

    /// <summary>The problems of other files that linting this one has met, such as a broken config.</summary>
    public List<(string Path, Diagnostic Diagnostic)> Elsewhere { get; } = [];

    /// <summary>Null unless the file was linted.</summary>
    public ResolvedConfig? Config { get; private set; }

    /// <summary>It was linted with the project's pages, so its markup may hold directives.</summary>
    public bool IsOnPage { get; private set; }

    /// <summary>An edit to another buffer may change the findings, or whether there are any.</summary>
    public bool DependsOnOthers => IsOnPage || Config?.Rules.Any(rule => rule.NeedsTypes) == true;

    /// <summary>It rests on the page globals from before the last edits, and is to be made again.</summary>
    public bool IsDraft { get; set; }

    public bool AllowsDirectives { get; init; }

    public List<TrackedHost> Reads { get; } = [];

    public List<Diagnostic> Diagnostics => Findings.ConvertAll(finding => finding.Diagnostic);

    /// <param name="outcome">Of a request for the document.</param>
    /// <param name="projectFile">Gets the problems that are no file's, if there is one.</param>
    /// <param name="staleAdvice">Null if stale suppressions are accepted.</param>
    public void Add(LintOutcome outcome, string? projectFile, string? staleAdvice)
    {
        IsOnPage = outcome.Selected.Exists(file => file.Page is not null);
        outcome.Results.ForEach(Add);
        foreach (var (message, path) in outcome.Problems)
            Add(path ?? projectFile, message);
        foreach (var stale in staleAdvice is null ? [] : outcome.Stale)
            Add(stale.ToError(staleAdvice!), LintSeverity.Error);
    }

    public void Add(LintException problem, LintSeverity severity)
    {
        var message = LintMessage.ForFile(problem.Code, severity, problem.Message);
        Add(problem.FilePath, message with { Line = problem.Line, Column = problem.Column });
    }

    /// <summary>A file without findings would look clean, so it is told as well as the file at fault.</summary>
    public void AddFailure(LintException failure)
    {
        Add(failure, LintSeverity.Error);
        if (failure.FilePath is not { } path || IsHere(path))
            return;
        var text = $"This file is not linted until {path} is corrected: {failure.Message}";
        Add(document.Path, LintMessage.ForFile(failure.Code, LintSeverity.Warning, text));
    }

    private static DiagnosticSeverity SeverityOf(LintMessage message) => message.Severity switch
    {
        _ when message.Suppressions.Count > 0 => DiagnosticSeverity.Hint,
        LintSeverity.Error => DiagnosticSeverity.Error,
        LintSeverity.Warning => DiagnosticSeverity.Warning,
        _ => DiagnosticSeverity.Hint,
    };

    // By the last part of the id, so that plugins' versions of these rules count too.
    private static bool IsAboutUnusedCode(LintMessage message) => message.Code[(message.Code.LastIndexOf('/') + 1)..]
        is "no-unused-vars" or "no-unused-imports" or "no-unused-labels" or "no-unused-private-class-members"
        or "no-unreachable" or "no-useless-assignment" or DiagnosticCodes.UnusedDirective;

    private bool IsHere(string path) => PathStyle.Current.Comparer.Equals(path, document.Path);

    private void Add(LintResult result)
    {
        Config = result.Config;
        var accepted = result.SuppressedMessages
            .Where(message => message.Suppressions.All(suppression => suppression.Kind == SuppressionKind.File));
        var links = new Dictionary<string, string?>();
        foreach (var message in LintMessage.Sorted([.. result.Messages, .. accepted, .. result.Hints]))
        {
            if (!links.TryGetValue(message.Code, out var link))
                links[message.Code] = link = WebLinks.OrNull(result.FindRule(message.RuleId)?.HelpUrl);
            AddHere(message, link);
        }
    }

    private void Add(string? path, LintMessage message)
    {
        if (path is null || IsHere(path))
        {
            AddHere(message, link: null);
            return;
        }
        var start = new Position(Math.Max(message.Line - 1, 0), Math.Max(message.Column - 1, 0));
        Elsewhere.Add((path, new Diagnostic(new(start, start), SeverityOf(message), message.Code, message.Message)));
    }

    private void AddHere(LintMessage message, string? link)
    {
        var span = document.SpanOf(message);
        var text = message.Suppressions.Count > 0 ? $"(suppressed) {message.Message}" : message.Message;
        var diagnostic = new Diagnostic(document.RangeOf(span), SeverityOf(message), message.Code, text)
        {
            CodeDescription = link is null ? null : new CodeDescription(link),
            Tags = IsAboutUnusedCode(message) ? Unnecessary : null,
        };
        Findings.Add(new Finding(message, span, diagnostic));
    }
}
