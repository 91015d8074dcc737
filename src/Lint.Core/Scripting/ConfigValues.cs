using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime.Descriptors;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Copies one engine's values to data that all threads can share, and back.</summary>
internal sealed class ConfigValues(ScriptEngine engine)
{
    private const int MaxDepth = 200;
    private const string LocalPrefix = "local:";

    private readonly Dictionary<string, JsValue> roots = [];
    private readonly Dictionary<ObjectInstance, ScriptValue> references = new(ReferenceEqualityComparer.Instance);

    public JsValue Get(ScriptValue value) => Get(value.Module, value.Path);

    public JsValue Get(string module, IReadOnlyList<string> path)
    {
        if (!roots.TryGetValue(module, out var value))
            roots[module] = value = engine.Await(engine.Modules.ImportDefault(module));
        foreach (var name in path)
            value = value.At(name);
        return value;
    }

    public ScriptValue? Find(string module, string[] path) =>
        Get(module, path) is ObjectInstance found ? Refer(found, module, path) : null;

    public DataValue? ReadConfig(string module, string[] path, bool isData = false) =>
        new Reader(this, module, [.. path]).Read(Get(module, path), isData);

    /// <summary>Reads a value of which only the plain data matters. The references in it lead nowhere.</summary>
    public DataValue? ReadData(JsValue value) => new Reader(this, LocalPrefix, []).Read(value, isData: true);

    /// <summary>Reads a value that no module exports. What the result refers to is good in this engine only.</summary>
    public DataValue? ReadLocal(JsValue value)
    {
        var module = LocalPrefix + roots.Count.ToString(CultureInfo.InvariantCulture);
        roots[module] = value;
        return ReadConfig(module, []);
    }

    public JsValue ToJs(DataValue? data) => data switch
    {
        DataNull => JsValue.Null,
        DataBool flag => flag.Value,
        DataNumber number => number.Value,
        DataString text => text.Value,
        DataArray array => engine.Array(array.Items.Select(ToJs)),
        DataObject source => ToJs(source),
        ScriptValue reference => Get(reference),
        _ => JsValue.Undefined,
    };

    private JsObject ToJs(DataObject source)
    {
        var target = new JsObject(engine.Jint);
        foreach (var (name, value) in source.Properties)
            target.FastSetProperty(name, new PropertyDescriptor(ToJs(value), PropertyFlag.ConfigurableEnumerableWritable));
        return target;
    }

    private static bool IsParser(ObjectInstance value) =>
        value["parseForESLint"].IsCallable() || value["parse"].IsCallable();

    /// <summary>
    /// An object keeps the first way that led to it, so that equal references usually need no engine to compare.
    /// </summary>
    private ScriptValue Refer(ObjectInstance value, string module, IReadOnlyList<string> path)
    {
        if (references.TryGetValue(value, out var known))
            return known;
        var meta = value.IsCallable() ? JsValue.Undefined : value["meta"];
        var name = meta.At("name").AsText() ?? (value.IsCallable() ? null : value["name"].AsText());
        var version = meta.At("version").AsText() ?? value["version"].AsText();
        var kind = IsParser(value) ? ScriptValueKind.Parser : value.IsCallable() ? ScriptValueKind.Function : ScriptValueKind.Object;
        var fullName = name is null || version is null ? name : $"{name}@{version}";
        var reference = FindBuiltIn(value) ?? new ScriptValue(module, [.. path], kind) { Name = fullName };
        if (!module.StartsWith(LocalPrefix, StringComparison.Ordinal))
            references[value] = reference;
        return reference;
    }

    /// <summary>
    /// Goes by what matters in each, so that copies such as <c>{ ...parser }</c> and module namespaces count too.
    /// </summary>
    private ScriptValue? FindBuiltIn(ObjectInstance value) =>
        Shares(ScriptValue.TypeScriptParser, value, "parseForESLint")
        ?? Array.Find(ScriptValue.TypeScriptPlugins, plugin => Shares(plugin, value, "rules") is not null)
        ?? Shares(ScriptValue.Espree, value, "parse");

    private ScriptValue? Shares(ScriptValue builtIn, ObjectInstance value, string member) =>
        engine.Modules.FindLoaded(builtIn.Module) is { } exports && ReferenceEquals(exports.At(member), value[member]) ? builtIn : null;

    private sealed class Reader(ConfigValues values, string module, List<string> path)
    {
        private readonly HashSet<ObjectInstance> open = new(ReferenceEqualityComparer.Instance);

        /// <param name="value">The value at the current path.</param>
        /// <param name="isData">
        /// Within rules and settings, where keys such as <c>plugins</c> mean nothing special.
        /// </param>
        public DataValue? Read(JsValue value, bool isData = false)
        {
            if (value is not ObjectInstance source)
            {
                return value switch
                {
                    JsString => new DataString(value.ToString()),
                    JsBoolean => new DataBool(value.AsBoolean()),
                    Jint.Native.JsNumber => new DataNumber(value.AsNumber()),
                    _ => value.IsUndefined() ? null : DataNull.Instance,
                };
            }
            if (IsCode(source, isData) || open.Count > MaxDepth || !open.Add(source))
                return values.Refer(source, module, path);
            DataValue ReadItem(JsValue item, int index) =>
                ReadMember(index.ToString(CultureInfo.InvariantCulture), item, isData) ?? DataNull.Instance;
            DataValue result = source.IsArray()
                ? new DataArray([.. source.Items().Select(ReadItem)])
                : ReadObject(source, isData);
            open.Remove(source);
            return result;
        }

        private bool IsCode(ObjectInstance value, bool isData)
        {
            if (value.IsArray())
                return false;
            if (value.IsCallable() || (!isData && path is [.., "processor"] or [.., "plugins", _]) || IsParser(value))
                return true;
            return isData && value.Prototype is { Prototype: not null };
        }

        private DataObject ReadObject(ObjectInstance source, bool isData)
        {
            var properties = new List<KeyValuePair<string, DataValue>>();
            foreach (var key in source.Keys())
            {
                var member = ReadMember(key, source[key], isData || key is "rules" or "settings" or "languageOptions" or "parserOptions");

                // These must fail validation: left out, they would make the entry cover every file, or hide a mistyped import.
                var isRequired = (!isData && (key is "files" or "ignores" || path is [.., "plugins"])) || path is ["rules"] or [_, "rules"];
                if ((member ?? (isRequired ? DataNull.Instance : null)) is { } kept)
                    properties.Add(new(key, kept));
            }
            return new DataObject(properties);
        }

        private DataValue? ReadMember(string key, JsValue value, bool isData)
        {
            path.Add(key);
            var result = Read(value, isData);
            path.RemoveAt(path.Count - 1);
            return result;
        }
    }
}
