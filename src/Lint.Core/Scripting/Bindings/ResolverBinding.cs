using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Our search for modules under other rules than Node's, for the stand-in of unrs-resolver.</summary>
internal static class ResolverBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("create", engine.Function(arguments => CreateFinder(engine, arguments.At(0)))),
        ("readJson", engine.Function(arguments => engine.Values.ToJs(engine.Host.Files.ReadJson(arguments.TextAt(0), allowComments: true)))));

    private static JsValue CreateFinder(ScriptEngine engine, JsValue options)
    {
        var aliases = options.At("extensionAlias");
        var rules = new ResolutionRules(
            Texts(options.At("extensions")),
            aliases.Keys().ToDictionary(key => key, key => Texts(aliases.At(key))),
            Texts(options.At("mainFields")),
            Texts(options.At("conditionNames")));
        var finder = new ModuleFinder(engine.Host.Resolver.Manifests, rules);
        return engine.Function(arguments =>
        {
            try
            {
                return finder.Find(arguments.TextAt(0), arguments.TextAt(1)).OrNull();
            }
            catch (ModuleResolutionException)
            {
                return JsValue.Null;
            }
        });
    }

    private static string[] Texts(JsValue list) => [.. list.Items().Select(item => item.ToString())];
}
