using System.Collections.Concurrent;
using Jint;
using Lint.Configuration;
using Ast = Acornima.Ast;

namespace Lint.Scripting;

/// <summary>A file's code, parsed for Jint: as a function for CommonJS, or as an ES module.</summary>
internal sealed record ModuleSource(Prepared<Ast.Script> CommonJs, Prepared<Ast.Module> Module)
{
    public bool IsModule => Module.IsValid;

    /// <summary>Whether the code has <c>RegExp.$1</c> or the like.</summary>
    public bool ReadsLastMatch { get; init; }
}

/// <summary>Reads and parses each module once for all engines. Thread-safe.</summary>
internal sealed class ModuleSources(ModuleResolver resolver)
{
    /// <summary>On the first line, so that line numbers stay true.</summary>
    public const string CommonJsPrefix = "(function (exports, require, module, __filename, __dirname) {";

    private static readonly string[] LastMatchUses =
        ["RegExp.$", "RegExp.last", "RegExp.leftContext", "RegExp.rightContext"];

    // Most of a plugin never runs, so neither its patterns nor its functions are worth preparing ahead.
    private static readonly ScriptPreparationOptions ScriptOptions = new()
    {
        ParsingOptions = new() { CompileRegex = false, RetainFunctionSourceText = true, Tolerant = false },
        StaticAnalysis = false,
    };

    private static readonly ModulePreparationOptions ModuleOptions = new()
    {
        ParsingOptions = new() { CompileRegex = false, RetainFunctionSourceText = true, Tolerant = false },
        StaticAnalysis = false,
    };

    private readonly ConcurrentDictionary<string, Lazy<ModuleSource>> sources = new();
    private readonly PackageManifests manifests = resolver.Manifests;

    public ModulePrefetcher Prefetcher => field ??= new ModulePrefetcher(resolver, module => Get(module));

    /// <exception cref="ConfigException">The file cannot be read or parsed.</exception>
    public ModuleSource Get(string module) => sources.GetOrAdd(module, _ => new(() => LoadAndFollow(module))).Value;

    /// <summary>The package.json that makes a .js file an ES module, if one does.</summary>
    public string? FindModuleScope(string file)
    {
        var scope = Path.GetExtension(file) == ".js" ? manifests.FindScope(Path.GetDirectoryName(file)) : null;
        return scope is var (directory, manifest) && manifest.StringAt("type") == "module"
            ? Path.Combine(directory, "package.json")
            : null;
    }

    private ModuleSource LoadAndFollow(string module)
    {
        var source = Load(module);
        Prefetcher.Follow(module, source);
        return source;
    }

    private ModuleSource Load(string module)
    {
        if (BuiltInModules.Contains(module))
            return Parse(BuiltInModules.Source(module), module, isModule: false);

        var code = StaticValueGuard.Apply(module, manifests.Files.ReadText(module));
        var extension = Path.GetExtension(module);
        if (TypeScriptFiles.Includes(module))
            code = TypeScriptEraser.ToJavaScript(code, module);
        if (extension == ".cjs")
            return Parse(code, module, isModule: false);
        if (extension == ".mjs" || FindModuleScope(module) is not null)
            return Parse(code, module, isModule: true);

        // As in Node.js, the syntax decides where nothing else does.
        var isLikelyModule = HasLineStartingWith(code, "import ") || HasLineStartingWith(code, "export ");
        try
        {
            return Parse(code, module, isLikelyModule);
        }
        catch (ConfigException likely)
        {
            try
            {
                return Parse(code, module, !isLikelyModule);
            }
            catch (ConfigException)
            {
                throw likely;
            }
        }
    }

    private static bool HasLineStartingWith(string code, string word) =>
        code.StartsWith(word, StringComparison.Ordinal) || code.Contains("\n" + word, StringComparison.Ordinal);

    private static ModuleSource Parse(string code, string module, bool isModule)
    {
        try
        {
            string Wrapped() => $"{CommonJsPrefix}{(code is ['#', '!', ..] ? "//" + code[2..] : code)}\n}})";
            var source = isModule
                ? new ModuleSource(default, Engine.PrepareModule(code, module, ModuleOptions))
                : new ModuleSource(Engine.PrepareScript(Wrapped(), module, options: ScriptOptions), default);
            return source with { ReadsLastMatch = Array.Exists(LastMatchUses, use => code.Contains(use, StringComparison.Ordinal)) };
        }
        catch (ScriptPreparationException e) when (e.InnerException is Acornima.ParseErrorException error)
        {
            var column = error.Column + 1 - (!isModule && error.LineNumber == 1 ? CommonJsPrefix.Length : 0);
            throw new ConfigException(error.Description + ".", module, Math.Min(error.LineNumber, code.AsSpan().Count('\n') + 1), column);
        }
        catch (ScriptPreparationException e)
        {
            var isTooDeep = e.InnerException is InsufficientExecutionStackException;
            throw new ConfigException(isTooDeep ? "The code is nested too deeply." : e.Message, module);
        }
    }
}
