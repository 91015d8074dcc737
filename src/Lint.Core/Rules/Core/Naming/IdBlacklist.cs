namespace Lint.Rules.Core;

[Rule("id-blacklist", RuleType.Suggestion, "The older name of id-denylist.")]
[Deprecated("id-denylist")]
[Example("const data = load();", "const orders = load();", Options = "'data'")]
internal sealed class IdBlacklist(RuleOptions options) : IdDenylist(options)
{
    protected override bool IsOurs(RuleContext context, Node node) =>
        node is Identifier && (node.IsImportAttributeKey || node.Parent is MetaProperty || base.IsOurs(context, node));
}
