namespace Lint.Rules.Core;

/// <summary>Checks for line breaks just inside a pair of brackets.</summary>
internal static class BracketBreaks
{
    /// <summary>Reports the bracket, and adds or removes the line break next to it.</summary>
    public static void Check(RuleContext context, Token bracket, Side side, bool wanted, string missingId, string extraId, bool mayFix = true)
    {
        var gap = side == Side.After ? Gap.After(bracket) : Gap.Before(bracket);
        if (gap.IsOnOneLine != wanted)
            return;
        var edit = !wanted ? gap.Replaced("") : side == Side.After ? Fix.After(bracket, "\n") : Fix.Before(bracket, "\n");
        context.Report(bracket, wanted ? missingId : extraId, $"{(wanted ? "Add a" : "Remove the")} line break {(side == Side.After ? "after" : "before")} this '{bracket}'.")
            .WithFix(mayFix ? edit : null);
    }
}
