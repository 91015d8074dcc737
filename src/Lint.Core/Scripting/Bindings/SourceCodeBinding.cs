using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>The native parts of the <c>SourceCode</c> class.</summary>
internal static class SourceCodeBinding
{
    public static JsObject Create(ScriptEngine engine) => engine.Object(
        ("addMethods", engine.Procedure(arguments => SourceCodeMethods.AddTo(engine, (ObjectInstance)arguments.At(0)))),
        ("walk", engine.Procedure(arguments => EstreeWalk.Run(SourceCodeView.From(engine, arguments.At(0)), arguments.At(1)))),
        ("initialize", engine.Procedure(arguments =>
        {
            var isModule = arguments.At(2).At("ast").At("sourceType").AsText() == "module";
            var foreign = new ForeignTree(engine, arguments.At(2), new SourceText(arguments.TextAt(1)), new ParserOptions { SourceType = isModule ? SourceType.Module : SourceType.Script });
            _ = new SourceCodeView(foreign.Views, new SourceFile("", foreign.Views.Tree, new LanguageOptions(), DataObject.Empty), foreign, (ObjectInstance)arguments.At(0));
        })));
}
