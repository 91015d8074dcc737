namespace Lint.Rules.Core;

[Rule("no-empty", RuleType.Suggestion, "Reports an empty block or switch that has no comment.", HasSuggestions = true,
    Recommended = true)]
[Option("allowEmptyCatch: false", "Allows an empty catch block.")]
[Example("try { save(); } catch {}", "try { save(); } catch { /* retried later */ }")]
internal sealed class NoEmpty(RuleOptions options) : Rule
{
    private readonly bool allowsCatch = options["allowEmptyCatch"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<BlockStatement>(node =>
        {
            if (node is { Body: [], Parent: not Function } && !(allowsCatch && node.Parent is CatchClause))
                EmptyBraces.Check(context, node.Span, "This block is empty. Remove it, or say why in a comment.");
        });
        context.On<SwitchStatement>(node =>
        {
            if (node.Cases.Length == 0)
            {
                var braces = node.Discriminant.FindAfter("{").Through(node);
                EmptyBraces.Check(context, braces, "This switch is empty. Remove it, or say why in a comment.");
            }
        });
    }
}
