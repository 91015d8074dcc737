namespace Lint.Rules.Core;

[Rule("no-script-url", RuleType.Suggestion, "Reports javascript: URLs, which run as eval does.")]
[Example("link.href = 'javascript:save()';", "link.addEventListener('click', save);")]
internal sealed class NoScriptUrl : Rule
{
    public override void Register(RuleContext context) => context.On([NodeKind.StringLiteral, NodeKind.TemplateLiteral], node =>
    {
        var isTagged = node is TemplateLiteral { Parent: TaggedTemplateExpression };
        if (!isTagged && node.StaticString?.StartsWith("javascript:", StringComparison.OrdinalIgnoreCase) == true)
            context.Report(node, "unexpectedScriptURL", "A javascript: URL runs text as code; use an event handler.");
    });
}
