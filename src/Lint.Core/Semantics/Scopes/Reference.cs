namespace Lint.Semantics;

/// <summary>
/// One use of a name. An identifier with a default value is written twice, and has a reference for each.
/// </summary>
internal sealed class Reference(Node identifier, string name, Scope from)
{
    /// <summary>An identifier, or the name of a JSX element.</summary>
    public Node Identifier => identifier;

    public string Name => name;

    public Scope From => from;

    /// <summary>Null if nothing defines the name.</summary>
    public Variable? Resolved { get; internal set; }

    public bool IsRead { get; internal init; }

    public bool IsWrite { get; internal init; }

    /// <summary>Whether this is the write that a declaration makes.</summary>
    public bool IsInit { get; internal init; }

    /// <summary>The value written, or the one that it is taken from.</summary>
    public Node? WriteExpression { get; internal init; }

    public Meaning Meaning { get; internal init; } = Meaning.Value;

    public bool IsReadOnly => IsRead && !IsWrite;

    public bool IsWriteOnly => IsWrite && !IsRead;

    public bool IsTypeReference => (Meaning & Meaning.Type) != 0;

    public bool IsValueReference => (Meaning & Meaning.Value) != 0;

    /// <summary>
    /// Whether it names a global that the language or the config defines and the file does not declare.
    /// </summary>
    public bool IsToBuiltInGlobal => Resolved is { Definition: null, Scope.Kind: ScopeKind.Global };

    /// <summary>The assignment or loop in sloppy code that creates a global if nothing defines the name.</summary>
    internal Node? Leak { get; init; }
}
