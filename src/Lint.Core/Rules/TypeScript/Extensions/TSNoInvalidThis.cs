using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-invalid-this", RuleType.Suggestion,
    "Reports this in strict code that is not a method or a constructor, where it is undefined.")]
[Example("function title() {\n  return this.name;\n}", "function title(this: Page) {\n  return this.name;\n}")]
internal sealed class TSNoInvalidThis(RuleOptions options) : NoInvalidThis(options)
{
    protected override bool IsExempt(ThisExpression node) => node.Ancestors.FirstOrDefault(BindsThis) is ClassField;

    private static bool BindsThis(Node node) => node is FunctionDeclaration or FunctionExpression or ClassField;
}
