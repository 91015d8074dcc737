using Jint;
using Jint.Native;
using Jint.Native.Object;

namespace Lint.Scripting;

/// <summary>How to read a tree of JavaScript objects: a node's type, its children and its parent.</summary>
/// <param name="typeOf">Gives a node's type, and anything but a string for an object that is no node.</param>
/// <param name="visitorKeys">The keys of each type's children, or undefined.</param>
internal sealed class ObjectTree(Func<ObjectInstance, JsValue> typeOf, JsValue visitorKeys) : SelectorTree
{
    private readonly Dictionary<string, string[]?> keysByType = [];

    public Dictionary<ObjectInstance, ObjectInstance?> Parents { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>A language's own meaning of classes such as <c>:function</c>.</summary>
    public Func<ObjectInstance, string, bool>? ClassTest { get; init; }

    /// <summary>Follows <c>parent</c>, from the nearest outwards.</summary>
    public static IEnumerable<JsValue> AncestorsOf(JsValue node)
    {
        while ((node = node.At("parent")) is ObjectInstance)
            yield return node;
    }

    public override string TypeOf(object node) => typeOf((ObjectInstance)node).AsText() ?? "";

    public override object? ParentOf(object node) => Parents.GetValueOrDefault((ObjectInstance)node);

    public override IEnumerable<object> ChildrenOf(object node) => MembersOf((ObjectInstance)node)
        .SelectMany(member => member.IsArray() ? member.Items() : [member])
        .OfType<ObjectInstance>()
        .Where(child => typeOf(child).IsString());

    public override IReadOnlyList<object?>? ListHolding(object node)
    {
        if (ParentOf(node) is not ObjectInstance parent)
            return null;
        var list = MembersOf(parent).FirstOrDefault(member => member.Items().Any(item => ReferenceEquals(item, node)));
        return list?.Items().Select(ToSelectorValue).ToList();
    }

    public override object? Property(object owner, string name) =>
        owner is ObjectInstance source ? ToSelectorValue(source[name]) : Undefined;

    public override bool IsInClass(object node, string className) =>
        ClassTest?.Invoke((ObjectInstance)node, className) ?? base.IsInClass(node, className);

    private static object? ToSelectorValue(JsValue value) => value switch
    {
        _ when value.IsUndefined() => Undefined,
        _ when value.IsArray() => value.Items().Select(ToSelectorValue).ToList(),
        ObjectInstance => value,
        _ => value.ToObject(),
    };

    private IEnumerable<JsValue> MembersOf(ObjectInstance node)
    {
        var type = TypeOf(node);
        if (!keysByType.TryGetValue(type, out var keys))
            keysByType[type] = keys = visitorKeys.At(type).IsArray() ? [.. visitorKeys.At(type).Items().Select(key => key.ToString())] : null;
        return (keys ?? node.Keys().Where(MayHoldChildren)).Select(key => node[key]);

        static bool MayHoldChildren(string key) =>
            key is not ("parent" or "leadingComments" or "trailingComments" or "tokens" or "comments" or ['_', ..]);
    }
}
