namespace Lint.Rules.Core;

[Rule("no-process-env", RuleType.Suggestion, "Reports process.env.")]
[Deprecated("n/no-process-env")]
[Example("const port = process.env.PORT;", "const port = settings.port;")]
internal sealed class NoProcessEnv : Rule
{
    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (!node.Computed && node.IsMember("process", "env"))
            context.Report(node, "unexpectedProcessEnv",
                "Read this setting from the project's configuration and not from process.env.");
    });
}
