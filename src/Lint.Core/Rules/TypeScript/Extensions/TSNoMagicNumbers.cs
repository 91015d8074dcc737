using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-magic-numbers", RuleType.Suggestion, "Reports numbers that have no name, in types too.")]
[Example("setTimeout(retry, 3000);", "const retryDelay = 3000; setTimeout(retry, retryDelay);")]
internal sealed class TSNoMagicNumbers(RuleOptions options) : NoMagicNumbers(options)
{
    protected override bool ReportsWithoutPlus(Node signed) =>
        signed.Parent is TSEnumMember or TSLiteralType or PropertyDefinition { Readonly: true };
}
