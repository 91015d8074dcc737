namespace Lint.Markup;

/// <summary>The server's parts of a script that parses, by what they can do to the code around them.</summary>
internal sealed class ServerParts
{
    public ServerParts(MarkupDocument document, EmbeddedScript script)
    {
        var tree = script.Tree!;
        foreach (var splice in script.Splices)
        {
            if (splice.Server is not { Kind: ServerKind.Code or ServerKind.Value } server)
                continue;
            var token = tree.Tokens.ItemCovering(splice.InScript.Start);
            if (server.Kind == ServerKind.Code)
            {
                Control.Add(splice);
                if (token is null && document.MayWriteScript(server))
                    Unknown.Add(splice);
            }
            else if (token is null)
            {
                // It was left out, since the script does not parse with a name in its place.
                Unknown.Add(splice);
            }
            else if (token.Type is TokenType.Identifier or TokenType.PrivateIdentifier)
            {
                var name = tree.NodeAt(token.Start)!;
                Operands.Add(name);
                if (!IsOnlyRead(name, splice) || document.MayWriteScript(server))
                    Unknown.Add(splice);
            }
            else
            {
                Quoted.Add(splice);
            }
        }
    }

    /// <summary>Statements that choose or repeat parts of the script.</summary>
    public List<Splice> Control { get; } = [];

    /// <summary>Output that may be any code, and so may declare, assign or jump.</summary>
    public List<Splice> Unknown { get; } = [];

    /// <summary>The names that stand for values outside strings. Such a value may have operators of its own.</summary>
    public List<Node> Operands { get; } = [];

    /// <summary>Values inside strings, comments and regular expressions.</summary>
    public List<Splice> Quoted { get; } = [];

    private static bool IsOnlyRead(Node name, Splice splice)
    {
        var isPropertyName = name.Parent switch
        {
            MemberExpression { Computed: false } member => member.Property == name,
            Property { Computed: false, Shorthand: false } property => property.Key == name,
            _ => false,
        };

        // As in row@(i), which may be any variable.
        var isPartOfName = name.Length != splice.InScript.Length;
        return isPropertyName || (!isPartOfName && IsInValuePosition(name));
    }

    private static bool IsInValuePosition(Node name) => name.Parent switch
    {
        AssignmentExpression assignment => assignment.Right == name,
        AssignmentPattern pattern => pattern.Right == name,
        VariableDeclarator declarator => declarator.Init == name,
        ForEachLoop loop => loop.Right == name,
        ArrowFunctionExpression arrow => arrow.Body == name,
        ClassField field => field.Value == name,
        Property property => property is { Shorthand: false, Parent: ObjectExpression },
        var parent => parent is not (ExpressionStatement or UpdateExpression or Pattern or Function or Class or Jump),
    };
}
