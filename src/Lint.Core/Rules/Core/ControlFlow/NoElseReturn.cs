namespace Lint.Rules.Core;

[Rule("no-else-return", RuleType.Suggestion, "Reports an else after an if that returns.", Fixable = Fixable.Code)]
[Option("allowElseIf: true", "Allows else if.")]
[Example("function sign(n) {\n  if (n < 0) return -1;\n  else return 1;\n}",
    "function sign(n) {\n  if (n < 0) return -1;\n  return 1;\n}")]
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
            context.Report(alternate, "unexpected", "The branch before returns, so this needs no 'else'. Remove it.")
                .WithFix(Unwrap(node, alternate, context.Scopes));
    });

    private static bool Returns(Node branch) =>
        Array.Exists((branch as BlockStatement)?.Body ?? [branch], statement => statement switch
        {
            IfStatement { Alternate: { } other } choice => EndsInReturn(choice.Consequent) && EndsInReturn(other),
            _ => statement is ReturnStatement,
        });

    private static bool EndsInReturn(Node branch) =>
        branch is ReturnStatement or BlockStatement { Body: [.., ReturnStatement] };

    private static TextEdit? Unwrap(IfStatement node, Node alternate, ScopeManager scopes)
    {
        if (MovesTakenName(alternate, scopes) || JoinsCodeBefore(node, alternate) || JoinsCodeAfter(alternate))
            return null;
        var statements = alternate is BlockStatement ? alternate.Text[1..^1] : alternate.Text;
        return Fix.Replace(alternate.TokenBefore.Through(alternate), statements).Guarding(DeadCode.RootOf(node));
    }

    private static bool JoinsCodeBefore(IfStatement node, Node alternate)
    {
        var first = alternate is BlockStatement ? alternate.FirstToken.TokenAfter : alternate.FirstToken;
        var isEnded = node.Consequent is BlockStatement || node.Consequent.LastToken.Is(";");
        return !isEnded && first.ContinuesExpression();
    }

    private static bool JoinsCodeAfter(Node alternate)
    {
        var (last, next) = (alternate.LastToken.TokenBefore, alternate.TokenAfter);
        if (last.Is(";") || !next.Exists)
            return false;
        return next.ContinuesExpression() || (next.Line == last.Line && !next.Is("}"));
    }

    private static bool MovesTakenName(Node alternate, ScopeManager scopes)
    {
        if (alternate is BlockStatement && scopes.OpenedBy(alternate) is { } inner)
            return inner.Variables.Any(variable => Collides(variable.Name, inner.Upper!));
        return alternate is FunctionDeclaration;
    }

    /// <summary>Whether declaring a name in a scope would clash with a declaration or capture a use.</summary>
    private static bool Collides(string name, Scope scope)
    {
        if (scope.Get(name)?.Definition is not null)
            return true;
        var capturesUse = scope.ReferencesWithin.Where(use => use.Name == name).Select(use => use.Resolved?.Scope)
            .Any(home => home == scope || !scope.Contains(home));
        if (capturesUse || scope == scope.VariableScope)
            return capturesUse;
        var isCatchParameter = scope.Upper!.Kind == ScopeKind.Catch && scope.Upper.Get(name) is not null;
        var hoisted = scope.VariableScope.Get(name);
        return isCatchParameter || hoisted?.Definitions.Any(each => scope.Block.Contains(each.Name)) == true;
    }
}
