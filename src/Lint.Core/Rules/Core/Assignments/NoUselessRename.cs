namespace Lint.Rules.Core;

[Rule("no-useless-rename", RuleType.Suggestion,
    "Reports renaming an import, an export or a destructured property to the name it has.", Fixable = Fixable.Code)]
[Option("ignoreDestructuring, ignoreImport, ignoreExport: false", "Leave that kind alone.")]
[Example("const { width: width } = box;", "const { width } = box;")]
internal sealed class NoUselessRename(RuleOptions options) : Rule
{
    private readonly bool patterns = !options["ignoreDestructuring"].Bool();
    private readonly bool imports = !options["ignoreImport"].Bool();
    private readonly bool exports = !options["ignoreExport"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<Property>(node =>
        {
            if (patterns && node is { Parent: ObjectPattern, Computed: false })
                Check(context, node, node.Key, (node.Value as AssignmentPattern)?.Left ?? node.Value, kept: node.Value);
        });
        if (imports)
            context.On<ImportSpecifier>(node => Check(context, node, node.Imported, node.Local, kept: node.Local));
        if (exports)
            context.On<ExportSpecifier>(node => Check(context, node, node.Local, node.Exported, kept: node.Local));
    }

    private static void Check(RuleContext context, Node node, Node from, Node to, Node kept)
    {
        var isShorthand = from.Start == to.Start;
        if (isShorthand || from.PlainName is not { } name || name != to.PlainName)
            return;
        var losesComment = node.CommentsInside.Count != kept.CommentsInside.Count;
        var keepsParens = kept is AssignmentPattern && to.IsBetweenParens;
        context.Report(node, "unnecessarilyRenamed", $"'{name}' is renamed to itself; write it once.")
            .WithFix(losesComment || keepsParens ? null : Fix.Replace(from.Through(node), kept.Text));
    }
}
