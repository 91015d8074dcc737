namespace Lint.Semantics;

/// <summary>The scopes, variables and references of one file.</summary>
internal sealed class ScopeManager
{
    private readonly SyntaxTree tree;
    private readonly GlobalDefinitions globals;
    private Dictionary<Node, Scope>? scopeByNode;
    private Dictionary<Node, List<Variable>>? declaredByNode;

    public ScopeManager(SyntaxTree tree, ScopeOptions options)
    {
        this.tree = tree;
        Options = options;
        globals = new(options);
        References = new(tree.Nodes.Length / 3);
        new ScopeBuilder(this, tree).Build();
        foreach (var variable in Global.Variables)
            globals.Describe(variable);
        foreach (var inline in options.InlineGlobals)
            Global.Get(inline.Name);
        foreach (var name in options.Exported)
        {
            if (Global.Get(name) is { } variable)
                variable.IsExported = variable.IsMarkedUsed = true;
        }
        foreach (var reference in References)
            Resolve(reference);
        foreach (var scope in All)
            Variables.AddRange(scope.Variables);
    }

    public ScopeOptions Options { get; }

    public Scope Global => All[0];

    /// <summary>Every scope, outer ones first.</summary>
    public List<Scope> All { get; } = [];

    /// <summary>Every variable that the file declares or names, scope by scope.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>Every reference in the file.</summary>
    public List<Reference> References { get; }

    /// <summary>The references to names that nothing defines.</summary>
    public List<Reference> Unresolved { get; } = [];

    /// <summary>The writes outside declarations, one an identifier.</summary>
    public List<Reference> Reassignments { get; } = [];

    /// <summary>The globals that sloppy code creates by assigning to names that nothing defines.</summary>
    public IReadOnlyList<Variable> ImplicitGlobals => field ??= FindImplicitGlobals();

    /// <summary>The innermost scope around a node, as <c>sourceCode.getScope</c> gives it.</summary>
    public Scope ScopeOf(Node node)
    {
        if (node is Program)
            return Global;
        for (var current = node; current is not null; current = current.Parent)
        {
            if (OpenedBy(current) is { } scope)
                return scope;
        }
        return Global;
    }

    /// <summary>The innermost scope that this very node opens. Those around it may have the same block.</summary>
    public Scope? OpenedBy(Node node)
    {
        if (scopeByNode is null)
        {
            scopeByNode = new(All.Count);
            foreach (var scope in All)
                scopeByNode[scope.Block] = scope;
        }
        return scopeByNode.TryGetValue(node, out var opened) ? opened : null;
    }

    /// <summary>
    /// The reference that an identifier makes, or null if it only declares or is the name of a property.
    /// </summary>
    public Reference? ReferenceOf(Node node) =>
        (node as Identifier)?.Binding is Reference reference && reference.From.Block.Tree == tree ? reference : null;

    /// <summary>The variable that an identifier refers to or declares.</summary>
    public Variable? VariableOf(Identifier identifier) =>
        ReferenceOf(identifier) is { } reference ? reference.Resolved : ScopeOf(identifier).Find(identifier.Name);

    /// <summary>
    /// Whether a node names a global that the language or the config defines and the file does not declare.
    /// </summary>
    public bool IsGlobal(Node node) => ReferenceOf(node) is { IsToBuiltInGlobal: true };

    public bool IsGlobal(Node node, string name) =>
        node is Identifier identifier && identifier.Name == name && IsGlobal(node);

    /// <summary>Whether the file has a declaration for the name that an identifier uses.</summary>
    public bool IsDeclared(Identifier identifier) => ScopeOf(identifier).Find(identifier.Name)?.Definition is not null;

    /// <summary>The references to a built-in global; none if the file declares that name itself.</summary>
    public IReadOnlyList<Reference> ReferencesToGlobal(string name) =>
        Global.Existing(name, Scope.BitOf(name)) is { Definition: null } variable ? variable.References : [];

    /// <summary>What a declaration, declarator, specifier, function, class or catch clause declares.</summary>
    public IReadOnlyList<Variable> DeclaredBy(Node node) =>
        (declaredByNode ??= IndexDeclarations()).TryGetValue(node, out var variables) ? variables : [];

    /// <summary>
    /// Puts even the globals that the file never names into the global scope, for a plugin that lists them.
    /// </summary>
    public void AddAllGlobals()
    {
        foreach (var name in globals.Names)
            Global.Get(name);
    }

    internal Variable? AddGlobal(string name)
    {
        if (!globals.Defines(name))
            return null;
        var variable = Global.Declare(name);
        globals.Describe(variable);
        return variable;
    }

    private void Resolve(Reference reference)
    {
        if (reference is { IsWrite: true, IsInit: false } && (Reassignments.Count == 0 || Reassignments[^1].Identifier != reference.Identifier))
            Reassignments.Add(reference);
        if (reference.Identifier is Identifier identifier)
            identifier.Binding = reference;
        var bit = Scope.BitOf(reference.Name);
        for (var scope = reference.From; scope is not null; scope = scope.Upper)
        {
            var variable =
                scope.Existing(reference.Name, bit) ?? (scope.Upper is null ? AddGlobal(reference.Name) : null);
            if (variable is not null && CanSee(reference, variable))
            {
                reference.Resolved = variable;
                variable.Add(reference);
                return;
            }
        }
        Unresolved.Add(reference);
    }

    private bool CanSee(Reference reference, Variable variable)
    {
        if (variable.Meaning != Meaning.None && (variable.Meaning & reference.Meaning) == 0)
            return variable.Scope.Upper is null && globals.IsConfigured(variable.Name);

        // In the type A.B, A is a namespace, so a nearer interface or class of that name does not hide it.
        if (reference is { Meaning: Meaning.Type, Identifier.Parent: TSQualifiedName or MemberExpression } && variable.Definition is not null
            && !variable.Has(DefinitionKind.ImportBinding) && !variable.Has(DefinitionKind.TSModuleName) && !variable.Has(DefinitionKind.TSEnumName))
        {
            return false;
        }

        // A default value of a parameter cannot see what the body declares.
        if (variable.Scope is not { Kind: ScopeKind.Function, Block: Function function } || reference.Identifier.Start >= function.Body.Start)
            return true;
        foreach (var definition in variable.Definitions)
        {
            if (definition.Name.Start < function.Body.Start)
                return true;
        }
        return false;
    }

    private List<Variable> FindImplicitGlobals()
    {
        var variables = new List<Variable>();
        foreach (var leaks in Unresolved.Where(reference => reference.Leak is not null).GroupBy(reference => reference.Name))
        {
            variables.Add(new(leaks.Key, Global));
            foreach (var leak in leaks)
                variables[^1].Add(new Definition(DefinitionKind.ImplicitGlobalVariable, leak.Identifier, leak.Leak!));
        }
        return variables;
    }

    private Dictionary<Node, List<Variable>> IndexDeclarations()
    {
        var index = new Dictionary<Node, List<Variable>>();
        var all = Variables.SelectMany(variable => variable.Definitions, Tuple.Create);
        foreach (var (variable, definition) in all.OrderBy(pair => pair.Item2.Name.Start))
        {
            Add(definition.Node, variable);
            if (definition.Parent is { } parent && parent != definition.Node)
                Add(parent, variable);
        }
        return index;

        void Add(Node node, Variable variable)
        {
            if (!index.TryGetValue(node, out var variables))
                index[node] = variables = new(1);
            if (variable.Definitions.Count == 1 || !variables.Contains(variable))
                variables.Add(variable);
        }
    }
}
