using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unused-expressions", RuleType.Suggestion,
    "Reports an expression statement that has no effect.", Recommended = true)]
[Example("dialog.close as unknown;", "dialog?.close();")]
internal sealed class TSNoUnusedExpressions(RuleOptions options) : NoUnusedExpressions(options);
