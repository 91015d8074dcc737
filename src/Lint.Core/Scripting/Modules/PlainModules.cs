using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Something in a module is more than data, so Jint has to run it.</summary>
internal sealed class NotPlainException : Exception;

/// <summary>
/// Reads a config that is only data, as are the presets that it imports, without starting Jint, which would take a third
/// of a short run. Whatever it does not know, and every fault, it leaves to Jint.
/// </summary>
internal sealed class PlainModules(ModuleResolver resolver)
{
    private const int LongestScript = 1 << 16;

    private readonly Dictionary<string, DataValue?> loaded = [];

    /// <summary>The module's export, or null if it has to be run.</summary>
    public DataValue? TryRead(string module)
    {
        try
        {
            // Most configs that call a function say so at once, and an exception costs as much as reading a plain one.
            if (!FileKinds.Is(module, ".js;.mjs;.cjs;") || NamesCode(resolver.Manifests.Files.ReadText(module)))
                return null;
            return Load(module, isRequired: false) is var config && IsData(config) ? config : null;
        }
        catch (Exception e) when (e is NotPlainException or SyntaxException or ConfigException or ModuleResolutionException
            or InsufficientExecutionStackException)
        {
            return null;
        }
    }

    public DataValue Import(string specifier, string fromFile, bool isImport) =>
        Load(resolver.Resolve(specifier, fromFile, isImport) ?? throw new NotPlainException(), isRequired: !isImport);

    private static bool NamesCode(string text) =>
        Array.Exists(["plugin", "typescript-eslint", "eslint/config", "=>"], word => text.Contains(word, StringComparison.Ordinal));

    // These keys hold objects that a config refers to, rather than copies.
    private static bool IsData(DataValue value, int depth = 0) => depth < PlainModule.MaxDepth && value switch
    {
        DataArray array => array.Items.All(item => IsData(item, depth + 1)),
        DataObject data => data.Properties.All(property => property.Key is not ("plugins" or "processor") && IsData(property.Value, depth + 1)),
        _ => value is not DataOpaque,
    };

    private static DataValue BuiltIn(string module) => module[ScriptValue.BuiltInPrefix.Length..] switch
    {
        "eslint/globals" =>
            new LazyMembers(name => Presets.HasName("globals/sets", name) ? Presets.Globals(name) : null),
        "eslint/js" => new LazyMembers(member => member != "configs" ? null : new LazyMembers(name => name is "all" or "recommended"
            ? DataValues.Object(("name", new DataString($"@eslint/js/{name}")), ("rules", Presets.Rules($"js/{name}")))
            : null)),
        _ => throw new NotPlainException(),
    };

    private DataValue Load(string module, bool isRequired)
    {
        if (BuiltInModules.Contains(module))
            return BuiltIn(module);

        // A module that is still loading is part of a cycle.
        var key = isRequired ? "required " + module : module;
        if (!loaded.TryAdd(key, null))
            return loaded[key] ?? throw new NotPlainException();
        return loaded[key] = Path.GetExtension(module) == ".json" ? resolver.Manifests.Files.ReadJson(module) : Evaluate(module, isRequired);
    }

    private DataValue Evaluate(string module, bool isRequired)
    {
        var extension = Path.GetExtension(module);
        var text = extension is ".js" or ".mjs" or ".cjs" ? resolver.Manifests.Files.ReadText(module) : null;
        if (text is not { Length: < LongestScript })
            throw new NotPlainException();
        var scope = extension == ".js" ? resolver.Manifests.FindScope(Path.GetDirectoryName(module)) : null;
        var isInModuleScope = scope?.Manifest.StringAt("type") == "module";
        var body = Parser.Parse(new SourceText(text), new ParserOptions()).Root.Body;
        var isEsModule = Array.Exists(body, statement => statement is ImportDeclaration or ExportDefaultDeclaration);
        var hasWrongKind = isEsModule ? extension == ".cjs" : extension == ".mjs" || isInModuleScope;

        // To require() an ES module gives all its exports, and not the default one.
        hasWrongKind |= isEsModule && isRequired;
        return hasWrongKind ? throw new NotPlainException() : new PlainModule(this, module, isEsModule).Evaluate(body);
    }
}

/// <summary>A built-in module of which only members can be taken, so that the rest is never read.</summary>
internal sealed record LazyMembers(Func<string, DataValue?> Find) : DataOpaque;
