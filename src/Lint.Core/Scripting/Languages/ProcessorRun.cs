using Jint;
using Jint.Native;
using Lint.Analysis;

namespace Lint.Scripting;

/// <summary>
/// A plugin's processor at work on one file. Processors keep state between their two steps, so one engine must run
/// both.
/// </summary>
internal sealed class ProcessorRun(ScriptEngine engine, LintTarget target) : IProcessor
{
    public bool SupportsAutofix => Run(processor => processor.At("supportsAutofix").IsTruthy());

    public IReadOnlyList<CodeBlock> Preprocess() => Run(processor =>
    {
        var blocks = processor.At("preprocess").IsCallable()
            ? processor.InvokeMethod("preprocess", target.Text.TextWithBom, target.Path)
            : engine.Array([target.Text.TextWithBom]);
        if (!blocks.IsArray())
            throw engine.Error("preprocess() must return an array of code blocks.", type: "TypeError");
        return blocks.Items().Select(block => new CodeBlock(TextOf(block), block.At("filename").AsText())).ToList();

        static string TextOf(JsValue block) => (block.IsObject() ? block.At("text") : block).ToString();
    });

    public List<LintMessage> Postprocess(IReadOnlyList<List<LintMessage>> messages) => Run(processor =>
    {
        var lists = engine.Array(messages.Select(list => (JsValue)engine.Array(list.Select(message => MessageViews.ToJs(engine, message)))));
        var mapped = processor.At("postprocess").IsCallable()
            ? processor.InvokeMethod("postprocess", lists, target.Path)
            : lists.InvokeMethod("flat");
        return !mapped.IsArray() ? throw engine.Error(
            "postprocess() must return an array of messages.", type: "TypeError")
            : mapped.Items().Select(message => MessageViews.FromJs(engine, message)).ToList();
    });

    private T Run<T>(Func<JsValue, T> step)
    {
        var actor = target.Config.ProcessorName is { } name ? $"The processor '{name}'" : "The processor";
        return FileSteps.Run(engine, target, actor, () => step(engine.Load(target.Config.Processor!)));
    }
}
