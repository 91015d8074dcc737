namespace Lint.Analysis;

/// <summary>
/// A file's <c>eslint-disable</c> and <c>eslint-enable</c> comments: what they silence, and which of them do nothing.
/// </summary>
internal sealed class DisableDirectives(SourceText text)
{
    private readonly List<Entry> entries = [];
    private readonly List<Entry> blockEntries = [];
    private readonly Dictionary<int, List<Entry>> lineEntries = [];

    /// <summary>Takes the comments in source order.</summary>
    public void Add(Directive directive, Func<string, bool> ruleExists, List<LintMessage> problems)
    {
        var start = text.PositionOf(directive.Comment.Start);
        var endLine = text.LineOf(directive.Comment.End);
        if (directive.Kind == DirectiveKind.DisableLine && endLine != start.Line)
        {
            problems.Add(directive.Problem(text,
                "An eslint-disable-line comment applies to its own line, so write it on one line."));
            return;
        }

        var target = blockEntries;
        if (directive.Kind is DirectiveKind.DisableLine or DirectiveKind.DisableNextLine)
        {
            var line = directive.Kind == DirectiveKind.DisableLine ? endLine : endLine + 1;
            target = lineEntries.GetValueOrDefault(line) ?? (lineEntries[line] = []);
        }

        var names = directive.Names();
        if (names.Count == 0)
            Add(null);
        foreach (var name in names)
        {
            if (ruleExists(name.Name))
                Add(name.Name);
            else
                problems.Add(directive.UnknownRule(text, name.Name));
        }

        void Add(string? ruleId)
        {
            var entry = new Entry(directive, ruleId, start);
            entries.Add(entry);
            target.Add(entry);
        }
    }

    /// <summary>Returns the message with the comments that silence it, if any do.</summary>
    public LintMessage Apply(LintMessage message)
    {
        var active = new List<Entry>();
        foreach (var entry in blockEntries)
        {
            if (entry.Position.Line > message.Line || entry.Position.Line == message.Line && entry.Position.Column >= message.Column)
                break;
            if (!entry.Covers(message))
                continue;
            if (entry.Directive.Kind == DirectiveKind.Enable)
                active.Clear();
            else
                active.Add(entry);
        }

        // Only the nearest comment is needed; a line comment inside a disabled block is not.
        var needed = active.LastOrDefault();

        // A plugin that reports such a comment itself escapes it by pointing before the line's first column.
        if (message.Column > 0 && lineEntries.TryGetValue(message.Line, out var onLine))
            active.AddRange(onLine.Where(entry => entry.Covers(message)));
        if (active.Count == 0)
            return message;
        (needed ?? active[^1]).IsUsed = true;
        var reasons = active.ConvertAll(entry => new LintSuppression(SuppressionKind.Directive, entry.Directive.Justification));
        return message with { Suppressions = reasons };
    }

    /// <summary>
    /// Call after <see cref="Apply"/> has seen every message. A comment for a rule that did not run gets the benefit of
    /// the doubt.
    /// </summary>
    public IEnumerable<LintMessage> ReportUnused(LintSeverity severity, IReadOnlySet<string> rulesNotRun)
    {
        MarkUsedEnables();
        bool HasRun(string? ruleId) => ruleId is null ? rulesNotRun.Count == 0 : !rulesNotRun.Contains(ruleId);
        var unused = entries.Where(entry => !entry.IsUsed && HasRun(entry.RuleId));
        foreach (var comment in unused.GroupBy(entry => entry.Directive))
        {
            var names = comment.Key.Names();
            if (comment.Count() >= names.Count)
            {
                var span = comment.Key.Comment;
                yield return Unused(comment.First(), names.ConvertAll(name => name.Name), new LintFix(span.Start, span.End, " "), severity);
                continue;
            }
            foreach (var entry in comment)
                yield return Unused(entry, [entry.RuleId!], RemoveName(names, names.FindIndex(name => name.Name == entry.RuleId)), severity);
        }
    }

    private static LintFix RemoveName(List<ListedName> names, int index) => index == 0
        ? new(names[0].Span.Start, names[1].Span.Start, "")
        : new(names[index - 1].Span.End, names[index].Span.End, "");

    private static LintMessage Unused(Entry entry, List<string> ruleIds, LintFix fix, LintSeverity severity)
    {
        var rules = string.Join(" or ", ruleIds.Select(id => $"'{id}'"));
        var message = (entry.Directive.Kind, ruleIds.Count) switch
        {
            (DirectiveKind.Enable, 0) => "This eslint-enable comment is unused: nothing is disabled here. Remove it.",
            (DirectiveKind.Enable, _) =>
                $"This eslint-enable comment is unused for {rules}, which no comment disables here. Remove it.",
            (_, 0) => $"This {entry.Directive.Label} comment is unused: it silences nothing. Remove it.",
            _ => $"This {entry.Directive.Label} comment is unused for {rules}: there is nothing to silence. Remove it.",
        };
        return LintMessage.ForFile(DiagnosticCodes.UnusedDirective, severity, message).At(entry.Position) with { Fix = fix };
    }

    // An enable comment is used if it is the first to end what some disable comment began.
    private void MarkUsedEnables()
    {
        const string AllRules = "";
        var nextEnable = new Dictionary<string, Entry>();
        for (var i = blockEntries.Count - 1; i >= 0; i--)
        {
            var entry = blockEntries[i];
            if (entry.Directive.Kind == DirectiveKind.Enable)
            {
                if (entry.RuleId is null)
                    nextEnable.Clear();
                nextEnable[entry.RuleId ?? AllRules] = entry;
            }
            else if (entry.RuleId is null)
            {
                foreach (var enable in nextEnable.Values)
                    enable.IsUsed = true;
            }
            else
            {
                (nextEnable.GetValueOrDefault(entry.RuleId) ?? nextEnable.GetValueOrDefault(AllRules))?.IsUsed = true;
            }
        }
    }

    /// <summary>One rule of one comment; a null rule stands for all.</summary>
    private sealed record Entry(Directive Directive, string? RuleId, LinePosition Position)
    {
        public bool IsUsed { get; set; }

        public bool Covers(LintMessage message) => RuleId is null || RuleId == message.RuleId;
    }
}
