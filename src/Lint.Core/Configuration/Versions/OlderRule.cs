using Lint.Rules;

namespace Lint.Configuration;

/// <summary>A built-in rule that behaves as in an earlier major version.</summary>
internal sealed class OlderRule(NativeRule current, Difference[] differences) : NativeRule
{
    public override RuleMetadata Metadata => current.Metadata;

    public static NativeRule? Of(NativeRule? rule, Majors majors) =>
        rule is not null && !majors.AreLatest && RuleHistory.Of(rule.Metadata.Id, majors) is [_, ..] differences
            ? new OlderRule(rule, differences)
            : rule;

    public override IReadOnlyList<DataValue> Modernize(IReadOnlyList<DataValue> options) =>
        differences.Aggregate(options, (all, difference) => difference.Options?.Invoke(all) ?? all);

    public override Rule Read(RuleOptions options)
    {
        var rule = current.Read(options);
        foreach (var difference in differences)
            difference.Adjust?.Invoke(rule);
        return Array.Exists(differences, difference => difference.ChangesFindings)
            ? new Revised(rule, differences)
            : rule;
    }

    /// <summary>Takes back a rule's findings at the end of the file, and reports them as they used to be.</summary>
    private sealed class Revised(Rule rule, Difference[] differences) : Rule
    {
        public override bool OptionsNeedTypes => rule.OptionsNeedTypes;

        public override void Register(RuleContext context)
        {
            rule.Register(context);
            context.OnExit<Program>(_ =>
            {
                var findings = context.Runner.Findings.FindAll(IsOwnAndInCode);
                context.Runner.Findings.RemoveAll(IsOwnAndInCode);
                var moved = new HashSet<(TextSpan Place, string Message)>();
                foreach (var finding in findings)
                    Revise(context, finding, moved);
            });

            bool IsOwnAndInCode(Finding finding) => finding.Source == context && finding.Start.Line > 0;
        }

        private void Revise(RuleContext context, Finding finding, HashSet<(TextSpan Place, string Message)> moved)
        {
            var site = Site.Of(finding);
            if (Array.Exists(differences, difference => difference.Spared?.Invoke(site) == true))
                return;
            var place =
                differences.Select(difference => difference.Place?.Invoke(site)).OfType<TextSpan?>().FirstOrDefault();
            if (place is not null && !moved.Add((place.Value, finding.Message)))
                return;
            var id =
                differences.Aggregate(finding.MessageId, (id, difference) => difference.MessageId?.Invoke(id) ?? id);
            var revised = place is null
                ? context.Report(finding.Start, finding.End, id, finding.Message)
                : context.Report(place.Value, id!, finding.Message);
            revised.WithEditsOf(finding);
            if (finding.Edit is { } fix
                && Array.Find(differences, difference => difference.Suggested is not null) is { } mild)
                revised.WithFix([]).Suggest(mild.Suggested, $"Write '{fix.Text}'.", fix);
        }
    }
}
