using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;

namespace Lint.Scripting;

/// <summary>Short ways to read JavaScript values that scripts may have left out.</summary>
internal static class JsValues
{
    public static JsValue At(this JsValue value, string name) =>
        value is ObjectInstance target ? target.Get(name) : JsValue.Undefined;

    public static bool IsNullish(this JsValue value) => value.IsUndefined() || value.IsNull();

    public static bool IsTruthy(this JsValue value) => TypeConverter.ToBoolean(value);

    /// <summary>The text of a string, and null for anything else.</summary>
    public static string? AsText(this JsValue value) => value is JsString ? value.ToString() : null;

    public static string TextAt(this JsValue[] arguments, int index) => TypeConverter.ToString(arguments.At(index));

    public static int ToInt(this JsValue value) => TypeConverter.ToInt32(value);

    public static JsValue OrNull(this string? text) => text is null ? JsValue.Null : text;

    public static JsValue Invoke(this JsValue function, params JsValue[] arguments) =>
        function.Call(JsValue.Undefined, arguments);

    public static JsValue InvokeMethod(this JsValue target, string name, params JsValue[] arguments) =>
        target.At(name).Call(target, arguments);

    public static void DefineLazy(this ObjectInstance target, string name, Func<JsValue> create) =>
        target.FastSetProperty(name, PropertyDescriptor.CreateLazy(create));

    public static void DefineHidden(this ObjectInstance target, string name, JsValue value) =>
        target.FastSetProperty(name, new PropertyDescriptor(value, PropertyFlag.Configurable | PropertyFlag.Writable));

    /// <summary>An array's items, and none for anything else.</summary>
    public static IEnumerable<JsValue> Items(this JsValue value)
    {
        var length = value.IsArray() ? value.At("length").ToInt() : 0;
        for (var i = 0; i < length; i++)
            yield return ((ObjectInstance)value).Get(i);
    }

    /// <summary>As <c>Object.keys</c>, and none for anything but an object.</summary>
    public static IEnumerable<string> Keys(this JsValue value) => value is not ObjectInstance target
        ? []
        : target.GetOwnPropertyKeys(Jint.Runtime.Types.String).Where(key => target.GetOwnProperty(key).Enumerable).Select(key => key.ToString());

    /// <summary>As <c>Object.values</c>, but it runs no getter, as one may load a module.</summary>
    public static IEnumerable<JsValue> Values(this JsValue value) => value is not ObjectInstance target
        ? []
        : target.GetOwnProperties().Where(property => property.Value.IsDataDescriptor()).Select(property => property.Value.Value);
}
