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
                    var runs = node is FunctionLike { Generator: true } or FunctionLike { Declare: true, Async: true };
                    Forbid(runs, node, "A function without a body cannot be async or a generator.");
                    break;
                case NodeKind.TSAbstractMethodDefinition:
                case NodeKind.TSAbstractPropertyDefinition or NodeKind.TSAbstractAccessorProperty:
                    var isImplemented = node is ClassMethod { Value: Function } or ClassField { Value: not null };
                    Forbid(isImplemented, node, "An abstract member cannot have a body or a value.");
                    break;
                case NodeKind.TSParameterProperty:
                    CheckParameterProperty((TSParameterProperty)node);
                    break;
                case NodeKind.ImportDeclaration:
                    var hasBoth = ((ImportDeclaration)node).Specifiers is [ImportDefaultSpecifier, _, ..];
                    Forbid(hasBoth && node is ImportDeclaration { ImportKind: "type" }, node,
                        "'import type' takes a default or named imports, not both.");
                    break;
                case NodeKind.AssignmentPattern:
                    CheckShorthandDefault((AssignmentPattern)node);
                    break;
                case NodeKind.ArrayPattern or NodeKind.ObjectPattern:
                    foreach (var part in (node as ArrayPattern)?.Elements ?? ((ObjectPattern)node).Properties)
                        CheckTarget(part);
                    break;
                case NodeKind.ExportSpecifier:
                    var isLocal = node.Parent is ExportNamedDeclaration { Source: null };
                    Forbid(isLocal && node is ExportSpecifier { Local: StringLiteral }, node,
                        "A string can be exported only with 'from'.");
                    break;
            }
        }
    }

    private static void CheckParameterProperty(TSParameterProperty node)
    {
        var isInConstructor = node.Parent is FunctionExpression { Parent: ClassMethod { Kind: "constructor" } };
        Forbid(!isInConstructor, node, "Only a constructor with a body can have parameter properties.");
        var isName = node.Parameter is Identifier or AssignmentPattern { Left: Identifier };
        Forbid(!isName, node, "A parameter property must be a plain name.");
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
        var hasValue = node.Init is not null;
        if (declaration.Parent is ForEachLoop loop && loop.Left == declaration)
        {
            Forbid(declaration.Declarations.Length > 1 || hasValue || annotated, declaration,
                "This loop declares one variable, with no type or initial value.");
            return;
        }
        var isConstant = declaration.Kind == "const";
        if (declaration.Kind is "using" or "await using")
            Forbid(!hasValue || node.Id is not Identifier, node, "'using' needs a name and an initial value.");
        if (declaration.Declare && hasValue)
            Forbid(!isConstant || annotated, node, "A variable with 'declare' cannot have an initial value.");
        if (node.Definite)
            Forbid(isConstant || hasValue || !annotated, node, "'!' needs a variable with a type and no initial value.");
    }
}
