namespace Lint.Rules.Core;

[Rule("use-isnan", RuleType.Problem, "Reports comparisons with NaN, which equals nothing.",
    HasSuggestions = true, Recommended = true)]
[Option("enforceForSwitchCase: true", "Also reports NaN in switch and case.")]
[Option("enforceForIndexOf: false", "Also reports indexOf(NaN) and lastIndexOf(NaN).")]
[Example("if (price === NaN) reset();", "if (Number.isNaN(price)) reset();")]
internal sealed class UseIsnan(RuleOptions options) : Rule
{
    private readonly bool checkSwitch = options["enforceForSwitchCase"].Bool(true);
    private readonly bool checkIndexOf = options["enforceForIndexOf"].Bool();

    public override void Register(RuleContext context)
    {
        var scopes = context.Scopes;
        foreach (var reference in scopes.ReferencesToGlobal("NaN"))
            Check(context, reference.Identifier);
        foreach (var member in GlobalUses.MembersOf(scopes.ReferencesToGlobal("Number")))
        {
            if (member.StaticName == "NaN")
                Check(context, member.WithChain);
        }
    }

    private void Check(RuleContext context, Node nan)
    {
        if (nan.Parent is SequenceExpression sequence && sequence.Expressions[^1] == nan)
            nan = sequence;
        switch (nan.Parent)
        {
            case BinaryExpression comparison when Operators.IsComparison(comparison.Operator):
                // With NaN on both sides, the left one reports.
                if (comparison.Left == nan || !IsNaN(comparison.Left, context.Scopes))
                    ReportComparison(context, comparison, nan);
                break;
            case SwitchStatement when checkSwitch:
                context.Report(nan.Parent, "switchNaN", "'switch (NaN)' matches no case. Use 'Number.isNaN'.");
                break;
            case SwitchCase when checkSwitch:
                context.Report(nan.Parent, "caseNaN",
                    "'case NaN' never matches. Test with 'Number.isNaN' before the switch.");
                break;
            case CallExpression { Arguments.Length: 1 or 2 } call when checkIndexOf && call.Arguments[0] == nan:
                CheckSearch(context, call, nan);
                break;
        }
    }

    private static void CheckSearch(RuleContext context, CallExpression call, Node nan)
    {
        if (call.Callee.SkipChain is not MemberExpression { StaticName: "indexOf" or "lastIndexOf" } callee)
            return;
        var finder = callee.StaticName == "indexOf" ? "findIndex" : "findLastIndex";
        var finding =
            context.Report(call, "indexOfNaN", $"'{callee.StaticName}' never finds NaN. Use '{finder}(Number.isNaN)'.");
        var rename = Fix.Replace(callee.Property, callee.Computed ? $"\"{finder}\"" : finder);
        if (call.Arguments is [not SequenceExpression])
            finding.Suggest("replaceWithFindIndex", $"Use '{finder}'.", rename, Fix.Replace(nan, "Number.isNaN"));
    }

    private static bool IsNaN(Node node, ScopeManager scopes)
    {
        var value = ((node as SequenceExpression)?.Expressions[^1] ?? node).SkipChain;
        return value is MemberExpression { StaticName: "NaN" } member
            ? scopes.IsGlobal(member.Object, "Number")
            : scopes.IsGlobal(value, "NaN");
    }

    private static void ReportComparison(RuleContext context, BinaryExpression comparison, Node nan)
    {
        var finding = context.Report(comparison, "comparisonWithNaN",
            "Comparing with NaN always gives the same result. Use 'Number.isNaN'.");
        if (!Operators.IsEquality(comparison.Operator) || nan is SequenceExpression)
            return;
        var other = comparison.Left == nan ? comparison.Right : comparison.Left;
        var value = other is SequenceExpression ? $"({other.Text})" : other.Text;
        var negation = comparison.Operator[0] == '!' ? "!" : "";
        finding.Suggest("replaceWithIsNaN", "Use 'Number.isNaN'.", Fix.Replace(comparison,
            $"{negation}Number.isNaN({value})"));
        if (comparison.Operator.Length == 2)
        {
            var fix = Fix.Replace(comparison, $"{negation}Number.isNaN(Number({value}))");
            finding.Suggest("replaceWithCastingAndIsNaN", "Convert to a number and use 'Number.isNaN'.", fix);
        }
    }
}
