using static Lint.Types.Protocol.ChildSlot;

namespace Lint.Types.Protocol;

/// <summary><see cref="Other"/> holds the place of a child that nothing asks for.</summary>
internal enum ChildSlot
{
    Other, Modifiers, Name, PropertyName, Dots, Mark, Annotation, Initializer, TypeParameters, TypeArguments,
    Parameters, Body, Heritage, Members, Expression, Constraint, Default,
}

/// <summary>The order of the children of declarations and their parts.</summary>
internal static class ChildSlots
{
    public static ChildSlot[] Of(TsKind kind) => kind switch
    {
        TsKind.VariableStatement => [Modifiers],
        TsKind.VariableDeclaration => [Name, Mark, Annotation, Initializer],
        TsKind.Parameter => [Modifiers, Dots, Name, Mark, Annotation, Initializer],
        TsKind.BindingElement => [Dots, PropertyName, Name, Initializer],
        TsKind.TypeParameter => [Modifiers, Name, Constraint, Other, Default],
        TsKind.FunctionDeclaration or TsKind.FunctionExpression =>
            [Modifiers, Other, Name, TypeParameters, Parameters, Annotation, Body],
        TsKind.ArrowFunction => [Modifiers, TypeParameters, Parameters, Annotation, Other, Body],
        TsKind.MethodDeclaration => [Modifiers, Other, Name, Mark, TypeParameters, Parameters, Annotation, Body],
        TsKind.MethodSignature => [Modifiers, Name, Mark, TypeParameters, Parameters, Annotation],
        TsKind.GetAccessor or TsKind.SetAccessor => [Modifiers, Name, TypeParameters, Parameters, Annotation, Body],
        TsKind.Constructor or TsKind.ConstructorType => [Modifiers, TypeParameters, Parameters, Annotation, Body],
        TsKind.CallSignature or TsKind.ConstructSignature or TsKind.FunctionType =>
            [TypeParameters, Parameters, Annotation],
        TsKind.IndexSignature => [Modifiers, Parameters, Annotation],
        TsKind.PropertyDeclaration or TsKind.PropertySignature or TsKind.PropertyAssignment =>
            [Modifiers, Name, Mark, Annotation, Initializer],
        TsKind.ShorthandPropertyAssignment => [Modifiers, Name, Mark, Annotation, Other, Initializer],
        TsKind.ClassDeclaration or TsKind.ClassExpression or TsKind.InterfaceDeclaration =>
            [Modifiers, Name, TypeParameters, Heritage, Members],
        TsKind.TypeAliasDeclaration => [Modifiers, Name, TypeParameters, Annotation],
        TsKind.EnumDeclaration => [Modifiers, Name, Members],
        TsKind.EnumMember or TsKind.JsxAttribute => [Name, Initializer],
        TsKind.ModuleDeclaration => [Modifiers, Name, Other, Body],
        TsKind.ImportEqualsDeclaration => [Modifiers, Name, Expression],
        TsKind.ImportClause or TsKind.NamespaceImport or TsKind.NamespaceExport => [Name],
        TsKind.ImportSpecifier or TsKind.ExportSpecifier => [PropertyName, Name],
        TsKind.ExportAssignment => [Modifiers, Annotation, Expression],
        TsKind.HeritageClause or TsKind.TypeLiteral or TsKind.UnionType or TsKind.IntersectionType or TsKind.TupleType
            or TsKind.ObjectLiteralExpression or TsKind.ArrayLiteralExpression or TsKind.ObjectBindingPattern
            or TsKind.ArrayBindingPattern or TsKind.VariableDeclarationList => [Members],
        TsKind.NamedTupleMember => [Dots, Name, Mark, Annotation],
        TsKind.MappedType => [Other, Other, Other, Mark, Annotation],
        TsKind.TypeReference => [Name, TypeArguments],
        TsKind.ExpressionWithTypeArguments or TsKind.NewExpression => [Expression, TypeArguments],
        TsKind.CallExpression => [Expression, Other, TypeArguments],
        TsKind.PropertyAccessExpression => [Expression, Other, Name],
        TsKind.AsExpression or TsKind.SatisfiesExpression => [Expression, Annotation],
        TsKind.TypeAssertionExpression => [Annotation, Expression],
        TsKind.ComputedPropertyName or TsKind.ParenthesizedExpression or TsKind.NonNullExpression
            or TsKind.ElementAccessExpression => [Expression],
        TsKind.ParenthesizedType or TsKind.TypeOperator or TsKind.ArrayType => [Annotation],
        _ => [],
    };
}
