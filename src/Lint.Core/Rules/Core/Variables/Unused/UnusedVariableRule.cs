using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

/// <summary>The options of both no-unused-vars rules, and the choice of variables that follows from them.</summary>
[Option("\"all\" | \"local\"", "Short for vars.")]
[Option("vars: \"all\" | \"local\"", "\"local\" ignores the global scope.")]
[Option("args: \"after-used\" | \"all\" | \"none\"",
    "Which parameters to check; \"after-used\" checks those after the last one used.")]
[Option("caughtErrors: \"all\" | \"none\"", "Whether to check catch parameters.")]
[Option("varsIgnorePattern", "A regular expression for variables to ignore.")]
[Option("argsIgnorePattern", "The same for parameters.")]
[Option("caughtErrorsIgnorePattern", "The same for catch parameters.")]
[Option("destructuredArrayIgnorePattern", "The same for the items of an array pattern.")]
[Option("reportUsedIgnorePattern: false", "Reports names that match one of those patterns and are used.")]
[Option("ignoreRestSiblings: false", "Ignores properties that are taken out beside a rest property.")]
[Option("ignoreClassWithStaticInitBlock: false", "Ignores classes with a static block.")]
[Option("ignoreUsingDeclarations: false", "Ignores using and await using.")]
internal abstract class UnusedVariableRule(RuleOptions options) : Rule
{
    private readonly bool checkGlobals =
        (options[0].IsString ? options[0] : options["vars"]).OneOf("all", "local") == "all";
    private readonly string args = options[0].Maybe("args").OneOf("after-used", "all", "none");
    private readonly bool checkCaught = options[0].Maybe("caughtErrors").OneOf("all", "none") == "all";
    private readonly JsRegex? varsPattern = Pattern(options, "varsIgnorePattern");
    private readonly JsRegex? argsPattern = Pattern(options, "argsIgnorePattern");
    private readonly JsRegex? caughtPattern = Pattern(options, "caughtErrorsIgnorePattern");
    private readonly JsRegex? arrayPattern = Pattern(options, "destructuredArrayIgnorePattern");
    private readonly bool reportUsedIgnored = options[0].Maybe("reportUsedIgnorePattern").Bool();
    private readonly bool ignoreRestSiblings = options[0].Maybe("ignoreRestSiblings").Bool();
    private readonly bool ignoreStaticBlocks = options[0].Maybe("ignoreClassWithStaticInitBlock").Bool();
    private readonly bool ignoreUsing = options[0].Maybe("ignoreUsingDeclarations").Bool();

    // Waits for the end of the walk, since a plugin's rule may mark a variable as used.
    public override void Register(RuleContext context) => context.OnExit<Program>(_ =>
    {
        var unused = new List<Variable>();
        foreach (var variable in context.Scopes.Variables)
        {
            var kind = variable.Scope.Kind;
            var isChecked = kind != ScopeKind.FunctionExpressionName && (checkGlobals || kind != ScopeKind.Global);
            if (isChecked && IsUnused(context, variable))
                unused.Add(variable);
        }
        var reported = new HashSet<Node>();
        foreach (var variable in unused)
        {
            if (variable.Definition is null)
            {
                context.Report(variable.Comments[0].NameSpan, "unusedVar",
                    $"The global '{variable.Name}' is never used. Remove it from the comment.");
                continue;
            }
            reported.Add(variable.Definition.Node);
            Report(context, variable, reported);
        }
    });

    protected abstract bool IsUsed(Variable variable);

    /// <summary>Whether a parameter is used enough to keep the unused ones before it in their places.</summary>
    protected virtual bool IsMentioned(Variable parameter) => parameter.References.Count > 0;

    protected virtual bool IsExported(Variable variable) => variable.Definition!.IsExported;

    /// <summary><paramref name="reported"/> holds the nodes that define the unused variables up to this one.</summary>
    protected abstract void Report(RuleContext context, Variable variable, HashSet<Node> reported);

    protected virtual Finding ReportUsedIgnored(RuleContext context, Variable variable, string message) =>
        context.Report(variable.Definition!.Name, "usedIgnoredVar", message);

    /// <summary>The last place where the variable's own function writes it, or else its declaration.</summary>
    protected static Node PlaceOf(Variable variable) =>
        variable.References
            .LastOrDefault(use => use.IsWrite && use.From.VariableScope == variable.Scope.VariableScope)?.Identifier
        ?? variable.Definition!.Name;

    protected string Describe(Variable variable, string problem)
    {
        var pattern = (IsInArrayPattern(variable) ? arrayPattern : null) ?? PatternFor(variable.Definition!);
        var state = variable.References.Any(reference => reference.IsWrite) ? "assigned" : "declared";
        return $"'{variable.Name}' is {state} but {problem}. "
            + (pattern is null ? "Use it or remove it." : $"Remove it, or give it a name that matches {pattern}.");
    }

    private static JsRegex? Pattern(RuleOptions options, string name) =>
        options[0].Maybe(name).Regex() is { Source: not "" } pattern ? pattern : null;

    private JsRegex? PatternFor(Definition definition) => definition.Kind switch
    {
        DefinitionKind.Parameter => argsPattern,
        DefinitionKind.CatchClause => caughtPattern,
        _ => varsPattern,
    };

    private bool IsUnused(RuleContext context, Variable variable)
    {
        if (variable.Definition is not { } definition)
            return variable.Comments.Count > 0 && !IsUsed(variable);
        if (definition.Kind == DefinitionKind.ClassName && variable.Scope.Block == definition.Node)
            return false;
        var isIgnoredItem = arrayPattern?.IsMatch(variable.Name) == true && IsInArrayPattern(variable);
        var ignoredBy = isIgnoredItem ? arrayPattern : null;
        if (ignoredBy is null && IsKindIgnored(definition))
            return false;
        if ((ignoredBy ?? PatternFor(definition)) is { } pattern && pattern.IsMatch(variable.Name))
        {
            if (reportUsedIgnored && definition.Kind != DefinitionKind.TSEnumMemberName && IsUsed(variable))
                ReportUsedIgnored(context, variable,
                    $"'{variable.Name}' is used, but its name matches {pattern}, which marks unused names. Rename it.");
            return false;
        }
        return !IsUsed(variable) && !IsExported(variable)
            && !(ignoreUsing && definition.Parent is VariableDeclaration { Kind: "using" or "await using" })
            && !(ignoreRestSiblings && Mentions(variable).Any(IsBesideRest))
            && !(args == "after-used" && KeepsPlaceOfUsedParameter(variable));
    }

    private bool IsKindIgnored(Definition definition) => definition.Kind switch
    {
        DefinitionKind.ClassName =>
            ignoreStaticBlocks && ((Class)definition.Node).Body.Body.OfType<StaticBlock>().Any(),
        DefinitionKind.CatchClause => !checkCaught,

        // A setter must have one.
        DefinitionKind.Parameter => args == "none" || definition.Node.Parent is KeyedMember { MemberKind: "set" },
        _ => false,
    };

    private static IEnumerable<Node> Mentions(Variable variable) => variable.Definitions
        .Select(definition => definition.Name)
        .Concat(variable.References.Select(reference => reference.Identifier));

    private static bool IsInArrayPattern(Variable variable) =>
        Mentions(variable).Any(name => name.Parent is ArrayPattern);

    private static bool IsBesideRest(Node name) =>
        name.Parent is Property { Parent: ObjectPattern { Properties: [.., RestElement] } };

    private bool KeepsPlaceOfUsedParameter(Variable variable)
    {
        if (variable.Definition is not { Kind: DefinitionKind.Parameter, Name: { Parent: Function } name })
            return false;
        return variable.Scope.Variables
            .Where(other => other.Definition?.Kind == DefinitionKind.Parameter && other.Definition.Name.Start > name.Start)
            .Any(later => IsMentioned(later) || later.IsMarkedUsed || later.IsParameterProperty);
    }
}
