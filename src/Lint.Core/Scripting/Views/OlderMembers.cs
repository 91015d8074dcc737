using Jint;
using Jint.Native;
using Jint.Runtime.Descriptors;

namespace Lint.Scripting;

/// <summary>The names that typescript-estree had for some children. Walkers do not list them.</summary>
internal static class OlderMembers
{
    /// <summary>Version 8 still answers to these.</summary>
    public static void AddDeprecated(SyntaxViews views, Node node, JsObject view)
    {
        if (node is TSEnumDeclaration declaration)
            Hide(view, "members", views.Of(declaration.Body.Members));
        else if (node is TSMappedType mapped)
            Hide(view, "typeParameter", TypeParameterOf(views, mapped, view));
    }

    /// <summary>Until version 8, type arguments were also called parameters, and an enum had no body.</summary>
    public static void AddRemoved(SyntaxViews views, Node node, JsObject view)
    {
        if (node is TSEnumMember)
            view["parent"] = views.Of(node.Parent!.Parent);
        if (view["typeArguments"].IsObject())
            Hide(view, "typeParameters", view["typeArguments"]);
        if (view["superTypeArguments"].IsObject())
            Hide(view, "superTypeParameters", view["superTypeArguments"]);
    }

    private static JsObject TypeParameterOf(SyntaxViews views, TSMappedType mapped, JsObject parent)
    {
        var (start, end) = (mapped.Key.Start, mapped.Constraint.End);
        return views.Engine.Object(
            ("type", "TSTypeParameter"),
            ("name", views.Of(mapped.Key)),
            ("constraint", views.Of(mapped.Constraint)),
            ("range", new JsArray(views.Engine.Jint, [start, end])),
            ("loc", views.Location(start, end)),
            ("parent", parent));
    }

    private static void Hide(JsObject view, string name, JsValue value) => view.DefineOwnProperty(
        name, new PropertyDescriptor(value, writable: true, enumerable: false, configurable: true));
}
