namespace Lint.Rules.Core;

[Rule("newline-per-chained-call", RuleType.Layout, "Requires a new line for each call of a long chain.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/newline-per-chained-call")]
[Option("ignoreChainWithDepth: 2", "How many calls may share the first line.")]
[Example("items.filter(a).map(b).sort(c);", "items.filter(a).map(b)\n  .sort(c);")]
internal sealed class NewlinePerChainedCall(RuleOptions options) : Rule
{
    private readonly int allowed = ReadDepth(options["ignoreChainWithDepth"]);

    public override void Register(RuleContext context) => context.OnExit<CallExpression>(node =>
    {
        if (node.Callee.SkipChain is not MemberExpression callee || !callee.Object.OnSameLine(callee.Property))
            return;
        if (!IsTooDeep(callee))
            return;
        var access = callee.Object.TokenAfterParens;
        context.Report(access.Through(callee), "expected", $"Add a line break before '{FirstLineOfAccess(callee)}'.")
            .WithFix(Fix.Before(access, "\n"));
    });

    private static int ReadDepth(Option option) =>
        option.Int(2, min: 1) is <= 10 and var depth ? depth : throw option.Invalid("at most 10");

    private static string FirstLineOfAccess(MemberExpression member)
    {
        var lines = LineFacts.SplitLines(member.Property.Text);
        if (!member.Computed)
            return (member.Optional ? "?." : ".") + lines[0];
        return (member.Optional ? "?.[" : "[") + lines[0] + (lines.Length == 1 ? "]" : "");
    }

    private bool IsTooDeep(MemberExpression callee)
    {
        var link = callee.Object.SkipChain;
        for (var depth = 1; depth <= allowed; depth++)
        {
            if (link is not Invocation call)
                return false;
            link = (call.Callee.SkipChain as MemberExpression)?.Object.SkipChain;
        }
        return true;
    }
}
