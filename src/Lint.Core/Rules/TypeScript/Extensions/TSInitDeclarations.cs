using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/init-declarations", RuleType.Suggestion,
    "Requires or forbids a value in each variable declaration. It reports nothing until the mode is given.")]
[Example("let total: number;\ntotal = 0;", "let total: number = 0;", Options = "'always'")]
internal sealed class TSInitDeclarations(RuleOptions options) : InitDeclarations(options)
{
    // Unlike the core rule, this one has no default mode.
    private readonly bool hasMode = options.Count > 0;

    public override void Register(RuleContext context)
    {
        if (hasMode)
            base.Register(context);
    }

    protected override TextSpan SpanOf(VariableDeclarator node, Identifier name) =>
        node.Init is null ? name.NameSpan : node.Span;
}
