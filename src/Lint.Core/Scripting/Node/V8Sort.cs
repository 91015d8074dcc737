using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace Lint.Scripting;

/// <summary>
/// Sorts with the comparisons that Node.js makes for short arrays: a first run, then binary insertion. Plugins have
/// comparators that are inconsistent or take notes, so their findings depend on which pairs are compared, and which way round.
/// </summary>
internal static class V8Sort
{
    private const int MaxLength = 10_000;

    public static void Install(ScriptEngine engine)
    {
        var prototype = (ObjectInstance)engine.Jint.Intrinsics.Array["prototype"];
        Replace("sort", (array, items) =>
        {
            for (var i = 0; i < items.Length; i++)
                array.Set(i, items[i], throwOnError: true);
            return array;
        });
        Replace("toSorted", (_, items) => new JsArray(engine.Jint, items));

        void Replace(string name, Func<JsArray, JsValue[], JsValue> finish)
        {
            var original = prototype[name];
            prototype.DefineHidden(name, engine.Method(name, (self, arguments) =>
            {
                if (self is not JsArray { Length: <= MaxLength } array || !arguments.At(0).IsCallable())
                    return original.Call(self, arguments);
                var items = array.Items().ToArray();
                var hasHoles = Array.Exists(items, item => item.IsUndefined());
                return hasHoles ? original.Call(self, arguments) : finish(array, Sort(items, arguments[0]));
            }));
        }
    }

    private static JsValue[] Sort(JsValue[] items, JsValue comparator)
    {
        if (items.Length < 2)
            return items;
        var isDescending = IsLess(items[1], items[0]);
        var sorted = 2;
        while (sorted < items.Length && IsLess(items[sorted], items[sorted - 1]) == isDescending)
            sorted++;
        if (isDescending)
            Array.Reverse(items, 0, sorted);

        for (; sorted < items.Length; sorted++)
        {
            var (item, low, high) = (items[sorted], 0, sorted);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = IsLess(item, items[middle]) ? (low, middle) : (middle + 1, high);
            }
            Array.Copy(items, low, items, low + 1, sorted - low);
            items[low] = item;
        }
        return items;

        bool IsLess(JsValue first, JsValue second) => TypeConverter.ToNumber(comparator.Invoke(first, second)) < 0;
    }
}
