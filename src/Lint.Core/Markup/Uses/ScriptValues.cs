namespace Lint.Markup;

/// <summary>Works out a script's strings, with a <see cref="ServerFacts.Hole"/> for what is computed.</summary>
/// <param name="tree">The script.</param>
/// <param name="scopes">Its scopes, if they have been worked out already.</param>
/// <param name="fillIn">Puts what is known of the server's values in place of their names.</param>
internal sealed class ScriptValues(SyntaxTree tree, ScopeManager? scopes, Func<string, string> fillIn)
{
    private const int MaxDepth = 24;

    private static readonly string Hole = ServerFacts.Hole.ToString();

    public SyntaxTree Tree => tree;

    public ScopeManager Scopes => scopes ??= new ScopeManager(tree, new ScopeOptions { Parser = tree.Options });

    /// <summary>The name of a variable, or the last one of a member.</summary>
    public static string NameOf(Node? node) => node switch
    {
        Identifier name => name.Name,
        PrivateIdentifier name => name.Name,
        MemberExpression { Computed: false } member => NameOf(member.Property),
        KeyedMember { Computed: false } member => (member.Key as StringLiteral)?.Value ?? NameOf(member.Key),
        TSNonNullExpression assertion => NameOf(assertion.Expression),
        _ => "",
    };

    /// <summary>The concatenation that a string is a part of, or else the string itself.</summary>
    public static Node WholeOf(Node part)
    {
        while (part.Parent is BinaryExpression { Operator: "+" })
            part = part.Parent;
        return part;
    }

    public static Node? ValueIn(ObjectExpression options, string key) =>
        options.Properties.OfType<Property>().LastOrDefault(property => NameOf(property) == key)?.Value;

    /// <summary>The value of a variable that is assigned only where it is declared, or else the node itself.</summary>
    public Node Resolve(Node node)
    {
        if (node is not Identifier name || Scopes.VariableOf(name) is not { Definitions: [var definition] } variable)
            return node;
        var isFixed = !variable.References.Any(reference => reference is { IsWrite: true, IsInit: false });
        return isFixed && definition.Node is VariableDeclarator { Id: Identifier, Init: { } value } ? value : node;
    }

    public string TextOf(string literal) => fillIn(literal);

    public string TextOf(Node? node, int depth = 0) => depth > MaxDepth ? Hole : node switch
    {
        StringLiteral text => fillIn(text.Value),
        BinaryExpression { Operator: "+" } sum => TextOf(sum.Left, depth + 1) + TextOf(sum.Right, depth + 1),
        TemplateLiteral template => string.Concat(template.Quasis.Select((part, i) =>
            fillIn(part.Cooked ?? Hole) + (part.Tail ? "" : TextOf(template.Expressions[i], depth + 1)))),
        Identifier when Resolve(node) is var value && value != node => TextOf(value, depth + 8),
        MemberExpression member when NameOf(member) == "search" && NameOf(member.Object) == "location" => "?" + Hole,
        _ => Hole,
    };
}
