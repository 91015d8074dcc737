namespace Lint.Rules.Core;

[Rule("prefer-const", RuleType.Suggestion, "Reports let for variables that are assigned only once.", Fixable = Fixable.Code)]
[Option("destructuring: \"any\" | \"all\"", "Whether to report a pattern when any of its variables could be const, or only when all could.")]
[Option("ignoreReadBeforeAssign: false", "Ignores variables that are read before their one assignment.")]
[Example("let limit = 10;", "const limit = 10;")]
internal sealed class PreferConst(RuleOptions options) : Rule
{
    private readonly bool any = options["destructuring"].OneOf("any", "all") == "any";
    private readonly bool ignoreReadBeforeAssign = options["ignoreReadBeforeAssign"].Bool();

    public override void Register(RuleContext context) => context.OnExit<Program>(_ =>
    {
        // For each declarator or assignment, the variables that it writes: where to report each, or null if it must stay.
        var groups = new Dictionary<Node, List<Node?>>();
        foreach (var variable in context.Scopes.Variables)
        {
            if (variable.Definition?.Parent is not VariableDeclaration { Kind: "let", Parent: not ForStatement })
                continue;
            var place = PlaceToReport(variable);
            foreach (var write in variable.References.Where(reference => reference.IsWrite).DistinctBy(reference => reference.Identifier))
            {
                if (HostOf(write) is (VariableDeclarator or AssignmentExpression) and var host && !groups.TryAdd(host, [place]))
                    groups[host].Add(place);
            }
        }
        var reported = new Dictionary<VariableDeclaration, int>();
        foreach (var group in groups.Values.Where(group => any || !group.Contains(null)))
        {
            var fix = FixFor(group, reported);
            foreach (var place in group.OfType<Identifier>())
                context.Report(place, "useConst", $"'{place.Name}' is assigned only once. Declare it with 'const'.").WithFix(fix);
        }
    });

    private static Node? HostOf(Reference write) => Patterns.Outermost(write.Identifier).Parent;

    // Of a declaration with several declarators, the finding that completes them has the fix.
    private static TextEdit? FixFor(List<Node?> group, Dictionary<VariableDeclaration, int> reported)
    {
        if (group.Contains(null) || Patterns.Outermost(group[0]!).Parent?.Parent is not VariableDeclaration declaration)
            return null;
        var declarators = declaration.Declarations;
        var count = reported[declaration] = group.Count + (declarators[0] is { Id: ObjectPattern, Init: Identifier } ? 0 : reported.GetValueOrDefault(declaration));
        if (declarators.Length > 1 && count != declarators.Sum(item => (item.Id as ObjectPattern)?.Properties.Length ?? (item.Id as ArrayPattern)?.Elements.Length ?? 1))
            return null;
        return declaration.Parent is ForEachLoop || Array.TrueForAll(declarators, declarator => declarator.Init is not null)
            ? Fix.Replace(declaration.FindToken("let"), "const").Guarding(declaration)
            : null;
    }

    private Node? PlaceToReport(Variable variable)
    {
        if (variable is { IsMarkedUsed: true, Scope.Kind: ScopeKind.Global } || variable.References.FirstOrDefault(reference => reference.IsWrite) is not { } write)
            return null;
        var isReadFirst = variable.References[0] != write;
        if (write.From != variable.Scope || (isReadFirst && ignoreReadBeforeAssign)
            || variable.References.Any(other => other.IsWrite && other.Identifier != write.Identifier))
            return null;
        var canDeclare = HostOf(write) switch
        {
            VariableDeclarator => true,
            AssignmentExpression { Parent: ExpressionStatement { Parent: Program or BlockStatement or StaticBlock or SwitchCase } } assignment =>
                !AssignsProperty(assignment.Left) && !AssignsOuterVariable(assignment.Left, variable.Scope),
            _ => false,
        };
        return !canDeclare ? null : isReadFirst ? variable.Definition!.Name : write.Identifier;
    }

    private static bool AssignsProperty(Node? target) => target switch
    {
        ObjectPattern pattern => pattern.Properties.Any(part => AssignsProperty((part as Property)?.Value ?? (part as RestElement)?.Argument)),
        ArrayPattern pattern => pattern.Elements.Any(AssignsProperty),
        AssignmentPattern pattern => AssignsProperty(pattern.Left),
        _ => target is MemberExpression,
    };

    private static bool AssignsOuterVariable(Node target, Scope scope) =>
        ((target as ObjectPattern)?.Properties.Select(part => (part as Property)?.Value) ?? (target as ArrayPattern)?.Elements ?? [])
            .Any(part => part is Identifier name && scope.Find(name.Name) is { } variable && (variable.Scope != scope || variable.Has(DefinitionKind.Parameter)));
}
