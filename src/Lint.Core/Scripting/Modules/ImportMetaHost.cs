using Jint.Native;
using Jint.Runtime;
using Module = Jint.Runtime.Modules.Module;

namespace Lint.Scripting;

/// <summary>Fills in <c>import.meta</c>.</summary>
internal sealed class ImportMetaHost(ScriptEngine engine) : Host
{
    public override List<KeyValuePair<JsValue, JsValue>> GetImportMetaProperties(Module moduleRecord)
    {
        var file = moduleRecord.Location!;
        if (engine.Modules.FindFacade(file) is { } facade)
            return [new("load", engine.Function(_ => facade.Load(engine)))];
        return
        [
            new("url", FileUrls.FromPath(file)),
            new("filename", file),
            new("dirname", Path.GetDirectoryName(file)),
            new("main", false),
            new("resolve", engine.Function(arguments => Resolve(arguments.TextAt(0), file))),

            // TypeScript files may use require() beside import.
            .. TypeScriptFiles.Includes(file)
                ? [new("require", engine.Modules.CreateRequire(file))]
                : Array.Empty<KeyValuePair<JsValue, JsValue>>(),
        ];
    }

    private string Resolve(string specifier, string file)
    {
        var found = specifier is ['.', '/', ..] or ['.', '.', '/', ..]
            ? Path.GetFullPath(specifier, Path.GetDirectoryName(file)!)
            : engine.Modules.ResolveOrThrow(specifier, file, isImport: true);
        return BuiltInModules.NodeName(found) is { } name ? "node:" + name : BuiltInModules.Contains(found) ? found : FileUrls.FromPath(found);
    }
}
