using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-array-constructor", RuleType.Suggestion, "Reports calls of Array that list the items.",
    Fixable = Fixable.Code, Recommended = true)]
[Example("const sizes = new Array(1, 2, 3);", "const sizes = new Array<number>(1, 2, 3);")]
internal sealed class TSNoArrayConstructor : Rule
{
    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        if (node is { Callee: Identifier { Name: "Array" }, TypeArguments: null, Arguments.Length: not 1 })
            context.Report(node, "useLiteral", NoArrayConstructor.Message)
                .WithFix(Fix.Replace(node, NoArrayConstructor.AsLiteral(node)));
    });
}
