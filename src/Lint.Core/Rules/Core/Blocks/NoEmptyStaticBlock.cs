namespace Lint.Rules.Core;

[Rule("no-empty-static-block", RuleType.Suggestion, "Reports an empty static block that has no comment.",
    HasSuggestions = true, Recommended = true)]
[Example("class Store { static {} }", "class Store { static { register(); } }")]
internal sealed class NoEmptyStaticBlock : Rule
{
    public override void Register(RuleContext context) => context.On<StaticBlock>(node =>
    {
        if (node.Body.Length > 0)
            return;
        var braces = node.FirstToken.TokenAfter.Through(node);
        EmptyBraces.Check(context, braces, "This static block is empty. Remove it, or say why in a comment.");
    });
}
