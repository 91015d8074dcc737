using System.Diagnostics;

namespace Lint.Rules;

/// <summary>Something that follows the walk ahead of the rules, such as code path analysis.</summary>
internal interface IWalkObserver
{
    void BeforeEnter(Node node);

    void BeforeExit(Node node);

    void AfterExit(Node node);
}

/// <summary>Runs rules over a file in one walk. A rule that throws is dropped, and the others go on.</summary>
internal sealed class RuleRunner(SourceFile file, bool measureTime = false)
{
    private const int KindCount = (int)NodeKind.ForeignNode + 1;

    private readonly Handler?[] onEnter = new Handler?[KindCount];
    private readonly Handler?[] onExit = new Handler?[KindCount];
    private readonly List<RuleContext> contexts = [];

    public SourceFile File => file;

    /// <summary>In the order in which they were reported.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>One for each rule added, with its failure and its time.</summary>
    public IReadOnlyList<RuleContext> Contexts => contexts;

    public IWalkObserver? Observer { get; set; }

    public RuleContext Add(string ruleId, Rule rule)
    {
        var context = new RuleContext(this, ruleId, contexts.Count);
        contexts.Add(context);
        Call(context, rule.Registration, context);
        return context;
    }

    public void Subscribe(RuleContext context, NodeKindRange kinds, Action<Node> handler, bool exit)
    {
        for (var kind = (int)kinds.First; kind <= (int)kinds.Last; kind++)
        {
            ref var end = ref (exit ? onExit : onEnter)[kind];
            while (end is not null)
                end = ref end.Next;
            end = new(context, handler);
        }
    }

    public void Run()
    {
        Node? open = null;
        foreach (var node in file.Tree.Nodes)
        {
            for (; open is not null && open != node.Parent; open = open.Parent)
                Exit(open);
            Observer?.BeforeEnter(node);
            if (onEnter[(int)node.NodeKind] is { } handlers)
                Dispatch(handlers, node);
            open = node;
        }
        for (; open is not null; open = open.Parent)
            Exit(open);
    }

    public bool Listens(NodeKind kind, bool exit) => (exit ? onExit : onEnter)[(int)kind] is not null;

    /// <summary>Shows the rules one node, for a plugin that does the walk itself.</summary>
    public void Visit(Node node, bool exit)
    {
        if ((exit ? onExit : onEnter)[(int)node.NodeKind] is { } handlers)
            Dispatch(handlers, node);
    }

    /// <summary>Calls into a rule, keeping account of its time and its failure.</summary>
    public void Call<T>(RuleContext context, Action<T> callback, T argument)
    {
        if (context.Failure is not null)
            return;
        var started = measureTime ? Stopwatch.GetTimestamp() : 0;
        try
        {
            callback(argument);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            context.Failure = error;
        }
        if (measureTime)
            context.Ticks += Stopwatch.GetTimestamp() - started;
    }

    private void Exit(Node node)
    {
        Observer?.BeforeExit(node);
        if (onExit[(int)node.NodeKind] is { } handlers)
            Dispatch(handlers, node);
        Observer?.AfterExit(node);
    }

    private void Dispatch(Handler first, Node node)
    {
        for (var handler = first; handler is not null; handler = handler.Next)
            Call(handler.Context, handler.Callback, node);
    }

    // A chain and not a list, since there are hundreds for each file.
    private sealed record Handler(RuleContext Context, Action<Node> Callback)
    {
        public Handler? Next;
    }
}
