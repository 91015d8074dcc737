namespace Lint.Semantics;

/// <summary>TypeScript keeps types and values apart, so one name can mean either or both.</summary>
[Flags]
internal enum Meaning : byte { None, Value = 1, Type = 2, Both = Value | Type }

/// <summary>Named as plugins see them in <c>definition.type</c>.</summary>
internal enum DefinitionKind : byte
{
    Variable, Parameter, FunctionName, ClassName, CatchClause, ImportBinding, ImplicitGlobalVariable,
    Type, TSEnumName, TSEnumMemberName, TSModuleName,
}

/// <summary>One declaration of a name.</summary>
/// <param name="Kind">What declares it.</param>
/// <param name="Name">An identifier, or the string that names an enum member.</param>
/// <param name="Node">The declarator, specifier, function, class or catch clause.</param>
/// <param name="Parent">The variable or import declaration around <paramref name="Node"/>.</param>
internal sealed record Definition(DefinitionKind Kind, Node Name, Node Node, Node? Parent = null)
{
    public Meaning Meaning => Kind switch
    {
        DefinitionKind.Type => Meaning.Type,
        DefinitionKind.ClassName or DefinitionKind.ImportBinding or > DefinitionKind.Type => Meaning.Both,
        _ => Meaning.Value,
    };
}

/// <summary>A name in one scope, with all its declarations and uses.</summary>
internal sealed class Variable(string name, Scope scope)
{
    private Definition[] definitions = [];
    private List<Reference>? references;

    public string Name => name;

    public Scope Scope => scope;

    /// <summary>Empty for <c>arguments</c> and for globals that the file does not declare.</summary>
    public IReadOnlyList<Definition> Definitions => definitions;

    /// <summary>The first definition.</summary>
    public Definition? Definition => definitions.Length > 0 ? definitions[0] : null;

    /// <summary>
    /// In the order of evaluation within each statement: a write comes before the value that it stores.
    /// </summary>
    public IReadOnlyList<Reference> References => (IReadOnlyList<Reference>?)references ?? [];

    /// <summary>
    /// What its definitions, or TypeScript's lib files, make it. None for <c>arguments</c> and configured globals,
    /// which can be anything.
    /// </summary>
    public Meaning Meaning { get; internal set; }

    /// <summary>How the language, the config or a comment defines this global.</summary>
    public GlobalAccess? Access { get; internal set; }

    /// <summary>How the language or the config alone defines this global.</summary>
    public GlobalAccess? ConfiguredAccess { get; internal set; }

    /// <summary>The <c>/* global */</c> comments that name it.</summary>
    public IReadOnlyList<InlineGlobal> Comments { get; internal set; } = [];

    /// <summary>Whether TypeScript's lib files declare it.</summary>
    public bool IsFromLib { get; internal set; }

    /// <summary>Whether something outside the file uses it, as an <c>/* exported */</c> comment says.</summary>
    public bool IsExported { get; set; }

    /// <summary>Set by <c>/* exported */</c> and by a plugin's <c>markVariableAsUsed</c>.</summary>
    public bool IsMarkedUsed { get; set; }

    public bool IsType => Meaning != Meaning.Value;

    public bool IsValue => Meaning != Meaning.Type;

    public bool Has(DefinitionKind kind)
    {
        foreach (var definition in definitions)
        {
            if (definition.Kind == kind)
                return true;
        }
        return false;
    }

    internal void Add(Definition definition)
    {
        definitions = [.. definitions, definition];
        Meaning |= definition.Meaning;
    }

    internal void Add(Reference reference) => (references ??= new(2)).Add(reference);
}
