namespace Lint.Rules.Core;

[Rule("semi-style", RuleType.Layout, "Says whether a semicolon ends a line or starts the next.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/semi-style")]
[Option("\"last\" | \"first\"", "Where it stands.")]
[Example("load()\n;[a, b] = pair", "load();\n[a, b] = pair")]
internal sealed class SemiStyle(RuleOptions options) : Rule
{
    private readonly bool isLast = options[0].OneOf("last", "first") == "last";

    public override void Register(RuleContext context)
    {
        context.On(Semicolons.Owners, node =>
        {
            if (isLast || !EndsItsList(node))
                Check(context, node.LastToken, isLast);
        });
        context.On<ForStatement>(node =>
        {
            foreach (var part in new[] { node.Init, node.Test }.OfType<Node>())
                Check(context, part.FindAfter(";"), last: true);
        });
    }

    private static bool EndsItsList(Node node) => node.Parent is DoWhileStatement || (node.Parent is IfStatement { Alternate: not null } branch && branch.Consequent == node)
        || (node.Parent is not TSModuleBlock && (node.Parent!.Statements ?? (node.Parent as ClassBody)?.Body)?[^1] == node);

    private static void Check(RuleContext context, Token token, bool last)
    {
        Token before = token.TokenBefore, after = token.TokenAfter;
        if (!token.Is(";") || (last ? before.OnSameLine(token) : !after.Exists || token.OnSameLine(after)))
            return;
        context.Report(token, "expectedSemiColon", $"Put this semicolon at the {(last ? "end of the line before" : "start of the next line")}.")
            .WithFix(after.Exists && before.HasCommentsUntil(after) ? null : Fix.Replace(before.End, after.Exists ? after.Start : token.End, last ? ";\n" : "\n;"));
    }
}
