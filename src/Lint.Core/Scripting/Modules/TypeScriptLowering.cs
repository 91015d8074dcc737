namespace Lint.Scripting;

/// <summary>
/// Writes JavaScript for the parts of TypeScript that have a meaning at run time: enums, namespaces, parameter
/// properties, and imports and exports with <c>=</c>.
/// </summary>
/// <param name="edits">Takes the changes to the text.</param>
/// <param name="visit">Converts a node below one of these.</param>
internal sealed class TypeScriptLowering(List<TextEdit> edits, Action<Node> visit)
{
    /// <summary>True if the node has been dealt with, children and all.</summary>
    public bool TryLower(Node node)
    {
        switch (node)
        {
            case TSEnumDeclaration declaration:
                LowerEnum(declaration);
                return true;
            case TSModuleDeclaration { Body: { } body } declaration:
                Open(declaration, declaration.Id, body);
                Array.ForEach(body.Body, visit);
                Close(declaration.Id, body);
                return true;
            case ExportNamedDeclaration { Declaration: { } declaration, Parent: TSModuleBlock { Parent: TSModuleDeclaration owner } }:
                Replace(node.Start, declaration.Start, "");
                visit(declaration);
                Replace(node.End, node.End, string.Concat(NamesOf(declaration).Select(name => $";{PathOf(owner.Id)[^1]}.{name} = {name};")));
                return true;
            case ExportNamedDeclaration { Declaration: (TSEnumDeclaration or TSModuleDeclaration) and var declaration }
                when IsDeclaredBefore(declaration):
                Replace(node.Start, declaration.Start, "");
                visit(declaration);
                return true;
            case TSImportEqualsDeclaration import:
                Replace(node.FindToken("import").Start, import.Id.Start, "const ");
                return true;
            case TSExportAssignment export:
                Replace(node.Start, node.FirstToken.End, "module.exports");
                visit(export.Expression);
                return true;
            case ClassMethod { Kind: "constructor", Value: Function constructor }:
                AssignParameterProperties(constructor);
                return false;
            default:
                return false;
        }
    }

    private void Replace(int start, int end, string text) => edits.Add(new(start, end, text));

    private static string[] PathOf(Node id) => [.. id.Subtree.OfType<Identifier>().Select(part => part.Name)];

    private static IEnumerable<string> NamesOf(Node declaration) => declaration switch
    {
        VariableDeclaration variables =>
            variables.Declarations.SelectMany(declarator => Patterns.Names(declarator.Id)).Select(name => name.Name),
        FunctionLike { Id: { } id } => [id.Name],
        Class { Id: { } id } => [id.Name],
        TSEnumDeclaration { Id: var id } => [id.Name],
        TSModuleDeclaration { Id: var id } => [PathOf(id)[0]],
        TSImportEqualsDeclaration { Id: var id } => [id.Name],
        _ => [],
    };

    /// <summary>An enum or a namespace may add to an earlier one, or to a function or a class.</summary>
    private static bool IsDeclaredBefore(Node declaration)
    {
        var name = NamesOf(declaration).First();
        return declaration.Enclosing<StatementList>()!.Body.TakeWhile(statement => statement.End <= declaration.Start)
            .Any(statement => NamesOf((statement as ExportNamedDeclaration)?.Declaration ?? statement).Contains(name));
    }

    private void Open(Node declaration, Node id, Node body)
    {
        var path = PathOf(id);
        Replace(declaration.Start, body.Start + 1,
            $"{(IsDeclaredBefore(declaration) ? "" : $"let {path[0]} = {{}}")};(function ({path[^1]}) {{ {{");
    }

    private void Close(Node id, Node body) => Replace(body.End - 1, body.End,
        $"}} }})({PathOf(id).Aggregate((outer, inner) => $"({outer}.{inner} ??= {{}})")});");

    private void LowerEnum(TSEnumDeclaration declaration)
    {
        var self = declaration.Id.Name;
        Open(declaration, declaration.Id, declaration.Body);
        Replace(declaration.Body.Start + 1, declaration.Body.Start + 1, "const $enum = " + self + "; let $value = -1; {");
        foreach (var member in declaration.Body.Members)
        {
            var key = member.Id is Identifier name ? $"\"{name.Name}\"" : member.Id.Text;
            Replace(member.Start, member.Id.End, member.Initializer is null ? "$value += 1" : "$value");
            if (member.Initializer is not null)
                visit(member.Initializer);

            // Later members may use this one by its bare name.
            var bare = (member.Id as Identifier)?.Name;
            var isUsedByName = bare is not null && declaration.Body.Subtree.Any(use => use switch
            {
                Identifier { Parent: not (TSEnumMember or MemberExpression) } other => other.Name == bare,
                TSEnumMember { Initializer: Identifier whole } => whole.Name == bare,
                _ => false,
            });
            var alias = isUsedByName ? $"const {bare} = $value;" : "";
            Replace(member.End, member.TokenAfter.Is(",") ? member.TokenAfter.End : member.End,
                $"; $enum[{key}] = $value; if (typeof $value !== \"string\") $enum[$value] = {key}; {alias}");
        }
        Replace(declaration.Body.End - 1, declaration.Body.End - 1, "}");
        Close(declaration.Id, declaration.Body);
    }

    private void AssignParameterProperties(Function constructor)
    {
        var names =
            constructor.Params.OfType<TSParameterProperty>().SelectMany(property => Patterns.Names(property.Parameter));
        var superCall = ((BlockStatement)constructor.Body).Body
            .FirstOrDefault(statement => statement is ExpressionStatement { Expression: CallExpression { Callee: Super } });
        var offset = superCall?.End ?? constructor.Body.Start + 1;
        Replace(offset, offset, string.Concat(names.Select(name => $";this.{name.Name} = {name.Name};")));
    }
}
