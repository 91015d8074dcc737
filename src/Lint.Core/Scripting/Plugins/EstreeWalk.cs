using Jint;
using Jint.Native;
using Lint.Analysis;

namespace Lint.Scripting;

/// <summary>Shows JavaScript rules a tree of ours or of a custom parser, with the events of its code paths.</summary>
internal sealed class EstreeWalk(SourceCodeView code, Listeners listeners)
{
    private CodePathViews? codePaths;

    public static void Run(SourceCodeView code, LintTarget target, RulePass pass)
    {
        var engine = code.Views.Engine;
        var reports = new ReportReader(engine, code.Views.Tree.Text, code.Object, new LinePosition(1, 0));
        var session = new RuleSession(engine, target, code.Object, reports);
        session.Run(pass, new EstreeWalk(code, session.Listeners).Walk);
        code.ShareUsedVariables();
    }

    /// <summary>A walk that a script asks for, whose errors are the script's to catch.</summary>
    public static void Run(SourceCodeView code, JsValue visitor)
    {
        var listeners = new Listeners();
        listeners.Add(new Script(), visitor);
        new EstreeWalk(code, listeners).Walk();
    }

    private void Walk()
    {
        if (listeners.NeedsCodePaths && code.Foreign is not { HasCodePaths: false })
            codePaths = new CodePathViews(code.Views.Engine, new CodePathEvents(code.Views.Tree.Root));
        if (code.Foreign is { } foreign)
            WalkForeign(foreign);
        else
            WalkNative();
    }

    /// <summary>Selectors run on our own nodes, so only a node that a rule listens to gets a view.</summary>
    private void WalkNative()
    {
        var byKind = new (Listeners.Group[] Enter, Listeners.Group[] Exit)?[(int)NodeKind.ForeignNode + 1];
        Node? open = null;
        foreach (var node in code.Views.Tree.Nodes)
        {
            CloseUpTo(node.Parent);
            Replay(node, WalkMoment.BeforeEnter);
            Visit((byKind[(int)node.NodeKind] ??= listeners.For(node.Type)).Enter, node, NodeSelectorTree.Instance);
            open = node;
        }
        CloseUpTo(null);

        void CloseUpTo(Node? parent)
        {
            for (; open is not null && open != parent; open = open.Parent)
            {
                Replay(open, WalkMoment.BeforeExit);
                Visit(byKind[(int)open.NodeKind]!.Value.Exit, open, NodeSelectorTree.Instance);
                Replay(open, WalkMoment.AfterExit);
            }
        }
    }

    private void WalkForeign(ForeignTree foreign)
    {
        foreach (var (view, isExit) in foreign.Steps)
        {
            var node = codePaths is null ? null : code.Views.ElementOf(view) as Node;
            var (enter, exit) = listeners.For(foreign.Shape.TypeOf(view));
            Replay(node, isExit ? WalkMoment.BeforeExit : WalkMoment.BeforeEnter);
            Visit(isExit ? exit : enter, view, foreign.Shape);
            if (isExit)
                Replay(node, WalkMoment.AfterExit);
        }
    }

    private void Visit(Listeners.Group[] groups, object node, SelectorTree tree)
    {
        if (node is TSEnumBody && code.Views.HasOlderShapes)
            return;
        foreach (var group in groups)
        {
            if (group.Matches(node, tree))
                group.Emit([listeners.CurrentNode = node as JsValue ?? code.Views.Of((Node)node)]);
        }
    }

    private void Replay(Node? node, WalkMoment moment)
    {
        while (node is not null && codePaths?.Events.Next(node, moment) is { } next)
        {
            if (codePaths.Advance(next) is ({ } name, var arguments))
                listeners.Emit(name, [.. arguments, listeners.CurrentNode = code.Views.Of(node)]);
        }
    }

    private sealed class Script : IListenerOwner
    {
        public JsValue Call(JsValue function, JsValue self, JsValue[] arguments) => function.Call(self, arguments);

        public void Fail(Exception exception) => throw exception;
    }
}
