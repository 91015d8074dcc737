namespace Lint.Rules.Core;

[Rule("no-console", RuleType.Suggestion, "Reports uses of the console's methods.", HasSuggestions = true)]
[Option("allow: []", "Methods that may be used.")]
[Example("console.log('Saved');", "logger.info('Saved');")]
internal sealed class NoConsole(RuleOptions options) : Rule
{
    private readonly HashSet<string> allowed = options["allow"].NotEmpty().Set();

    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node.Object is not Identifier { Name: "console" } console || context.Scopes.IsDeclared(console))
            return;
        if (node.StaticName is { } method && allowed.Contains(method))
            return;
        var finding = allowed.Count == 0
            ? context.Report(node, "unexpected",
                "The config forbids writing to the console. Remove this, or use a logger.")
            : context.Report(node, "limited",
                $"The config allows only these methods of the console: {string.Join(", ", allowed)}. "
                + "Remove this, or use one of them.");
        if (node is { IsCallee: true, Parent.Parent: ExpressionStatement statement } && CanRemove(statement))
            finding.Suggest(node.Computed ? "removeMethodCall" : "removeConsole",
                $"Remove the call of '{Wording.Excerpt(node.Text)}'.", Fix.Remove(statement));
    });

    private static bool CanRemove(Node statement)
    {
        var isInList = statement.Parent is not TSModuleBlock && statement.Parent!.Statements is not null;
        var followsOpenStatement = statement.TokenBefore is { Exists: true, Value: not (":" or ";" or "{") };
        var wouldContinue = statement.TokenAfter is { Value: not ("++" or "--") } next && next.ContinuesExpression();
        return isInList && !(followsOpenStatement && wouldContinue);
    }
}
