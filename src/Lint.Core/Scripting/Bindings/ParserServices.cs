using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;
using Lint.Types;

namespace Lint.Scripting;

/// <summary>A file's <c>parserServices</c>. They have no types, but tell which rules would have used some.</summary>
internal static class ParserServices
{
    private static readonly string[] ProjectOptions =
        ["project", "projectService", "tsconfigRootDir", "projectFolderIgnoreList"];

    public static JsValue Create(ScriptEngine engine, bool isTypeScript, string path, DataObject parserOptions)
    {
        if (!isTypeScript)
            return engine.Object();
        var services = engine.Modules.BuiltIn("typescript-eslint/services");
        var choice = TsconfigChoice.Read(parserOptions);
        if (choice is null && !parserOptions["programs"].IsTruthy())
            return services.InvokeMethod("withoutTypes");
        return services.InvokeMethod(
            "withTypes",
            engine.Function(_ => throw Withhold(engine)),
            engine.Function(_ => CompilerOptionsOf(engine, path, choice)));
    }

    /// <summary>Completes what a parser has returned.</summary>
    public static JsValue ForRules(ScriptEngine engine, JsValue services) =>
        engine.Modules.BuiltIn("typescript-eslint/services").InvokeMethod("forRules", services);

    /// <summary>Those of the options that a script passes to the parser which say where its types come from.</summary>
    public static DataObject OptionsIn(ScriptEngine engine, JsValue options) => new([
        new("programs", new DataBool(options.At("programs").IsTruthy())),
        .. from name in ProjectOptions
           let value = engine.Values.ReadData(options.At(name))
           where value is not null
           select KeyValuePair.Create(name, value),
    ]);

    /// <summary>Notes that the running rule needs types, since it may catch the error and quietly do less.</summary>
    public static JavaScriptException Withhold(ScriptEngine engine)
    {
        if (engine.Needs.Rule is not { } rule)
            return engine.Needs.Refuse("TypeScript's type checker");
        rule.ReachedForTypes = true;
        return engine.Error("Only built-in rules get types.", "ERR_NOT_SUPPORTED");
    }

    private static JsValue CompilerOptionsOf(ScriptEngine engine, string path, TsconfigChoice? choice)
    {
        try
        {
            var file = Path.GetFullPath(path, engine.Host.WorkingDirectory);
            var project = choice is null ? null : engine.Host.Tsconfigs.FindListing(file, choice);
            return project is null ? JsValue.Null : engine.Values.ToJs(project.Options);
        }
        catch (TypesUnavailableException)
        {
            return JsValue.Null;
        }
    }
}
