namespace Lint.Semantics;

/// <summary>The globals that ECMAScript and CommonJS define.</summary>
internal static class LanguageGlobals
{
    private static readonly Dictionary<string, int> FirstEdition = Index(
        (3, "Array Boolean constructor Date decodeURI decodeURIComponent encodeURI encodeURIComponent Error escape eval EvalError Function "
            + "hasOwnProperty Infinity isFinite isNaN isPrototypeOf Math NaN Number Object parseFloat parseInt propertyIsEnumerable RangeError "
            + "ReferenceError RegExp String SyntaxError toLocaleString toString TypeError undefined unescape URIError valueOf"),
        (5, "JSON"),
        (2015, "ArrayBuffer DataView Float32Array Float64Array Int16Array Int32Array Int8Array Intl Map Promise Proxy Reflect Set Symbol "
            + "Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet"),
        (2017, "Atomics SharedArrayBuffer"),
        (2020, "BigInt BigInt64Array BigUint64Array globalThis"),
        (2021, "AggregateError FinalizationRegistry WeakRef"),
        (2025, "Float16Array Iterator"),
        (2026, "AsyncDisposableStack DisposableStack SuppressedError Temporal"));

    public static IReadOnlyList<string> CommonJs { get; } = ["exports", "global", "module", "require"];

    public static bool IsEcmaScript(string name, int ecmaVersion = ParserOptions.LatestEcmaVersion) =>
        FirstEdition.TryGetValue(name, out var edition) && edition <= ecmaVersion;

    public static IEnumerable<string> EcmaScript(int ecmaVersion) =>
        FirstEdition.Keys.Where(name => IsEcmaScript(name, ecmaVersion)).Order(StringComparer.OrdinalIgnoreCase);

    private static Dictionary<string, int> Index(params (int Edition, string Names)[] editions)
    {
        var index = new Dictionary<string, int>();
        foreach (var (edition, names) in editions)
        {
            foreach (var name in names.Split(' '))
                index[name] = edition;
        }
        return index;
    }
}
