using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>Our parser for scripts that call espree or typescript-eslint's parser themselves.</summary>
internal static class ParserBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("latestEcmaVersion", ParserOptions.LatestEcmaVersion),
        ("parse", engine.Function(arguments => Parse(engine, arguments.TextAt(0), arguments.At(1), arguments.At(2).IsTruthy()))),
        ("visitorKeys", engine.Function(arguments => VisitorKeys(engine, arguments.At(0).IsTruthy()))));

    private static JsObject Parse(ScriptEngine engine, string code, JsValue options, bool isTypeScript)
    {
        var features = options.At("ecmaFeatures");
        var version = engine.Values.ReadData(options.At("ecmaVersion")) ?? new DataNumber(5);
        var language = new LanguageOptions
        {
            Parser = new ParserOptions
            {
                TypeScript = isTypeScript,
                EcmaVersion = (isTypeScript ? null : LanguageOptionsReader.ParseEcmaVersion(version)) ?? ParserOptions.LatestEcmaVersion,
                SourceType = options.At("sourceType").AsText() switch
                {
                    "module" =>
                    SourceType.Module,
                    "commonjs" => SourceType.CommonJs,
                    _ => SourceType.Script
                },
                Jsx = features.At("jsx").IsTruthy() || options.At("jsx").IsTruthy(),
                GlobalReturn = features.At("globalReturn").IsTruthy(),
                ImpliedStrict = features.At("impliedStrict").IsTruthy(),
            },
        };
        var (text, path) = (new SourceText(code), options.At("filePath").AsText() ?? "");
        try
        {
            var views = new SyntaxViews(engine, ScriptParser.Parse(path, text, language), hasParents: false);
            var services = ParserServices.Create(engine, isTypeScript, path, ParserServices.OptionsIn(engine, options));
            var result = engine.Object(("ast", views.Of(views.Tree.Root)), ("services", services));
            result.DefineLazy("visitorKeys", () => engine.Modules.BuiltIn("eslint/visitor-keys").At("typeScript"));
            result.DefineLazy("scopeManager", () =>
                new ScopeViews(views, new SourceFile(path, views.Tree, language, DataObject.Empty).Scopes).Manager);
            return result;
        }
        catch (SyntaxException e)
        {
            var (thrown, position) = (engine.Error(e.Message, type: "SyntaxError"), text.PositionOf(e.Offset));
            var error = (ObjectInstance)thrown.Error;
            (error["index"], error["lineNumber"], error["column"]) = (e.Offset, position.Line, position.Column + 1);
            throw thrown;
        }
    }

    private static JsObject VisitorKeys(ScriptEngine engine, bool isTypeScript) => engine.Object([.. Enum.GetNames<NodeKind>()
        .Select(NodeFactory.Create).OfType<Node>()
        .Where(node => isTypeScript || node.Type is not (['T', 'S', ..] or "Decorator" or "AccessorProperty"))
        .DistinctBy(node => node.Type)
        .Select(node => (node.Type, (JsValue)engine.Array(NodeLayouts.VisitorKeys(node, isTypeScript))))]);
}
