using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-redeclare", RuleType.Suggestion, "Reports names that one scope declares twice, apart from overloads.")]
[Option("ignoreDeclarationMerge: true", "Allows the declarations that TypeScript merges, such as a class and a namespace.")]
[Example("var size = 1;\nvar size = 2;", "interface Box { width: number }\ninterface Box { height: number }")]
internal sealed class TSNoRedeclare(RuleOptions options) : NoRedeclare(options)
{
    private readonly bool allowMerging = options["ignoreDeclarationMerge"].Bool(true);

    protected override bool Checks(Scope scope) => scope.Block is not StaticBlock && base.Checks(scope);

    protected override IEnumerable<(Origin Origin, TextSpan Span)> Declarations(Variable variable)
    {
        var definitions = variable.Definitions.Where(definition => definition.Node is not TSDeclareFunction).ToList();
        return InComments(variable).Concat(InCode(allowMerging && definitions.Count > 1 ? Unmerged(definitions) : definitions));
    }

    // Namespaces merge into one class, function or enum, and interfaces into one class.
    private static List<Definition> Unmerged(List<Definition> definitions)
    {
        var hosts = definitions.FindAll(definition => definition.Node is not (TSModuleDeclaration or TSInterfaceDeclaration));
        var hasInterface = definitions.Exists(definition => definition.Node is TSInterfaceDeclaration);
        var merges = hosts.TrueForAll(host => host.Node is ClassDeclaration)
            || (!hasInterface && (hosts.TrueForAll(host => host.Node is FunctionDeclaration) || hosts.TrueForAll(host => host.Node is TSEnumDeclaration)));
        return !merges ? definitions : hosts.Count > 1 ? hosts : [];
    }
}
