using static Lint.Syntax.Parsing.EarlyErrors;

namespace Lint.Syntax.Parsing;

/// <summary>
/// The few errors beyond grammar that typescript-estree refuses a file for. It leaves the rest to the compiler.
/// </summary>
internal static class TypeScriptErrors
{
    public static void Check(SyntaxTree tree)
    {
        foreach (var node in tree.Nodes)
        {
            switch (node.NodeKind)
            {
                case NodeKind.VariableDeclarator:
                    CheckDeclarator((VariableDeclarator)node, (VariableDeclaration)node.Parent!);
                    break;
                case NodeKind.FunctionDeclaration:
                    Forbid(((Function)node).Declare, node, "A function with 'declare' cannot have a body.");
                    break;
                case NodeKind.TSDeclareFunction:
                    Forbid(node is FunctionLike { Generator: true } or FunctionLike { Declare: true, Async: true }, node, "A function without a body cannot be async or a generator.");
                    break;
                case NodeKind.TSAbstractMethodDefinition or NodeKind.TSAbstractPropertyDefinition or NodeKind.TSAbstractAccessorProperty:
                    Forbid(node is ClassMethod { Value: Function } or ClassField { Value: not null }, node, "An abstract member cannot have a body or a value.");
                    break;
                case NodeKind.TSParameterProperty:
                    Forbid(node.Parent is not FunctionExpression { Parent: ClassMethod { Kind: "constructor" } }, node, "Only a constructor with a body can have parameter properties.");
                    Forbid(((TSParameterProperty)node).Parameter is not (Identifier or AssignmentPattern { Left: Identifier }), node, "A parameter property must be a plain name.");
                    break;
                case NodeKind.ImportDeclaration:
                    Forbid(node is ImportDeclaration { ImportKind: "type", Specifiers: [ImportDefaultSpecifier, _, ..] }, node, "'import type' takes a default or named imports, not both.");
                    break;
                case NodeKind.AssignmentPattern:
                    CheckShorthandDefault((AssignmentPattern)node);
                    break;
                case NodeKind.ArrayPattern or NodeKind.ObjectPattern:
                    foreach (var part in (node as ArrayPattern)?.Elements ?? ((ObjectPattern)node).Properties)
                        CheckTarget(part);
                    break;
                case NodeKind.ExportSpecifier:
                    Forbid(node is ExportSpecifier { Local: StringLiteral, Parent: ExportNamedDeclaration { Source: null } }, node, "A string can be exported only with 'from'.");
                    break;
            }
        }
    }

    private static void CheckTarget(Node? part)
    {
        var inner = part switch
        {
            Property { Kind: "init", Method: false } property => property.Value,
            RestElement rest => rest.Argument,
            AssignmentPattern pattern => pattern.Left,
            TSWrapperExpression wrapper => wrapper.Expression,
            _ => null,
        };
        if (inner is not null)
            CheckTarget(inner);
        else if (part is not (null or Identifier or MemberExpression or Pattern or ArrayExpression or ObjectExpression))
            throw new SyntaxException("A pattern can assign only to variables and properties.", part.Start);
    }

    private static void CheckDeclarator(VariableDeclarator node, VariableDeclaration declaration)
    {
        var annotated = node.Id is Pattern { TypeAnnotation: not null };
        if (declaration.Parent is ForEachLoop loop && loop.Left == declaration)
        {
            Forbid(declaration.Declarations.Length > 1 || node.Init is not null || annotated, declaration, "This loop declares one variable, with no type or initial value.");
            return;
        }
        Forbid(declaration.Kind is "using" or "await using" && (node.Init is null || node.Id is not Identifier), node, "'using' needs a name and an initial value.");
        Forbid(declaration.Declare && node.Init is not null && (declaration.Kind != "const" || annotated), node, "A variable with 'declare' cannot have an initial value.");
        Forbid(node.Definite && (declaration.Kind == "const" || node.Init is not null || !annotated), node, "'!' needs a variable with a type and no initial value.");
    }
}
