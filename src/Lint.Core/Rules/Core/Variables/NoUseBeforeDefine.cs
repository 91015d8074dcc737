namespace Lint.Rules.Core;

[Rule("no-use-before-define", RuleType.Problem, "Reports names that are used before their declaration.")]
[Option("\"nofunc\"", "Short for functions: false.")]
[Option("functions: true", "Checks function declarations.")]
[Option("classes: true", "Checks uses of a class inside functions too.")]
[Option("variables: true", "Checks uses of a variable inside functions too.")]
[Option("enums: true", "Checks enums.")]
[Option("typedefs: true", "Checks type aliases and interfaces.")]
[Option("ignoreTypeReferences: true", "Ignores uses in types.")]
[Option("allowNamedExports: false", "Ignores the names in export { }.")]
[Example("show(title);\nconst title = 'Home';", "const title = 'Home';\nshow(title);")]
internal class NoUseBeforeDefine(RuleOptions options) : Rule
{
    protected bool Functions { get; } = !options[0].Is("nofunc") && options["functions"].Bool(true);

    protected bool Classes { get; } = options[0].Maybe("classes").Bool(true);

    protected bool Variables { get; } = options[0].Maybe("variables").Bool(true);

    protected bool Enums { get; } = options[0].Maybe("enums").Bool(true);

    protected bool Typedefs { get; } = options[0].Maybe("typedefs").Bool(true);

    protected bool IgnoreTypeReferences { get; } = options[0].Maybe("ignoreTypeReferences").Bool(true);

    protected bool AllowNamedExports { get; } = options[0].Maybe("allowNamedExports").Bool();

    protected virtual string MessageId => "usedBeforeDefined";

    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.References)
        {
            if (!reference.IsInit && IsTooEarly(reference) && !IsInOwnDecorator(reference))
                context.Report(reference.Identifier, MessageId,
                    $"'{reference.Name}' is used before it is defined. Move its declaration up.");
        }
    }

    protected virtual bool IsTooEarly(Reference reference)
    {
        var use = reference.Identifier;
        var isAllowedExport = AllowNamedExports && use.Parent is ExportSpecifier;
        if (isAllowedExport || reference.Resolved?.Definition is not { } definition)
            return false;
        var isInType = reference.Meaning == Meaning.Type || reference.IsInTypeQuery;
        if (use.End >= definition.Name.End
            && (isInType || !IsDuringInitialization(use, definition) || RunsLater(reference)))
            return false;
        return !(IgnoreTypeReferences && isInType) && definition.Kind switch
        {
            DefinitionKind.FunctionName => Functions,
            DefinitionKind.Variable => Variables || !RunsLater(reference),
            DefinitionKind.ClassName => Classes || !RunsLater(reference),
            DefinitionKind.TSEnumName => Enums,
            DefinitionKind.Type => Typedefs,
            _ => true,
        };
    }

    private static bool IsInOwnDecorator(Reference reference) => reference.Resolved?.Definition?.Node is Class owner
        && Array.Exists(owner.Decorators, decorator => decorator.Contains(reference.Identifier));

    private static bool RunsLater(Reference reference)
    {
        var home = reference.Resolved!.Scope.VariableScope;
        for (var scope = reference.From.VariableScope; scope != home; scope = scope.Upper!.VariableScope)
        {
            if (!RunsInPlace(scope))
                return true;
        }
        return false;
    }

    // Static initializers, and functions that are called at once, run as part of the code around them.
    private static bool RunsInPlace(Scope scope) => scope.Kind switch
    {
        ScopeKind.ClassStaticBlock => true,
        ScopeKind.ClassFieldInitializer => scope.Block.Parent is ClassField { Static: true },
        ScopeKind.Function => scope.Block is Function { Async: false, Generator: false, IsCallee: true },
        _ => false,
    };

    // A class has its name by the time that its static initializers run.
    private static bool IsDuringInitialization(Node use, Definition definition) => definition.Node is Class owner
        ? owner.Contains(use) && !Array.Exists(owner.Body.Body, member => StaticCodeOf(member)?.Contains(use) == true)
        : definition.IsInitializedAt(use.End);

    private static Node? StaticCodeOf(Node member) =>
        member is PropertyDefinition { Static: true } field ? field.Value : member as StaticBlock;
}
