namespace Lint.Semantics;

internal enum ScopeKind : byte
{
    Global, Module, Function, FunctionExpressionName, Block, Switch, Catch, With, For, Class, ClassFieldInitializer, ClassStaticBlock,
    Type, FunctionType, ConditionalType, MappedType, TSEnum, TSModule,
}

/// <summary>A region of code with its own names.</summary>
internal sealed class Scope
{
    private const int IndexFrom = 12;

    private List<Variable>? variables;
    private Dictionary<string, Variable>? index;
    private List<Scope>? children;
    private List<Reference>? references;

    // One bit a name, so that most look-ups pass a scope without comparing strings.
    private ulong nameBits;

    internal Scope(ScopeManager manager, ScopeKind kind, Node block, Scope? upper, bool isStrict)
    {
        Manager = manager;
        Kind = kind;
        Block = block;
        Upper = upper;
        IsStrict = isStrict;
        VariableScope = kind is ScopeKind.Global or ScopeKind.Module or ScopeKind.Function
            or ScopeKind.ClassFieldInitializer or ScopeKind.ClassStaticBlock or ScopeKind.TSModule ? this : upper!.VariableScope;
        FirstReference = manager.References.Count;
        if (upper is not null)
            (upper.children ??= new(2)).Add(this);
    }

    public ScopeManager Manager { get; }

    public ScopeKind Kind { get; }

    /// <summary>The kind as plugins see it in <c>scope.type</c>.</summary>
    public string TypeName => Kind switch
    {
        ScopeKind.FunctionExpressionName => "function-expression-name",
        ScopeKind.ClassFieldInitializer => "class-field-initializer",
        ScopeKind.ClassStaticBlock => "class-static-block",
        ScopeKind.FunctionType => "functionType",
        ScopeKind.ConditionalType => "conditionalType",
        ScopeKind.MappedType => "mappedType",
        ScopeKind.TSEnum => "tsEnum",
        ScopeKind.TSModule => "tsModule",
        _ => Kind.ToString().ToLowerInvariant(),
    };

    public Node Block { get; }

    public Scope? Upper { get; }

    /// <summary>The nearest scope, this one included, that a <c>var</c> belongs to.</summary>
    public Scope VariableScope { get; }

    public bool IsStrict { get; }

    public IReadOnlyList<Scope> Children => (IReadOnlyList<Scope>?)children ?? [];

    /// <summary>
    /// Of the built-in globals, the global scope lists only those that were asked for: see
    /// <see cref="ScopeManager.AddAllGlobals"/>.
    /// </summary>
    public IReadOnlyList<Variable> Variables => (IReadOnlyList<Variable>?)variables ?? [];

    /// <summary>The references that stand directly in this scope.</summary>
    public IReadOnlyList<Reference> References =>
        references ??= [.. ReferencesWithin.Where(reference => reference.From == this)];

    /// <summary>The references in this scope and below that do not resolve there.</summary>
    public IEnumerable<Reference> Through =>
        ReferencesWithin.Where(reference => reference.Resolved is not { } variable || !Contains(variable.Scope));

    /// <summary>The references in this scope and below.</summary>
    public IEnumerable<Reference> ReferencesWithin => Manager.References.Take(FirstReference..EndReference);

    internal int FirstReference { get; }

    internal int EndReference { get; set; }

    /// <summary>Whether <paramref name="other"/> is this scope or below it.</summary>
    public bool Contains(Scope? other)
    {
        while (other is not null && other != this)
            other = other.Upper;
        return other is not null;
    }

    /// <summary>The variable of that name in this very scope.</summary>
    public Variable? Get(string name) =>
        Existing(name, BitOf(name)) ?? (Upper is null ? Manager.AddGlobal(name) : null);

    /// <summary>The variable of that name here or in the nearest scope above.</summary>
    public Variable? Find(string name)
    {
        for (var scope = this; scope is not null; scope = scope.Upper)
        {
            if (scope.Get(name) is { } variable)
                return variable;
        }
        return null;
    }

    internal static ulong BitOf(string name) =>
        name.Length == 0 ? 1 : 1UL << (name.Length * 5 + name[0] * 3 + name[^1]);

    internal Variable? Existing(string name, ulong bit)
    {
        if ((nameBits & bit) == 0)
            return null;
        if (index is not null)
            return index.GetValueOrDefault(name);
        foreach (var variable in variables!)
        {
            if (variable.Name == name)
                return variable;
        }
        return null;
    }

    internal Variable Declare(string name)
    {
        var bit = BitOf(name);
        if (Existing(name, bit) is { } existing)
            return existing;
        var variable = new Variable(name, this);
        nameBits |= bit;
        (variables ??= []).Add(variable);
        index?.Add(name, variable);
        if (variables.Count == IndexFrom)
        {
            index = new(IndexFrom * 2);
            foreach (var known in variables)
                index.Add(known.Name, known);
        }
        return variable;
    }
}
