using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/init-declarations", RuleType.Suggestion, "Requires or forbids a value in each variable declaration.")]
[Example("let total: number;\ntotal = 0;", "let total: number = 0;")]
internal sealed class TSInitDeclarations(RuleOptions options) : InitDeclarations(options)
{
    protected override TextSpan SpanOf(VariableDeclarator node, Identifier name) => node.Init is null ? name.NameSpan : node.Span;
}
