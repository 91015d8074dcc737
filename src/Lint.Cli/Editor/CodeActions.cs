namespace Lint.Cli.Editor;

/// <summary>The edits on offer at one place in a document.</summary>
/// <param name="report">On the document as it is now.</param>
/// <param name="fixAll">Gives the text with all fixes, if there are any.</param>
/// <param name="client">Decides the form of an edit.</param>
internal sealed class CodeActions(DocumentReport report, Func<string?> fixAll, EditorClient client)
{
    public const string QuickFix = "quickfix";

    /// <summary>Editors take it for a <c>source.fixAll</c>, and users can name it alone.</summary>
    public const string FixAll = "source.fixAll.lint";

    private readonly Document document = report.Document;

    public List<CodeAction> For(TextRange range, string[]? only)
    {
        var (start, end) = (document.OffsetOf(range.Start), document.OffsetOf(range.End));
        var findings = report.Findings.FindAll(finding => finding.Span.Start <= end && start <= finding.Span.End);
        var actions = new List<CodeAction>();
        if (IsWanted(QuickFix))
        {
            actions.AddRange(findings.SelectMany(Fixes));
            actions.AddRange(Disables(findings));
        }

        // Editors ask at each move of the cursor, and fixing takes several passes.
        var asksForFixAll = only is null ? findings.Exists(HasFix) : IsWanted(FixAll) && report.Findings.Exists(HasFix);
        if (asksForFixAll && fixAll() is { } text)
            actions.Add(new CodeAction("Fix all problems", FixAll, client.Edit(document, document.EditTo(text))));
        return actions;

        bool IsWanted(string kind) => only is null || only.Any(wanted => Covers(wanted, kind));
    }

    private static bool Covers(string general, string kind) =>
        general.Length == 0 || $"{kind}.".StartsWith($"{general}.", StringComparison.Ordinal);

    private static bool HasFix(Finding finding) => finding.Message.Fix is not null;

    private IEnumerable<CodeAction> Fixes(Finding finding)
    {
        var message = finding.Message;
        if (message.Fix is { } fix)
            yield return Offer($"Fix this {message.Code} problem", fix, finding) with { IsPreferred = true };
        foreach (var suggestion in message.Suggestions)
            yield return Offer(suggestion.Description, suggestion.Fix, finding);
    }

    private IEnumerable<CodeAction> Disables(List<Finding> findings)
    {
        if (report.Config is not { LinterOptions.NoInlineConfig: false } config || !report.AllowsDirectives)
            yield break;
        var comments = new DisableComments(document, config, report.IsOnPage);
        var ofRules = findings.Where(finding => finding.Message is { RuleId: not null, ToolCode: null });
        foreach (var finding in ofRules.DistinctBy(finding => finding.Message.RuleId))
        {
            var rule = finding.Message.RuleId!;
            if (comments.ForLine(rule, finding.Span.Start) is { } line)
                yield return Offer($"Disable {rule} for this line", line, finding);
            if (comments.ForFile(rule) is { } file)
                yield return Offer($"Disable {rule} for this file", file, finding);
        }
    }

    private CodeAction Offer(string title, LintFix fix, Finding finding) =>
        new(title, QuickFix, client.Edit(document, document.ToEdit(fix))) { Diagnostics = [finding.Diagnostic] };
}
