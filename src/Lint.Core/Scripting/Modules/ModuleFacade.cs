using Lint.Configuration;
using Ast = Acornima.Ast;

namespace Lint.Scripting;

/// <summary>
/// An ES module that exports members of a CommonJS one. An ES module's names must be known before it runs,
/// so a facade has just those that its importer asks for, and the CommonJS module still runs in its turn.
/// </summary>
/// <param name="Module">The CommonJS module.</param>
/// <param name="Names">The members to export.</param>
/// <param name="Importer">The module that asks for the names, or null if they are all that there are.</param>
internal sealed record ModuleFacade(string Module, IReadOnlyList<string> Names, string? Importer)
{
    public string Location => $"facade:{Module}?{string.Join(',', Names)}";

    public string Code => "const all = import.meta.load(); export default all;" + string.Concat(Names.Select(Export));

    private static string Export(string name, int index)
    {
        var quoted = new DataString(name).ToJson();
        return name == "default" ? "" : $"const _{index} = all[{quoted}]; export {{ _{index} as {quoted} }};";
    }

    /// <summary>Null where the importer needs every name, as with <c>import *</c> or <c>import()</c>.</summary>
    public static List<string>? FindImportedNames(Ast.Program importer, string specifier)
    {
        List<string>? names = null;
        foreach (var statement in importer.Body)
        {
            IEnumerable<Ast.Node>? members = statement switch
            {
                Ast.ImportDeclaration import when import.Source.Value == specifier => import.Specifiers,
                Ast.ExportNamedDeclaration export when export.Source?.Value == specifier => export.Specifiers,
                Ast.ExportAllDeclaration all when all.Source.Value == specifier => [all],
                _ => null,
            };
            if (members is null)
                continue;
            names ??= [];
            foreach (var member in members)
            {
                if (member is Ast.ImportNamespaceSpecifier or Ast.ExportAllDeclaration)
                    return null;
                var written = (member as Ast.ImportSpecifier)?.Imported ?? (member as Ast.ExportSpecifier)?.Local;
                var name = (written as Ast.Identifier)?.Name ?? (written as Ast.StringLiteral)?.Value;
                if (name is not (null or "default") && !names.Contains(name))
                    names.Add(name);
            }
        }
        return names;
    }

    public Jint.Native.JsValue Load(ScriptEngine engine)
    {
        var exports = engine.Modules.Require(Module);
        if (Names.FirstOrDefault(name => !Has(name)) is { } missing)
        {
            var shown = Module.Replace(ScriptValue.BuiltInPrefix, "The built-in module ", StringComparison.Ordinal);
            var error = engine.Error($"{shown} has no export '{missing}'.", type: "SyntaxError");
            throw ModuleLoader.Place(error, ConfigException.Near("", Importer, missing));
        }
        return exports;

        bool Has(string name) => (exports as Jint.Native.Object.ObjectInstance)?.HasProperty(name) == true
            || MissingFeatures.NodeHas(BuiltInModules.NodeName(Module), name);
    }
}
