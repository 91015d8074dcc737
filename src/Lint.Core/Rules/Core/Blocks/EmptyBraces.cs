namespace Lint.Rules.Core;

/// <summary>Reports a pair of braces with nothing between them, not even a comment.</summary>
internal static class EmptyBraces
{
    public static void Check(RuleContext context, TextSpan braces, string message, bool suggests = true)
    {
        if (!context.Tree.HasComments(braces.Start, braces.End))
            context.Report(braces, "unexpected", message)
                .Suggest("suggestComment", "Add a comment.",
                    suggests ? Fix.Replace(braces.Start + 1, braces.End - 1, " /* empty */ ") : null);
    }
}
