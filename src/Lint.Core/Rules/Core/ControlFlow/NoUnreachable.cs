namespace Lint.Rules.Core;

[Rule("no-unreachable", RuleType.Problem, "Reports code that can never run.", Recommended = true)]
[Example("function stop() {\n  return;\n  cleanUp();\n}", "function stop() {\n  cleanUp();\n}")]
internal sealed class NoUnreachable : Rule
{
    public override void Register(RuleContext context)
    {
        var reachability = context.File.Reachability;
        foreach (var root in context.File.MayHaveDeadCode)
            reachability.Include(root);
        if (reachability.Unreachable.Count > 0)
            ReportRuns(context, context.Tree.Nodes.Where(Executes), reachability.Unreachable.Contains);

        // Fields are set up when super() returns.
        context.On<MethodDefinition>(node =>
        {
            if (node is not { Kind: "constructor", Value: Function function, Parent: ClassBody body })
                return;
            if (body.Parent is Class { SuperClass: not null } && !CallsSuper(function))
                ReportRuns(context, body.Body, member => member is PropertyDefinition { Static: false });
        });
    }

    private static bool CallsSuper(Function constructor)
    {
        foreach (var node in constructor.Subtree)
        {
            if (node is CallExpression { Callee: Super } && ConstructorAround(node) == constructor.Parent)
                return true;
        }
        return false;
    }

    private static Node ConstructorAround(Node node) =>
        node.Ancestors.First(outer => outer is MethodDefinition { Kind: "constructor" });

    private static bool Executes(Node node) => node switch
    {
        VariableDeclaration { Kind: "var" } hoisted =>
            Array.Exists(hoisted.Declarations, each => each.Init is not null),
        VariableDeclaration => true,
        _ => node is BlockStatement or Jump or ClassDeclaration or DebuggerStatement or Loop
            or ExpressionStatement or IfStatement
            or LabeledStatement or ReturnStatement or SwitchStatement or ThrowStatement or TryStatement or WithStatement
            or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration,
    };

    /// <summary>Reports each run of adjacent dead nodes once.</summary>
    private static void ReportRuns(RuleContext context, IEnumerable<Node> nodes, Func<Node, bool> isDead)
    {
        TextSpan? run = null;
        foreach (var node in nodes)
        {
            var dead = isDead(node);
            if (dead && run is { } open && (open.Contains(node.Span) || open.Contains(node.TokenBefore.Span)))
            {
                run = open with { End = Math.Max(open.End, node.End) };
                continue;
            }
            Flush();
            run = dead ? node.Span : null;
        }
        Flush();

        void Flush()
        {
            if (run is { } span)
                context.Report(span, "unreachableCode",
                    "This code can never run. Remove it, or correct the flow before it.");
        }
    }
}
