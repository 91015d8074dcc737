namespace Lint.Rules.Core;

[Rule("no-path-concat", RuleType.Suggestion, "Reports building a path from __dirname or __filename with +.")]
[Deprecated("n/no-path-concat")]
[Example("const file = __dirname + '/app.json';", "const file = path.join(__dirname, 'app.json');")]
internal sealed class NoPathConcat : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node.Operator == "+" && (IsPath(node.Left) || IsPath(node.Right)))
            context.Report(node, "usePathFunctions",
                "Build this path with path.join, which knows each system's separator.");
    });

    private static bool IsPath(Node node) => node is Identifier { Name: "__dirname" or "__filename" };
}
