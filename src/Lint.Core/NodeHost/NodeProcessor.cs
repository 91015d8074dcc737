using Lint.Analysis;
using Lint.Configuration;

namespace Lint.NodeHost;

/// <summary>A plugin's processor at work on one file. Its blocks are linted like any other text.</summary>
internal sealed class NodeProcessor(NodeClient node, LintTarget target) : IProcessor
{
    public bool SupportsAutofix { get; private set; }

    public IReadOnlyList<CodeBlock> Preprocess()
    {
        var answer = (DataObject)Ask("preprocess", ("text", new DataString(target.Text.TextWithBom)))!;
        SupportsAutofix = answer["supportsAutofix"].IsTruthy();
        return [.. answer.ObjectsAt("blocks").Select(block => new CodeBlock(block.StringAt("text") ?? "", block.StringAt("filename")))];
    }

    public List<LintMessage> Postprocess(IReadOnlyList<List<LintMessage>> messages)
    {
        var lists = new DataArray([.. messages.Select(list => new DataArray([.. list.Select(NodeMessages.Write)]))]);
        return [.. Ask("postprocess", ("messages", lists)).AsList().OfType<DataObject>().Select(NodeMessages.Read)];
    }

    private DataValue? Ask(string method, (string Name, DataValue? Value) argument)
    {
        try
        {
            var processor = NodeJson.Reference(target.Config.Processor!);
            return node.Ask(method, _ => DataValues.Object(("value", processor), ("file", new DataString(target.Path)), argument));
        }
        catch (NodeFailure e)
        {
            throw new FileFailedException(NodePlugins.Describe(e, "The processor failed, so the file was not linted.") with { IsFatal = true });
        }
    }
}
