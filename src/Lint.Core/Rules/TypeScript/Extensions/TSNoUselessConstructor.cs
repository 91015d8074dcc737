using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-useless-constructor", RuleType.Problem,
    "Reports a constructor that does only what the default one does.", HasSuggestions = true)]
[Example("class Api { constructor() {} }", "class Api { private constructor() {} }")]
internal sealed class TSNoUselessConstructor : NoUselessConstructor;
