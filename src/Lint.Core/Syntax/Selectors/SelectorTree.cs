namespace Lint.Syntax;

/// <summary>
/// How a selector reads a tree, so that the same selectors serve our nodes and those of a language plugin.
/// </summary>
internal abstract class SelectorTree
{
    /// <summary>The value of a property that does not exist.</summary>
    public static readonly object Undefined = new();

    public abstract string TypeOf(object node);

    public abstract object? ParentOf(object node);

    public abstract IEnumerable<object> ChildrenOf(object node);

    /// <summary>The list among the parent's children that holds the node, if one does.</summary>
    public abstract IReadOnlyList<object?>? ListHolding(object node);

    /// <summary>
    /// Reads a property of a node or of another object that this method returned. The result is <see cref="Undefined"/>, null,
    /// a bool, a double, a BigInteger, a string, a list of such values, or an object.
    /// </summary>
    public abstract object? Property(object owner, string name);

    /// <summary>Whether the node belongs to a class such as <c>:statement</c>.</summary>
    public virtual bool IsInClass(object node, string className)
    {
        var type = TypeOf(node);
        bool EndsWith(string suffix) => type.EndsWith(suffix, StringComparison.Ordinal);
        return className.ToLowerInvariant() switch
        {
            "statement" => EndsWith("Statement") || EndsWith("Declaration"),
            "declaration" => EndsWith("Declaration"),
            "pattern" => EndsWith("Pattern") || IsInClass(node, "expression"),
            "expression" => EndsWith("Expression") || EndsWith("Literal") || type == "MetaProperty"
                || (type == "Identifier" && (ParentOf(node) is not { } parent || TypeOf(parent) != "MetaProperty")),
            "function" => type is "FunctionDeclaration" or "FunctionExpression" or "ArrowFunctionExpression",
            _ => throw new SelectorException(
                $"':{className}' is not a class of nodes. "
                + "Use :statement, :declaration, :pattern, :expression or :function."),
        };
    }
}

internal sealed class SelectorException(string message) : Exception(message);
