using Jint.Native;
using Jint.Runtime;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>Lints text for a script that uses ESLint's <c>Linter</c> class.</summary>
internal static class LinterBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(("lint", engine.Function(arguments =>
    {
        try
        {
            return Lint(engine, arguments.TextAt(0), arguments.At(1), arguments.TextAt(2), new AnalysisOptions
            {
                AllowInlineConfig = arguments.At(3).IsTruthy(),
                Fix = arguments.At(4).IsTruthy() ? FixTypes.All : FixTypes.None,
            });
        }
        catch (ConfigException e)
        {
            throw engine.Error(e.Message);
        }
    })));

    private static JsObject Lint(ScriptEngine engine, string text, JsValue config, string name, AnalysisOptions options)
    {
        var host = engine.Host;
        var entries = engine.Values.ReadLocal(config).AsList().OfType<DataObject>().ToList();
        var given = new ConfigOptions { WorkingDirectory = host.WorkingDirectory, Lookup = false, OverrideConfig = entries };
        var configs = new ConfigResolver(given, host.Files, host);
        var path = Path.GetFullPath(name == "<input>" ? "__placeholder__.js" : name, host.WorkingDirectory);
        if (configs.Resolve(path).Config is not { } resolved)
        {
            var reason = $"No entry of the config covers {name}.";
            var warning = LintMessage.ForFile(DiagnosticCodes.FileNotLinted, LintSeverity.Warning, reason);
            return Result([warning], null, JsValue.Undefined);
        }

        var verdict = new FileLinter(options, configs, host).Lint(new LintTarget(path, new SourceText(text), resolved));
        return Result(verdict.Messages, verdict.Output, engine.Function(_ =>
        {
            var tree = ScriptParser.Parse(path, new SourceText(verdict.Output ?? text), resolved.LanguageOptions);
            var parsed = new SourceFile(path, tree, resolved.LanguageOptions, resolved.Settings);
            return new SourceCodeView(new SyntaxViews(engine, tree), parsed, null).Object;
        }));

        JsObject Result(List<LintMessage> messages, string? output, JsValue sourceCode) => engine.Object(
            ("messages", engine.Array(messages.Select(message => MessageViews.ToJs(engine, message)))),
            ("output", output.OrNull()),
            ("sourceCode", sourceCode));
    }
}
