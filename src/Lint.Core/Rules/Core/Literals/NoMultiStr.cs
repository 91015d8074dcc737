namespace Lint.Rules.Core;

[Rule("no-multi-str", RuleType.Suggestion, "Reports a string continued on the next line with a backslash.")]
[Example("const text = 'one \\\ntwo';", "const text = 'one ' +\n  'two';")]
internal sealed class NoMultiStr : Rule
{
    public override void Register(RuleContext context) => context.On<StringLiteral>(node =>
    {
        if (node.Chars.ContainsAny(SourceText.LineBreaks) && !node.Parent!.Type.StartsWith("JSX", StringComparison.Ordinal))
            context.Report(node, "multilineString", "Use a template or '+' for a string that spans lines.");
    });
}
