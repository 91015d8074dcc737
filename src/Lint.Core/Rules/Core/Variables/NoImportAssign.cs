namespace Lint.Rules.Core;

[Rule("no-import-assign", RuleType.Problem, "Reports assignments to imports, which throw.", Recommended = true)]
[Example("import { limit } from './config.js';\nlimit = 5;",
    "import { defaults } from './config.js';\ndefaults.limit = 5;")]
internal sealed class NoImportAssign : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Definition?.Node is ImportBinding specifier)
                Check(context, variable, specifier is ImportNamespaceSpecifier);
        }
    }

    private static void Check(RuleContext context, Variable variable, bool isNamespace)
    {
        Node? previous = null;
        foreach (var reference in variable.References)
        {
            var identifier = reference.Identifier;
            if (identifier == previous)
                continue;
            previous = identifier;
            if (reference.IsWrite)
                context.Report(WriteAround(identifier), "readonly",
                    $"The import '{variable.Name}' is read-only. Copy it into a variable to change it.");
            else if (isNamespace && WritesMember(identifier, context.Scopes))
                context.Report(WriteAround(identifier), "readonlyMember",
                    $"The members of the module '{variable.Name}' are read-only. Copy the value to change it.");
        }
    }

    private static bool WritesMember(Node identifier, ScopeManager scopes)
    {
        if (identifier.Parent is MemberExpression member && member.Object == identifier)
        {
            var isDeleted = member.WithChain.Parent is UnaryExpression { Operator: "delete" };
            return isDeleted || member.Parent is UpdateExpression || Patterns.IsAssignedTo(member);
        }
        return identifier.Parent is CallExpression call
            && call.Arguments.FirstOrDefault() == identifier
            && ChangesFirstArgument(call.Callee.SkipChain, scopes);
    }

    private static bool ChangesFirstArgument(Node callee, ScopeManager scopes)
    {
        if (callee is not MemberExpression { Object.SkipChain: Identifier owner })
            return false;
        var changes = (owner.Name, callee.StaticName)
            is ("Object", "assign" or "defineProperty" or "defineProperties" or "freeze" or "setPrototypeOf")
            or ("Reflect", "defineProperty" or "deleteProperty" or "set" or "setPrototypeOf");
        return changes && scopes.VariableOf(owner)?.Scope.Kind == ScopeKind.Global;
    }

    private static Node WriteAround(Node identifier) => identifier.Ancestors.FirstOrDefault(IsWrite) ?? identifier;

    private static bool IsWrite(Node node) =>
        node is AssignmentExpression or UpdateExpression or UnaryExpression or CallExpression or ForEachLoop;
}
