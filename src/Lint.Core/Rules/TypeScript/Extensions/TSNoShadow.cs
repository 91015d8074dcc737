using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-shadow", RuleType.Suggestion,
    "Reports declarations that hide a variable or type of an outer scope. "
    + "Its default for hoist is \"functions-and-types\".")]
[Example("type Id = string;\nfunction load<Id>(id: Id) {}", "type Id = string;\nfunction load<Key>(id: Key) {}")]
internal sealed class TSNoShadow(RuleOptions options) : NoShadow(options, "functions-and-types")
{
    protected override string MessageIdFor(Variable outer) =>
        outer.Has(DefinitionKind.TSEnumName) ? "noEnumShadow" : "noShadow";

    protected override bool IsSignatureParameter(Variable variable, Variable outer) =>
        outer.IsValue && variable.Definitions.All(definition => definition.Node is ISignature and not Function);

    protected override bool IsStaticTypeParameter(Definition definition, Definition hidden) =>
        definition.Node is TSTypeParameter { Parent.Parent.Parent: MethodDefinition { Static: true } }
        && hidden.Node is TSTypeParameter { Parent.Parent: Class };

    protected override Node? CallAround(Node callback) => callback.Enclosing<CallExpression>();
}
