namespace Lint.Rules.Core;

/// <summary>Checks for line breaks just inside a pair of brackets.</summary>
internal static class BracketBreaks
{
    /// <summary>Reports the bracket, and adds or removes the line break next to it.</summary>
    public static void Check(
        RuleContext context, Token bracket, Side side, bool wanted, string missingId, string extraId,
        bool mayFix = true)
    {
        var gap = side == Side.After ? Gap.After(bracket) : Gap.Before(bracket);
        var hasBreak = !gap.IsOnOneLine;
        if (hasBreak == wanted)
            return;
        var (place, addBreak) =
            side == Side.After ? ("after", Fix.After(bracket, "\n")) : ("before", Fix.Before(bracket, "\n"));
        var finding = wanted
            ? context.Report(bracket, missingId, $"Add a line break {place} this '{bracket}'.")
            : context.Report(bracket, extraId, $"Remove the line break {place} this '{bracket}'.");
        if (mayFix)
            finding.WithFix(wanted ? addBreak : gap.Replaced(""));
    }
}
