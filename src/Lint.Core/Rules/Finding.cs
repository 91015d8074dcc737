namespace Lint.Rules;

/// <summary>What a rule reports. An absent <see cref="End"/> means a point and not a range.</summary>
internal sealed class Finding(RuleContext source, LinePosition start, LinePosition? end, string? messageId, string message)
{
    private List<Suggestion>? suggestions;

    public RuleContext Source => source;

    public LinePosition Start => start;

    public LinePosition? End => end;

    public string? MessageId => messageId;

    public string Message => message;

    public TextEdit? Edit { get; private set; }

    public IReadOnlyList<Suggestion> Suggestions => suggestions ?? (IReadOnlyList<Suggestion>)[];

    /// <summary>Null leaves the finding without a fix.</summary>
    public Finding WithFix(TextEdit? edit)
    {
        Edit = edit;
        return this;
    }

    public Finding WithFix(params IEnumerable<TextEdit> edits) => WithFix(Fix.Merge(source.Text, edits));

    /// <summary>Null adds no suggestion.</summary>
    public Finding Suggest(string? id, string description, TextEdit? edit)
    {
        if (edit is { } value)
            (suggestions ??= []).Add(new(id, description, value));
        return this;
    }

    public Finding Suggest(string? id, string description, params IEnumerable<TextEdit> edits) => Suggest(id, description, Fix.Merge(source.Text, edits));
}

internal sealed record Suggestion(string? MessageId, string Description, TextEdit Edit);
