namespace Lint.Rules.Core;

[Rule("newline-per-chained-call", RuleType.Layout, "Requires a new line for each call of a long chain.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/newline-per-chained-call")]
[Option("ignoreChainWithDepth: 2", "How many calls may share the first line.")]
[Example("items.filter(a).map(b).sort(c);", "items.filter(a).map(b)\n  .sort(c);")]
internal sealed class NewlinePerChainedCall(RuleOptions options) : Rule
{
    private readonly int allowed = options["ignoreChainWithDepth"].Int(2, min: 1) is <= 10 and var depth ? depth : throw options["ignoreChainWithDepth"].Invalid("at most 10");

    public override void Register(RuleContext context) => context.OnExit<CallExpression>(node =>
    {
        if (node.Callee.SkipChain is not MemberExpression callee || !callee.Object.OnSameLine(callee.Property))
            return;
        var depth = 1;
        for (var link = callee.Object.SkipChain; depth <= allowed && link is Invocation call; link = (call.Callee.SkipChain as MemberExpression)?.Object.SkipChain)
            depth++;
        if (depth <= allowed)
            return;
        var access = callee.Object.TokenAfterParens;
        var lines = LineFacts.SplitLines(callee.Property.Text);
        var shown = (callee.Optional ? "?." : callee.Computed ? "" : ".") + (callee.Computed ? "[" : "") + lines[0] + (callee.Computed && lines.Length == 1 ? "]" : "");
        context.Report(access.Through(callee), "expected", $"Add a line break before '{shown}'.").WithFix(Fix.Before(access, "\n"));
    });
}
