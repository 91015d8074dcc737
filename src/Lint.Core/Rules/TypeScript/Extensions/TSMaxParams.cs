using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/max-params", RuleType.Suggestion,
    "Limits the number of a function's parameters. Its limit is an object, without countThis.")]
[Example("function draw(x: number, y: number, w: number, h: number) {}", "function draw(box: Box) {}")]
internal sealed class TSMaxParams(RuleOptions options) : MaxParams(NoNumber(options[0]), null)
{
    private static Option NoNumber(Option option) => option.IsNumber ? throw option.Invalid("an object") : option;
}
