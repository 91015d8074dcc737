using Jint;
using Jint.Native;
using Jint.Native.Json;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Modules;
using Lint.Configuration;
using Module = Jint.Runtime.Modules.Module;

namespace Lint.Scripting;

/// <summary>Loads CommonJS and ES modules into one engine, and lets each kind use the other.</summary>
internal sealed class ModuleLoader(ScriptEngine engine, ModuleSources sources) : IModuleLoader
{
    private readonly Dictionary<string, ObjectInstance> builtIns = [];
    private readonly Dictionary<string, Module> modules = [];
    private readonly Dictionary<string, JsValue> requiredModules = [];
    private readonly Dictionary<string, ModuleFacade> facades = [];
    private readonly HashSet<string> wrapped = [];
    private readonly HashSet<(string Importer, string Module)> imports = [];

    /// <summary><c>require.cache</c>, from which a script may delete a file to have it run again.</summary>
    private JsObject Cache => field ??= new JsObject(engine.Jint);

    public LoadClock Clock { get; } = new();

    public JsValue BuiltIn(string name) => Require(ScriptValue.BuiltInPrefix + name);

    public JsValue? FindLoaded(string module)
    {
        var loaded = BuiltInModules.Contains(module) ? builtIns.GetValueOrDefault(module) : Cache[module];
        return (loaded as ObjectInstance)?["exports"];
    }

    /// <summary>What a module that has run exports, whichever its format.</summary>
    public JsValue? FindExports(string module) =>
        modules.TryGetValue(module, out var record) ? Module.GetModuleNamespace(record) : FindLoaded(module);

    /// <summary>A module, and all that lead to it by imports.</summary>
    public HashSet<string> Dependents(string module)
    {
        var importers = imports.ToLookup(import => import.Module, import => import.Importer);
        var (found, pending) = (new HashSet<string> { module }, new Stack<string>([module]));
        while (pending.TryPop(out var next))
        {
            foreach (var importer in importers[next].Where(found.Add))
                pending.Push(importer);
        }
        return found;
    }

    /// <summary>
    /// What a config or a plugin exports: an ES module's default export if it has one, and otherwise all of it.
    /// </summary>
    public JsValue ImportDefault(string module)
    {
        using var loading = Clock.Start();
        if (FindEsModule(module) is not { } record)
        {
            var exports = Require(module);
            var wasEsModule = TypeScriptFiles.Includes(module) && exports.At("__esModule").IsTruthy();
            return wasEsModule ? exports.At("default") : exports;
        }
        record.Link();
        engine.Await(record.Evaluate());
        var all = Module.GetModuleNamespace(record);
        return all.HasProperty("default") ? all["default"] : all;
    }

    public JsValue Require(string module, string parent = "")
    {
        if (FindLoaded(module) is { } exports)
            return exports;
        using var loading = Clock.Start();
        if (FindEsModule(module) is { } record)
            return requiredModules.TryGetValue(module, out var known) ? known : requiredModules[module] = RequireEsModule(record);

        var self = BuiltInModules.Contains(module)
            ? builtIns[module] = engine.Object(("exports", engine.Object()))
            : (ObjectInstance)BuiltIn("node/module").InvokeMethod("_register", module, parent);
        var isLoaded = false;
        try
        {
            Run(module, self);
            self["loaded"] = isLoaded = true;
            return self["exports"];
        }
        finally
        {
            if (!isLoaded && !builtIns.Remove(module))
                Cache.Delete(module);
        }
    }

    public JsValue CreateRequire(string file)
    {
        var require =
            engine.Function(arguments => Require(ResolveOrThrow(arguments.TextAt(0), file, isImport: false), file));
        require["cache"] = Cache;
        require.DefineLazy("main", () => BuiltIn("node/module").At("_main"));
        require.DefineLazy("extensions", () => BuiltIn("node/module").At("_extensions"));
        require.DefineLazy("resolve", () => CreateResolve(file));
        if (BuiltInModules.Contains(file))
            require["native"] = engine.Function(arguments => NativeBindings.Create(engine, arguments.TextAt(0)));
        return require;
    }

    public string ResolveOrThrow(string specifier, string fromFile, bool isImport)
    {
        try
        {
            var code = isImport ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
            var module = engine.Host.Resolver.Resolve(specifier, fromFile, isImport)
                ?? throw new ModuleResolutionException(PackageNames.DescribeMissing(specifier, fromFile), code);
            imports.Add((fromFile, module));
            return module;
        }
        catch (ModuleResolutionException e)
        {
            var error = engine.Error(e.Message, e.Code);
            throw isImport ? Place(error, ConfigException.Near("", fromFile, specifier)) : error;
        }
    }

    /// <summary>Says why a file has no <c>module</c> or <c>require</c>.</summary>
    public string ExplainFormat(string file) => sources.FindModuleScope(file) is { } manifest
        ? $"{manifest} says \"type\": \"module\", so this file is an ES module. "
            + $"Rename it to {Path.ChangeExtension(Path.GetFileName(file), ".cjs")}."
        : "This file is an ES module: use import, export and import.meta, or rename it to end with .cjs.";

    /// <summary>Whether a file has run as CommonJS, which shifts the columns of its first line.</summary>
    public bool HasWrapped(string file) => wrapped.Contains(file);

    public ModuleFacade? FindFacade(string location) => facades.GetValueOrDefault(location);

    ResolvedSpecifier IModuleLoader.Resolve(string? referencingModuleLocation, ModuleRequest moduleRequest)
    {
        var importer = referencingModuleLocation ?? Path.Combine(engine.Host.WorkingDirectory, "_");
        var key = ResolveOrThrow(moduleRequest.Specifier, importer, isImport: true);
        if (FindEsModule(key) is null)
        {
            var names = modules.ContainsKey(importer)
                ? ModuleFacade.FindImportedNames(Source(importer).Module.Program!, moduleRequest.Specifier)
                : null;
            var facade = new ModuleFacade(key, names ?? [.. Require(key).Keys()], names is null ? null : importer);
            facades.TryAdd(key = facade.Location, facade);
        }
        return new ResolvedSpecifier(moduleRequest, key, null, SpecifierType.Bare);
    }

    Module IModuleLoader.LoadModule(Engine jint, ResolvedSpecifier resolved) =>
        FindFacade(resolved.Key) is { } facade ? ModuleFactory.BuildSourceTextModule(jint, resolved, facade.Code) : modules[resolved.Key];

    public static JavaScriptException Place(JavaScriptException error, ConfigException place)
    {
        ((ObjectInstance)error.Error)[ScriptFailure.PlaceProperty] = $"{place.File}:{place.Line}:{place.Column}";
        return error;
    }

    private JsValue CreateResolve(string file)
    {
        var resolve = engine.Function(arguments =>
        {
            var specifier = arguments.TextAt(0);
            var start = arguments.At(1).At("paths").Items()
                .Select(path => Path.Combine(Path.GetFullPath(path.ToString(), engine.Host.WorkingDirectory), "_"))
                .FirstOrDefault(importer => engine.Host.ResolveModule(specifier, importer) is not null);
            var found = ResolveOrThrow(specifier, start ?? file, isImport: false);
            return BuiltInModules.NodeName(found) is null ? found : specifier;
        });
        resolve["paths"] = engine.Function(_ => BuiltIn("node/module").InvokeMethod("_nodeModulePaths", Path.GetDirectoryName(file) ?? ""));
        return resolve;
    }

    private Module? FindEsModule(string module)
    {
        if (modules.TryGetValue(module, out var known))
            return known;
        return Path.GetExtension(module) is not (".json" or ".node" or ".wasm") && Source(module) is { IsModule: true } source
            ? modules[module] = ModuleFactory.BuildSourceTextModule(engine.Jint, source.Module)
            : null;
    }

    private ModuleSource Source(string module)
    {
        try
        {
            var source = engine.Limits.Uncounted(() => sources.Get(module));
            if (source.ReadsLastMatch)
                CachingRegExp.RecordMatchesOfTest(engine);
            return source;
        }
        catch (ConfigException e)
        {
            throw Place(engine.Error(e.Message, type: e.Line > 0 ? "SyntaxError" : "Error"), e);
        }
    }

    private JsValue RequireEsModule(Module record)
    {
        record.Link();
        var evaluation = record.Evaluate();
        try
        {
            evaluation.UnwrapIfPromise(TimeSpan.FromMilliseconds(1));
        }
        catch (PromiseRejectedException e)
        {
            throw e.RejectedValue.IsObject()
                ? new JavaScriptException(e.RejectedValue)
                : engine.Error($"{record.Location} uses top-level await, so require() cannot load it. Use import.",
                    "ERR_REQUIRE_ASYNC_MODULE");
        }
        return BuiltIn("runtime/interop").InvokeMethod("toCommonJs", Module.GetModuleNamespace(record));
    }

    private void Run(string module, ObjectInstance self)
    {
        switch (Path.GetExtension(module))
        {
            case ".json":
                self["exports"] = ReadJson(module);
                return;
            case ".node" or ".wasm":
                throw engine.Needs.Refuse(module.EndsWith(".node", StringComparison.Ordinal) ? "a native addon" : "WebAssembly", module);
        }
        var require = self["require"] = CreateRequire(module);
        var body = engine.Jint.Evaluate(Source(module).CommonJs);
        wrapped.Add(module);
        body.Call(self["exports"], [self["exports"], require, self, module, Path.GetDirectoryName(module) ?? ""]);
        if (BuiltInModules.NodeName(module) is { } name)
            engine.Missing.Complete(name, (ObjectInstance)self["exports"]);
    }

    private JsValue ReadJson(string file)
    {
        try
        {
            return new JsonParser(engine.Jint).Parse(engine.Host.Files.ReadText(file));
        }
        catch (JavaScriptException)
        {
            // Our reader says on which line the fault is.
            engine.Host.Files.ReadJson(file);
            throw;
        }
    }
}
