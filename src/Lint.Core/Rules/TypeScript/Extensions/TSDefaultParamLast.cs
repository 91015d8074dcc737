using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/default-param-last", RuleType.Suggestion,
    "Requires optional parameters and those with a default to come last.")]
[Example("function page(size = 20, index: number) {}", "function page(index: number, size = 20) {}")]
internal sealed class TSDefaultParamLast : DefaultParamLast;
