using Jint.Native;
using Lint.Analysis;

namespace Lint.Scripting;

/// <summary>Shows JavaScript rules a tree of ours or of a custom parser, with the events of its code paths.</summary>
internal sealed class EstreeWalk
{
    private readonly SourceCodeView code;
    private readonly RuleSession session;
    private CodePathViews? codePaths;

    private EstreeWalk(SourceCodeView code, LintTarget target)
    {
        var engine = code.Views.Engine;
        this.code = code;
        session = new RuleSession(engine, target, code.Object, new ReportReader(engine, code.Views.Tree.Text, code.Object, new LinePosition(1, 0)));
    }

    public static void Run(SourceCodeView code, LintTarget target, RulePass pass)
    {
        var walk = new EstreeWalk(code, target);
        walk.session.Run(pass, walk.Walk);
        code.ShareUsedVariables();
    }

    private void Walk()
    {
        if (session.Listeners.NeedsCodePaths && code.Foreign is not { HasCodePaths: false })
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
            Visit((byKind[(int)node.NodeKind] ??= session.Listeners.For(node.Type)).Enter, node, NodeSelectorTree.Instance);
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
            var (enter, exit) = session.Listeners.For(foreign.Shape.TypeOf(view));
            Replay(node, isExit ? WalkMoment.BeforeExit : WalkMoment.BeforeEnter);
            Visit(isExit ? exit : enter, view, foreign.Shape);
            if (isExit)
                Replay(node, WalkMoment.AfterExit);
        }
    }

    private void Visit(Listeners.Group[] groups, object node, SelectorTree tree)
    {
        foreach (var group in groups)
        {
            if (group.Matches(node, tree))
                group.Emit([session.CurrentNode = node as JsValue ?? code.Views.Of((Node)node)]);
        }
    }

    private void Replay(Node? node, WalkMoment moment)
    {
        while (node is not null && codePaths?.Events.Next(node, moment) is { } next)
        {
            if (codePaths.Advance(next) is ({ } name, var arguments))
                session.Listeners.Emit(name, [.. arguments, session.CurrentNode = code.Views.Of(node)]);
        }
    }
}
