using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-use-before-define", RuleType.Problem,
    "Reports names that are used before their declaration.")]
[Example("const mode = Mode.Fast;\nenum Mode { Fast }", "enum Mode { Fast }\nconst mode = Mode.Fast;")]
internal sealed class TSNoUseBeforeDefine(RuleOptions options) : NoUseBeforeDefine(options)
{
    protected override string MessageId => "noUseBeforeDefine";

    protected override bool IsTooEarly(Reference reference)
    {
        var use = reference.Identifier;
        var isCheckedExport = !AllowNamedExports && use.Parent is ExportSpecifier;
        if (reference.Resolved is not { Definition: { Name: Identifier } definition } variable)
            return isCheckedExport && reference.Resolved is null;
        var isOwnValue = reference.IsValueReference && variable.Scope == reference.From;
        var isEarly = use.End < definition.Name.End || (isOwnValue && definition.IsInitializedAt(use.End));
        if (!isEarly)
            return false;
        if (isCheckedExport)
            return true;
        var isIgnoredType = IgnoreTypeReferences && (reference.IsTypeReference || reference.IsInTypeQuery);
        if (isIgnoredType || reference.From.Kind == ScopeKind.FunctionType)
            return false;
        var isSameFunction = variable.Scope.VariableScope == reference.From.VariableScope;
        return definition.Kind switch
        {
            DefinitionKind.FunctionName => Functions,
            DefinitionKind.ClassName => Classes || isSameFunction,
            DefinitionKind.Variable => Variables || isSameFunction,
            DefinitionKind.TSEnumName => Enums || isSameFunction,
            DefinitionKind.Type => Typedefs,
            _ => true,
        };
    }
}
