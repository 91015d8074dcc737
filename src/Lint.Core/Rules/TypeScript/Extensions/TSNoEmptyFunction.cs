using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-empty-function", RuleType.Suggestion,
    "Reports an empty function. Two kinds are spelt private-constructors and protected-constructors here.",
    HasSuggestions = true)]
[Example("function ignore(): void {}", "class Api { constructor(private url: string) {} }")]
internal sealed class TSNoEmptyFunction(RuleOptions options) : NoEmptyFunction(options, "-constructors");
