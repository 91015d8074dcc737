using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-destructuring", RuleType.Suggestion,
    "Requires destructuring to copy a property or an item. An index counts as a key where the value is not iterable.",
    Fixable = Fixable.Code, NeedsTypes = true)]
[Option("enforceForDeclarationWithTypeAnnotation: false", "In the second object: also where a variable has a type.")]
[Example("const box = { width: 1 };\nconst width = box.width;", "const box = { width: 1 };\nconst { width } = box;")]
internal sealed class TSPreferDestructuring(RuleOptions options) : PreferDestructuring(options)
{
    private readonly bool checksAnnotated = options[1]["enforceForDeclarationWithTypeAnnotation"].Bool();
    private readonly bool declarationsLeftOpen = IsLeftOpen(options[0], "VariableDeclarator");
    private readonly bool assignmentsLeftOpen = IsLeftOpen(options[0], "AssignmentExpression");

    // Unlike the core rule's checks, this one is on where the options for a kind of node do not mention objects.
    protected override bool ChecksIndexesAsKeys(Node node, bool checksObjects) =>
        checksObjects || (node is VariableDeclarator ? declarationsLeftOpen : assignmentsLeftOpen);

    protected override bool Applies(Node target) => checksAnnotated || CanFix(target);

    protected override bool CanFix(Node target) => target is not Pattern { TypeAnnotation: not null };

    protected override bool IsIterable(RuleContext context, Node value) => context.Types.Of(value).UnionParts
        .All(part => part.IsAny || part.WellKnownProperty("iterator") is not null);

    private static bool IsLeftOpen(Option kinds, string nodeType) =>
        !kinds["array"].IsSet && !kinds["object"].IsSet && !kinds[nodeType]["object"].IsSet;
}
