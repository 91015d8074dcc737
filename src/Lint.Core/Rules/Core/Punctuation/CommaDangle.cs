namespace Lint.Rules.Core;

[Rule("comma-dangle", RuleType.Layout, "Says when the last item of a list has a comma after it.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/comma-dangle")]
[Option("\"never\" | \"always\" | \"always-multiline\" | \"only-multiline\"",
    "The multiline forms require, or allow, one only where the closing bracket is on a later line.")]
[Option("arrays, objects, imports, exports, functions",
    "In place of a word: the same, or \"ignore\", for one kind of list.")]
[Example("const sizes = [1, 2,];", "const sizes = [1, 2];")]
internal sealed class CommaDangle(RuleOptions options) : Rule
{
    private readonly bool hasOneMode = !options[0].IsObject;
    private readonly string arrays = Read(options[0], "arrays");
    private readonly string objects = Read(options[0], "objects");
    private readonly string imports = Read(options[0], "imports");
    private readonly string exports = Read(options[0], "exports");
    private readonly string functions = Read(options[0], "functions");

    public override void Register(RuleContext context)
    {
        context.On([NodeKind.ArrayExpression, NodeKind.ArrayPattern], node => Check(context, node, arrays));
        context.On([NodeKind.ObjectExpression, NodeKind.ObjectPattern], node => Check(context, node, objects));
        context.On<ImportDeclaration>(node => Check(context, node, imports));
        context.On<ExportNamedDeclaration>(node => Check(context, node, exports));
        if (hasOneMode && context.EcmaVersion < 2017)
            return;
        context.On<Function>(node => Check(context, node, functions));
        context.On<Invocation>(node => Check(context, node, functions));
    }

    private static string Read(Option option, string kind) => option.IsObject
        ? option[kind].OneOf("never", "always", "always-multiline", "only-multiline", "ignore")
        : option.OneOf("never", "always", "always-multiline", "only-multiline");

    /// <summary>The trailing comma, or the token that one would follow.</summary>
    private static Token EndOfItems(Node list, Node last)
    {
        if (list is ArrayExpression or ObjectExpression or Invocation)
            return list.LastToken.TokenBefore;
        return last.TokenAfter.Is(",") ? last.TokenAfter : last.LastToken;
    }

    private static void Check(RuleContext context, Node node, string mode)
    {
        var last = mode == "ignore" ? null : node.Items.LastOrDefault();
        if (last is null or ImportDefaultSpecifier or ImportNamespaceSpecifier)
            return;
        var end = EndOfItems(node, last);
        var isMultiline = !Gap.After(end).IsOnOneLine;
        if (mode == "only-multiline" && isMultiline)
            return;
        var wanted = last is not RestElement && (mode == "always" || (mode == "always-multiline" && isMultiline));
        if (end.Is(",") && !wanted)
            context.Report(end, "unexpected", "Remove this trailing comma.")
                .WithFix(Fix.Remove(end).GuardingNeighbours(end));
        else if (!end.Is(",") && wanted)
            context.ReportCharacter(end.End, "missing", "Add a trailing comma.")
                .WithFix(Fix.After(end, ",").Guarding(context.Tree, end.Through(end.TokenAfter)));
    }
}
