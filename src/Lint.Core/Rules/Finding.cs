namespace Lint.Rules;

/// <summary>What a rule reports. An absent <see cref="End"/> means a point and not a range.</summary>
internal sealed class Finding(
    RuleContext source, LinePosition start, LinePosition? end, string? messageId, string message)
{
    private List<Suggestion>? suggestions;

    public RuleContext Source => source;

    public LinePosition Start => start;

    public LinePosition? End => end;

    public string? MessageId => messageId;

    public string Message => message;

    public TextEdit? Edit { get; private set; }

    /// <summary>Set by the few rules whose wrappers look inside a report.</summary>
    public ReportDetails? Details { get; set; }

    public IReadOnlyList<Suggestion> Suggestions => suggestions ?? (IReadOnlyList<Suggestion>)[];

    /// <summary>Null leaves the finding without a fix.</summary>
    public Finding WithFix(TextEdit? edit) => WithFix(edit is { } only ? [only] : []);

    public Finding WithFix(params IEnumerable<TextEdit> edits)
    {
        Edit = EditGuard.Merge(source.Tree, edits);
        return this;
    }

    public void WithEditsOf(Finding other) => (Edit, suggestions) = (other.Edit, other.suggestions);

    /// <summary>Null adds no suggestion.</summary>
    public Finding Suggest(string? id, string description, TextEdit? edit) =>
        Suggest(id, description, edit is { } only ? [only] : []);

    public Finding Suggest(string? id, string description, params IEnumerable<TextEdit> edits)
    {
        if (EditGuard.Merge(source.Tree, edits) is { } edit)
            (suggestions ??= []).Add(new(id, description, edit));
        return this;
    }
}

internal sealed record Suggestion(string? MessageId, string Description, TextEdit Edit);

/// <summary>The <c>data.operator</c> of a report, and the pieces of its one fix or suggestion.</summary>
internal sealed record ReportDetails(string Operator, IReadOnlyList<TextEdit> Edits);
