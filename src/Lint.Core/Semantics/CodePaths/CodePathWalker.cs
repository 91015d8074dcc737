namespace Lint.Semantics;

/// <summary>
/// Builds the code path of one function as it walks it. A subclass follows the walk through the virtual methods,
/// which are called in the order of ESLint's events. Nested functions are skipped unless <see cref="OnNested"/> walks them.
/// </summary>
internal partial class CodePathWalker
{
    private Node[] nodes = [];
    private int[] subtreeEnds = [];
    private Flow flow = null!;

    // The short circuits of the optional chain being walked.
    private List<Outcomes>? chain;

    /// <summary>The segments that the walk is in: more than one inside a <c>finally</c> block.</summary>
    protected CodePathSegment[] Current { get; private set; } = [];

    protected bool IsReachable => Current[0].Reachable || Array.Exists(Current, segment => segment.Reachable);

    public CodePath Walk(Node root) => Walk(root, root switch
    {
        Program => CodePathOrigin.Program,
        StaticBlock => CodePathOrigin.ClassStaticBlock,
        Function => CodePathOrigin.Function,
        _ => CodePathOrigin.ClassFieldInitializer,
    });

    public CodePath Walk(Node root, CodePathOrigin origin)
    {
        var (outerFlow, outerCurrent, outerChain) = (flow, Current, chain);
        (nodes, subtreeEnds) = (root.Tree.Nodes, root.Tree.SubtreeEnds);
        var path = new CodePath(root, origin);
        (flow, Current, chain) = (new(path), [], null);
        OnPathStart(path);
        if (origin == CodePathOrigin.ClassFieldInitializer)
        {
            Visit(root);
        }
        else
        {
            Enter(root);
            VisitChildren(root);
            Exit(root);
        }
        path.ReachesEnd = IsReachable;
        if (Current[0].Reachable)
            path.AddExits(Current, thrown: false);
        foreach (var segment in Current)
            OnSegmentEnd(segment, root);
        OnPathEnd(path);
        (flow, Current, chain) = (outerFlow, outerCurrent, outerChain);
        return path;
    }

    protected virtual void OnPathStart(CodePath path) { }

    protected virtual void OnPathEnd(CodePath path) { }

    protected virtual void OnSegmentStart(CodePathSegment segment, Node node) { }

    protected virtual void OnSegmentEnd(CodePathSegment segment, Node node) { }

    /// <summary>An edge between two reachable segments leads back in the text.</summary>
    protected virtual void OnLoop(CodePathSegment from, CodePathSegment to, Node node) { }

    protected virtual void OnEnter(Node node) { }

    protected virtual void OnExit(Node node) { }

    /// <summary>The walk has come to a node with a code path of its own.</summary>
    protected virtual void OnNested(Node root, CodePathOrigin origin) { }

    /// <summary>
    /// Lets a subclass skip a simple statement that has nothing for it. Control only passes through one.
    /// </summary>
    protected virtual bool PassesOver(Node statement) => false;

    // Segments start and end only at nodes, so one that control passes between two nodes never shows.
    private void CatchUp(Node node)
    {
        var (old, head) = (Current, flow.Head);
        if (old == head)
            return;
        for (var lane = 0; lane < old.Length; lane++)
        {
            if (lane >= head.Length || old[lane] != head[lane])
                OnSegmentEnd(old[lane], node);
        }
        Current = head;
        for (var lane = 0; lane < head.Length; lane++)
        {
            if (lane >= old.Length || old[lane] != head[lane])
            {
                head[lane].AddToGraph();
                OnSegmentStart(head[lane], node);
            }
        }
    }

    private void Enter(Node node)
    {
        CatchUp(node);
        OnEnter(node);
    }

    private void Exit(Node node)
    {
        CatchUp(node);
        OnExit(node);
    }

    private void VisitChildren(Node node)
    {
        for (var index = node.Index + 1; index < subtreeEnds[node.Index]; index = subtreeEnds[index])
            Visit(nodes[index]);
    }

    private void VisitNested(Node root, CodePathOrigin origin)
    {
        CatchUp(root);
        OnNested(root, origin);
    }

    private void Visit(Node? node)
    {
        if (node is null)
            return;
        switch (node.NodeKind)
        {
            case NodeKind.FunctionDeclaration or NodeKind.FunctionExpression or NodeKind.ArrowFunctionExpression:
                VisitNested(node, CodePathOrigin.Function);
                return;
            case NodeKind.StaticBlock:
                VisitNested(node, CodePathOrigin.ClassStaticBlock);
                return;
            case NodeKind.ExpressionStatement or NodeKind.VariableDeclaration when flow.Try is null && PassesOver(node):
                CatchUp(node);
                return;
        }
        Enter(node);
        if (VisitInside(node))
            CatchUp(node);
        OnExit(node);
        if (chain is not null && node is CallExpression { Optional: true, Arguments: [] })
            ShortCircuit(chain[^1]);
    }

    /// <summary>Returns false if the node is still in the old segments when the walk leaves it.</summary>
    private bool VisitInside(Node node)
    {
        switch (node.NodeKind)
        {
            case NodeKind.Identifier:
                VisitChildren(node);
                if (flow.Try is null || !IsEvaluated(node))
                    return true;
                flow.MayThrow();
                return false;
            case NodeKind.MemberExpression or NodeKind.CallExpression or NodeKind.NewExpression or NodeKind.ImportExpression:
                VisitAccess(node);
                break;
            case NodeKind.ChainExpression:
                VisitChain((ChainExpression)node);
                break;
            case NodeKind.LogicalExpression or NodeKind.AssignmentExpression when IsShortCircuit(node):
                VisitOperands((InfixExpression)node).Merge();
                break;
            case NodeKind.ConditionalExpression:
                var conditional = (ConditionalExpression)node;
                VisitBranches(conditional.Test, conditional.Consequent, conditional.Alternate);
                break;
            case NodeKind.IfStatement:
                var statement = (IfStatement)node;
                VisitBranches(statement.Test, statement.Consequent, statement.Alternate);
                break;
            case NodeKind.AssignmentPattern or NodeKind.PropertyDefinition:
                VisitWithInitializer(node);
                break;
            case NodeKind.YieldExpression:
                VisitYield(node);
                break;
            case NodeKind.ReturnStatement or NodeKind.ThrowStatement or NodeKind.BreakStatement or NodeKind.ContinueStatement:
                VisitChildren(node);
                CatchUp(node);
                Leave(node);
                return false;
            case NodeKind.WhileStatement or NodeKind.DoWhileStatement:
            case NodeKind.ForStatement or NodeKind.ForInStatement or NodeKind.ForOfStatement:
                VisitLoop((Loop)node);
                break;
            case NodeKind.SwitchStatement:
                VisitSwitch((SwitchStatement)node);
                break;
            case NodeKind.TryStatement:
                VisitTry((TryStatement)node);
                break;
            case NodeKind.LabeledStatement when ((LabeledStatement)node).Body is not (Loop or SwitchStatement):
                VisitLabeled((LabeledStatement)node);
                break;
            default:
                VisitChildren(node);
                break;
        }
        return true;
    }

    private static bool IsEvaluated(Node identifier) => identifier.Parent switch
    {
        LabeledStatement or Jump or ArrayPattern or RestElement or ImportBinding or CatchClause => false,
        Function function => function.Id != identifier,
        Class declaration => declaration.Id != identifier,
        VariableDeclarator declarator => declarator.Id != identifier,
        KeyedMember member and (Property or PropertyDefinition or MethodDefinition) =>
            member.Key != identifier || member is { Computed: true } or Property { Shorthand: true },
        _ => true,
    };

    private static bool IsShortCircuit(Node node) =>
        node is LogicalExpression or AssignmentExpression { Operator: "&&=" or "||=" or "??=" };

    /// <summary>Returns the outcomes of a condition that branches by itself, or null.</summary>
    private Outcomes? VisitCondition(Node condition)
    {
        if (!IsShortCircuit(condition))
        {
            Visit(condition);
            return null;
        }
        Enter(condition);
        var outcomes = VisitOperands((InfixExpression)condition);
        Exit(condition);
        return outcomes;
    }

    private Outcomes VisitOperands(InfixExpression expression)
    {
        var outcomes = new Outcomes(flow).Add(VisitCondition(expression.Left));
        var undecided =
            expression.Operator[0] switch { '&' => outcomes.True, '|' => outcomes.False, _ => outcomes.Nullish };
        flow.Head = undecided.Join();
        undecided.Clear();

        // A truthy value is never nullish.
        if (expression.Operator[0] == '|' && !IsShortCircuit(expression.Left))
            outcomes.Nullish.Clear();
        return outcomes.Add(VisitCondition(expression.Right));
    }

    private void VisitBranches(Node test, Node consequent, Node? alternate)
    {
        var outcomes = VisitCondition(test) ?? Outcomes.OfTest(flow);
        flow.Head = outcomes.True.Join();
        Visit(consequent);
        outcomes.True.Clear();
        outcomes.True.Add(flow.Head);
        if (alternate is not null)
        {
            flow.Head = outcomes.False.Join();
            Visit(alternate);
            outcomes.False.Clear();
            outcomes.False.Add(flow.Head);
        }
        outcomes.Merge();
    }

    private void VisitChain(ChainExpression expression)
    {
        var outer = chain;
        var links = chain = [];
        Visit(expression.Expression);
        for (var i = links.Count - 1; i >= 0; i--)
            links[i].Add(null).Merge();
        chain = outer;
    }

    private void VisitAccess(Node node)
    {
        if (chain is null || node is not (MemberExpression { Optional: true } or CallExpression { Optional: true }))
        {
            VisitChildren(node);
            flow.MayThrow();
            return;
        }
        chain.Add(new(flow));
        var guarded = (node as MemberExpression)?.Property ?? ((CallExpression)node).Arguments.FirstOrDefault();
        for (var index = node.Index + 1; index < subtreeEnds[node.Index]; index = subtreeEnds[index])
        {
            if (nodes[index] == guarded)
                ShortCircuit(chain[^1]);
            Visit(nodes[index]);
        }
        flow.MayThrow();
    }

    private void ShortCircuit(Outcomes link)
    {
        link.True.Add(flow.Head);
        link.False.Add(flow.Head);
        flow.Advance();
    }

    private void VisitWithInitializer(Node node)
    {
        var outer = flow.Bypass;
        for (var index = node.Index + 1; index < subtreeEnds[node.Index]; index = subtreeEnds[index])
        {
            var child = nodes[index];
            if (child == (node as AssignmentPattern)?.Right)
                flow.StartDetour(flow.After(flow.Head));
            if (child == (node as PropertyDefinition)?.Value)
                VisitNested(child, CodePathOrigin.ClassFieldInitializer);
            else
                Visit(child);
        }
        if (node is AssignmentPattern)
            flow.EndDetour(outer);
    }

    // The caller of a generator can make it return or throw wherever it yields.
    private void VisitYield(Node node)
    {
        VisitChildren(node);
        if (!flow.IsReachable)
            return;
        flow.ReturnFrom(flow.Head);
        flow.ThrowFrom(flow.Head);
        flow.Advance();
    }
}
