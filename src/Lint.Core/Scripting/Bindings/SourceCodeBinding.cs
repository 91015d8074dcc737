using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Analysis;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>The native parts of the <c>SourceCode</c> class.</summary>
internal static class SourceCodeBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("addMethods", engine.Procedure(arguments => SourceCodeMethods.AddTo(engine, (ObjectInstance)arguments.At(0)))),
        ("walk", engine.Procedure(arguments => EstreeWalk.Run(SourceCodeView.From(engine, arguments.At(0)), arguments.At(1)))),
        ("readDirective", engine.Function(arguments =>
            ReadDirective(engine, arguments.TextAt(0), isBlock: arguments.At(1).IsTruthy()))),
        ("initialize", engine.Procedure(arguments =>
        {
            var isModule = arguments.At(2).At("ast").At("sourceType").AsText() == "module";
            var options = new ParserOptions { SourceType = isModule ? SourceType.Module : SourceType.Script };
            var foreign = new ForeignTree(engine, arguments.At(2), new SourceText(arguments.TextAt(1)), options);
            var file = new SourceFile("", foreign.Views.Tree, new LanguageOptions(), DataObject.Empty);
            _ = new SourceCodeView(foreign.Views, file, foreign, (ObjectInstance)arguments.At(0));
        })));

    /// <summary>What the text of one comment adds to the config.</summary>
    private static JsObject ReadDirective(ScriptEngine engine, string comment, bool isBlock)
    {
        var whole = new TextSpan(0, comment.Length);
        var directive = Directive.Parse(comment, whole, whole, isBlock);
        switch (directive?.Kind)
        {
            case DirectiveKind.Rules:
                return ReadRules(engine, directive);
            case DirectiveKind.Exported:
                return engine.Object(("exported", engine.Array(directive.Names().Select(name => name.Name))));
            case DirectiveKind.Globals:
                var globals = new JsObject(engine.Jint);
                foreach (var (name, access) in directive.Globals())
                    globals.FastSetDataProperty(name.Name, access);
                return engine.Object(("globals", globals));
            default:
                return engine.Object();
        }
    }

    private static JsObject ReadRules(ScriptEngine engine, Directive directive)
    {
        try
        {
            return engine.Object(("rules", engine.Values.ToJs(DataReader.ParseLooseObject(directive.Value))));
        }
        catch (DataSyntaxException e)
        {
            return engine.Object(("problem", $"This eslint comment cannot be read: {e.Message}"));
        }
    }
}
