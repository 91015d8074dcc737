using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-redeclare", RuleType.Suggestion,
    "Reports names that one scope declares twice, apart from overloads.")]
[Option("ignoreDeclarationMerge: true",
    "Allows the declarations that TypeScript merges, such as a class and a namespace.")]
[Example("var size = 1;\nvar size = 2;", "interface Box { width: number }\ninterface Box { height: number }")]
internal sealed class TSNoRedeclare(RuleOptions options) : NoRedeclare(options)
{
    private readonly bool allowMerging = options["ignoreDeclarationMerge"].Bool(true);

    protected override bool Checks(Scope scope) => scope.Block is not StaticBlock && base.Checks(scope);

    protected override IEnumerable<(Origin Origin, TextSpan Span)> Declarations(Variable variable)
    {
        var definitions = variable.Definitions.Where(definition => definition.Node is not TSDeclareFunction).ToList();
        var clashing = allowMerging && definitions.Count > 1 ? Unmerged(definitions) : definitions;
        return InComments(variable).Concat(InCode(clashing));
    }

    // Namespaces merge into one class, function or enum, and interfaces into one class.
    private static List<Definition> Unmerged(List<Definition> definitions)
    {
        var hosts = definitions.FindAll(each => each.Node is not (TSModuleDeclaration or TSInterfaceDeclaration));
        var hasInterface = definitions.Exists(each => each.Node is TSInterfaceDeclaration);
        var takeNamespaces = AreAll<FunctionDeclaration>() || AreAll<TSEnumDeclaration>();
        var merges = AreAll<ClassDeclaration>() || (takeNamespaces && !hasInterface);
        if (!merges)
            return definitions;
        return hosts.Count > 1 ? hosts : [];

        bool AreAll<T>() => hosts.TrueForAll(host => host.Node is T);
    }
}
