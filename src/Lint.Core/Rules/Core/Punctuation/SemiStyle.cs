namespace Lint.Rules.Core;

[Rule("semi-style", RuleType.Layout, "Says whether a semicolon ends a line or starts the next.",
    Fixable = Fixable.Whitespace)]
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

    private static bool EndsItsList(Node node) => node.Parent switch
    {
        DoWhileStatement => true,
        IfStatement branch => branch.Alternate is not null && branch.Consequent == node,
        TSModuleBlock => false,
        ClassBody body => body.Body[^1] == node,
        var parent => parent!.Statements?[^1] == node,
    };

    private static void Check(RuleContext context, Token token, bool last)
    {
        Token before = token.TokenBefore, after = token.TokenAfter;
        var isInPlace = last ? before.OnSameLine(token) : !after.Exists || token.OnSameLine(after);
        if (!token.Is(";") || isInPlace)
            return;
        var place = last ? "end of the line before" : "start of the next line";
        var moved = Fix.Replace(before.End, after.Exists ? after.Start : token.End, last ? ";\n" : "\n;");
        var dropsComments = after.Exists && before.HasCommentsUntil(after);
        context.Report(token, "expectedSemiColon", $"Put this semicolon at the {place}.")
            .WithFix(dropsComments ? null : moved);
    }
}
