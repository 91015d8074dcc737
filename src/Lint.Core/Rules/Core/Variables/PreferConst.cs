namespace Lint.Rules.Core;

[Rule("prefer-const", RuleType.Suggestion, "Reports let for variables that are assigned only once.",
    Fixable = Fixable.Code)]
[Option("destructuring: \"any\" | \"all\"",
    "Whether to report a pattern when any of its variables could be const, or only when all could.")]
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
            foreach (var write in variable.References.Where(use => use.IsWrite).DistinctBy(use => use.Identifier))
            {
                if (HostOf(write) is not ((VariableDeclarator or AssignmentExpression) and var host))
                    continue;
                if (!groups.TryAdd(host, [place]))
                    groups[host].Add(place);
            }
        }
        var reported = new Dictionary<VariableDeclaration, int>();
        foreach (var group in groups.Values.Where(group => any || !group.Contains(null)))
        {
            var fix = FixFor(group, reported);
            foreach (var place in group.OfType<Identifier>())
                context.Report(place, "useConst", $"'{place.Name}' is assigned only once. Declare it with 'const'.")
                    .WithFix(fix);
        }
    });

    private static Node? HostOf(Reference write) => Patterns.Outermost(write.Identifier).Parent;

    // Of a declaration with several declarators, the finding that completes them has the fix.
    private static TextEdit? FixFor(List<Node?> group, Dictionary<VariableDeclaration, int> reported)
    {
        if (group.Contains(null) || Patterns.Outermost(group[0]!).Parent?.Parent is not VariableDeclaration declaration)
            return null;
        var declarators = declaration.Declarations;

        // ESLint does not count on after a declaration that starts by destructuring a variable.
        var startsAfresh = declarators[0] is { Id: ObjectPattern, Init: Identifier };
        reported[declaration] = group.Count + (startsAfresh ? 0 : reported.GetValueOrDefault(declaration));
        if (declarators.Length > 1 && reported[declaration] != declarators.Sum(PartCount))
            return null;
        var allHaveValues =
            declaration.Parent is ForEachLoop || Array.TrueForAll(declarators, each => each.Init is not null);
        return allHaveValues ? Fix.Replace(declaration.FindToken("let"), "const").Guarding(declaration) : null;
    }

    private static int PartCount(VariableDeclarator declarator) =>
        declarator.Id is Identifier ? 1 : declarator.Id.Items.Length;

    private Node? PlaceToReport(Variable variable)
    {
        var isForOtherScripts = variable is { IsMarkedUsed: true, Scope.Kind: ScopeKind.Global };
        if (isForOtherScripts || variable.References.FirstOrDefault(use => use.IsWrite) is not { } write)
            return null;
        var isReadFirst = variable.References[0] != write;
        if (write.From != variable.Scope || (isReadFirst && ignoreReadBeforeAssign)
            || variable.References.Any(other => other.IsWrite && other.Identifier != write.Identifier))
            return null;
        var canDeclare = HostOf(write) switch
        {
            VariableDeclarator => true,
            AssignmentExpression assignment => IsStatementInList(assignment)
                && !AssignsProperty(assignment.Left)
                && !AssignsOuterVariable(assignment.Left, variable.Scope),
            _ => false,
        };
        return !canDeclare ? null : isReadFirst ? variable.Definition!.Name : write.Identifier;
    }

    private static bool IsStatementInList(Node expression) =>
        expression.Parent is ExpressionStatement { Parent: Program or BlockStatement or StaticBlock or SwitchCase };

    private static bool AssignsProperty(Node? target) => target switch
    {
        ObjectPattern pattern => pattern.Properties.Any(AssignsProperty),
        Property property => AssignsProperty(property.Value),
        RestElement { Parent: ObjectPattern } rest => AssignsProperty(rest.Argument),
        ArrayPattern pattern => pattern.Elements.Any(AssignsProperty),
        AssignmentPattern pattern => AssignsProperty(pattern.Left),
        _ => target is MemberExpression,
    };

    private static bool AssignsOuterVariable(Node target, Scope scope) => target.Items
        .Select(part => part is Property property ? property.Value : part)
        .OfType<Identifier>()
        .Select(name => scope.Find(name.Name))
        .Any(variable => variable is not null && (variable.Scope != scope || variable.Has(DefinitionKind.Parameter)));
}
