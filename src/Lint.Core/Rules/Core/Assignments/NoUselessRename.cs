namespace Lint.Rules.Core;

[Rule("no-useless-rename", RuleType.Suggestion, "Reports renaming an import, an export or a destructured property to the name it has.", Fixable = Fixable.Code)]
[Option("ignoreDestructuring, ignoreImport, ignoreExport: false", "Leave that kind alone.")]
[Example("const { width: width } = box;", "const { width } = box;")]
internal sealed class NoUselessRename(RuleOptions options) : Rule
{
    private readonly bool patterns = !options["ignoreDestructuring"].Bool();
    private readonly bool imports = !options["ignoreImport"].Bool();
    private readonly bool exports = !options["ignoreExport"].Bool();

    public override void Register(RuleContext context) => context.On([NodeKind.Property, NodeKind.ImportSpecifier, NodeKind.ExportSpecifier], node =>
    {
        var (from, to, kept) = node switch
        {
            Property { Parent: ObjectPattern, Computed: false } property when patterns => (property.Key, (property.Value as AssignmentPattern)?.Left ?? property.Value, property.Value),
            ImportSpecifier import when imports => (import.Imported, import.Local, import.Local),
            ExportSpecifier export when exports => (export.Local, export.Exported, export.Local),
            _ => (node, node, node),
        };
        if (from.Start == to.Start || from.PlainName is not { } name || name != to.PlainName)
            return;
        var isSafe = node.CommentsInside.Count == kept.CommentsInside.Count && !(kept is AssignmentPattern && to.IsBetweenParens);
        context.Report(node, "unnecessarilyRenamed", $"'{name}' is renamed to itself; write it once.")
            .WithFix(isSafe ? Fix.Replace(from.Through(node), kept.Text) : null);
    });
}
