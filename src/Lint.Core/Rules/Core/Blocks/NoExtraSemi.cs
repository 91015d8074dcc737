namespace Lint.Rules.Core;

[Rule("no-extra-semi", RuleType.Suggestion, "Reports a semicolon that ends nothing.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/no-extra-semi")]
[Example("function start() {};", "function start() {}")]
internal sealed class NoExtraSemi : Rule
{
    /// <summary>As typescript-eslint's rule of this name did.</summary>
    public bool ChecksAbstractMembers { get; set; }

    public override void Register(RuleContext context)
    {
        context.On<EmptyStatement>(node =>
        {
            if (node.Parent is not (Loop or IfStatement or LabeledStatement or WithStatement))
                Report(context, node);
        });
        context.On([NodeKind.ClassBody, NodeKind.MethodDefinition, NodeKind.PropertyDefinition, NodeKind.StaticBlock],
            CheckAfter);
        if (ChecksAbstractMembers)
            context.On([NodeKind.TSAbstractMethodDefinition, NodeKind.TSAbstractPropertyDefinition], CheckAfter);

        void CheckAfter(Node node)
        {
            var first = node is ClassBody ? node.FirstToken.TokenAfter : node.TokenAfter;
            for (var token = first; token.Is(";"); token = token.TokenAfter)
                Report(context, token);
        }
    }

    private static void Report(RuleContext context, SyntaxElement semicolon)
    {
        var makesDirective = semicolon.TokenAfter is { Type: TokenType.String } next
            && context.Tree.NodeAt(next.Start)!.Parent!.IsTopLevelExpressionStatement;
        context.Report(semicolon, "unexpected", "This semicolon ends nothing; remove it.")
            .WithFix(makesDirective ? null : Fix.Remove(semicolon).GuardingNeighbours(semicolon));
    }
}
