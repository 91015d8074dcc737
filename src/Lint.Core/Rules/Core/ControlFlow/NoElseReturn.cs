namespace Lint.Rules.Core;

[Rule("no-else-return", RuleType.Suggestion, "Reports an else after an if that returns.", Fixable = Fixable.Code)]
[Option("allowElseIf: true", "Allows else if.")]
[Example("function sign(n) {\n  if (n < 0) return -1;\n  else return 1;\n}", "function sign(n) {\n  if (n < 0) return -1;\n  return 1;\n}")]
internal sealed class NoElseReturn(RuleOptions options) : Rule
{
    private readonly bool allowElseIf = options["allowElseIf"].Bool(true);

    public override void Register(RuleContext context) => context.OnExit<IfStatement>(node =>
    {
        if (node.Parent!.Statements is null)
            return;
        while (allowElseIf && node.Alternate is IfStatement next && Returns(node.Consequent))
            node = next;
        if (node.Alternate is { } alternate && Returns(node.Consequent))
            context.Report(alternate, "unexpected", "The branch before returns, so this needs no 'else'. Remove it.").WithFix(Unwrap(node, alternate, context.Scopes));
    });

    private static bool Returns(Node branch) => Array.Exists((branch as BlockStatement)?.Body ?? [branch], statement =>
        statement is ReturnStatement || (statement is IfStatement { Alternate: { } other } choice && EndsInReturn(choice.Consequent) && EndsInReturn(other)));

    private static bool EndsInReturn(Node branch) => branch is ReturnStatement or BlockStatement { Body: [.., ReturnStatement] };

    private static TextEdit? Unwrap(IfStatement node, Node alternate, ScopeManager scopes)
    {
        var keyword = alternate.TokenBefore;
        var isBlock = alternate is BlockStatement;
        var first = isBlock ? alternate.FirstToken.TokenAfter : alternate.FirstToken;
        var (last, next) = (alternate.LastToken.TokenBefore, alternate.TokenAfter);
        if (alternate is FunctionDeclaration
            || (isBlock && scopes.OpenedBy(alternate) is { } inner && inner.Variables.Any(variable => Collides(variable.Name, inner.Upper!)))
            || (node.Consequent is not BlockStatement && !keyword.TokenBefore.Is(";") && first.ContinuesExpression())
            || (!last.Is(";") && next.Exists && (next.ContinuesExpression() || (next.Line == last.Line && !next.Is("}")))))
            return null;
        return Fix.Replace(keyword.Through(alternate), isBlock ? alternate.Text[1..^1] : alternate.Text).Guarding(DeadCode.RootOf(node));
    }

    /// <summary>Whether declaring a name in a scope would clash with a declaration or capture a use.</summary>
    private static bool Collides(string name, Scope scope) =>
        scope.Get(name)?.Definition is not null
        || scope.ReferencesWithin.Any(reference => reference.Name == name && (reference.Resolved?.Scope == scope || !scope.Contains(reference.Resolved?.Scope)))
        || (scope != scope.VariableScope && ((scope.Upper!.Kind == ScopeKind.Catch && scope.Upper.Get(name) is not null)
            || scope.VariableScope.Get(name)?.Definitions.Any(definition => scope.Block.Contains(definition.Name)) == true));
}
