namespace Lint.Semantics;

// Loops, switches, try statements and the jumps out of them.
internal partial class CodePathWalker
{
    private JumpTarget OpenTarget(Node statement)
    {
        var labeled = statement as LabeledStatement ?? statement.Parent as LabeledStatement;
        return flow.Target = new(statement, labeled?.Label.Name, flow.NewJunction(), flow.Target);
    }

    private void Leave(Node statement)
    {
        if (!flow.IsReachable)
            return;
        if (statement is ReturnStatement)
            flow.ReturnFrom(flow.Head);
        else if (statement is ThrowStatement)
            flow.ThrowFrom(flow.Head);
        else
            JumpTo((Jump)statement);
        flow.Stop();
    }

    private void JumpTo(Jump jump)
    {
        var target = flow.Target;
        while (target is not null && !IsTargetOf(jump, target))
            target = target.Outer;
        if (target is null)
            return;
        if (jump is ContinueStatement && target.Restart is not null)
            LoopBack(flow.Head, target.Restart, jump);
        else if (jump is ContinueStatement)
            target.Continued?.Add(flow.Head);

        // A for-in or for-of loop may find its items used up.
        if (jump is BreakStatement || target.Statement is ForEachLoop)
            target.Broken.Add(flow.Head);
    }

    private static bool IsTargetOf(Jump jump, JumpTarget target)
    {
        var fitsLabel = jump.Label is null ? target.Statement is not LabeledStatement : jump.Label.Name == target.Label;
        return fitsLabel && (jump is BreakStatement || target.Statement is Loop);
    }

    private void LoopBack(CodePathSegment[] end, CodePathSegment[] start, Node node)
    {
        List<CodePathSegment> sources = [], targets = [];
        foreach (var segment in end)
            segment.AddResolvedTo(sources);
        foreach (var segment in start)
            segment.AddResolvedTo(targets);
        for (var i = 0; i < sources.Count && i < targets.Count; i++)
        {
            sources[i].LoopTo(targets[i]);
            if (sources[i].Reachable && targets[i].Reachable)
                OnLoop(sources[i], targets[i], node);
        }
    }

    private void VisitLabeled(LabeledStatement statement)
    {
        var target = OpenTarget(statement);
        VisitChildren(statement);
        flow.Target = target.Outer;
        if (target.Broken.IsEmpty)
            return;
        target.Broken.Add(flow.Head);
        flow.Head = target.Broken.Join();
    }

    private void VisitLoop(Loop loop)
    {
        var target = OpenTarget(loop);
        switch (loop)
        {
            case WhileStatement statement:
                flow.Head = target.Restart = flow.AfterBoth();
                flow.Head = VisitLoopTest(statement.Test, target).Join();
                Visit(loop.Body);
                LoopBack(flow.Head, target.Restart, loop);
                break;
            case DoWhileStatement statement:
                VisitDoWhile(statement, target);
                break;
            case ForStatement statement:
                VisitFor(statement, target);
                break;
            case ForEachLoop statement:
                VisitForEach(statement, target);
                break;
        }
        flow.Target = target.Outer;
        if (target.Broken.IsEmpty)
            flow.Stop();
        else
            flow.Head = target.Broken.Join();
    }

    /// <summary>Returns the ends from which the loop goes on.</summary>
    private Junction VisitLoopTest(Node test, JumpTarget target)
    {
        var outcomes = VisitCondition(test) ?? Outcomes.OfTest(flow);
        if (test is not Literal || Constants.Evaluate(test, null)?.IsTruthy != true)
            target.Broken.AddAll(outcomes.False);
        return outcomes.True;
    }

    private void VisitDoWhile(DoWhileStatement loop, JumpTarget target)
    {
        var continued = target.Continued = flow.NewJunction();
        flow.Advance();
        var entry = flow.Head;
        Visit(loop.Body);
        if (!continued.IsEmpty)
        {
            continued.Add(flow.Head);
            flow.Head = continued.Join();
        }
        foreach (var end in VisitLoopTest(loop.Test, target).Arrivals)
            LoopBack(end, entry, loop);
    }

    private void VisitFor(ForStatement loop, JumpTarget target)
    {
        Visit(loop.Init);
        var entries = flow.NewJunction();
        entries.Add(flow.Head);
        CodePathSegment[]? test = null, update = null, body = null;
        if (loop.Test is not null)
        {
            flow.Head = test = flow.After(flow.Head);
            body = VisitLoopTest(loop.Test, target).Join();
        }
        if (loop.Update is not null)
        {
            flow.Head = update = flow.Detached();
            Visit(loop.Update);
            if (test is null)
                entries.Add(flow.Head);
            else
                LoopBack(flow.Head, test, loop.Body);
        }
        flow.Head = body ??= entries.Join();
        target.Restart = update ?? test ?? body;
        Visit(loop.Body);
        LoopBack(flow.Head, target.Restart, loop);
    }

    private void VisitForEach(ForEachLoop loop, JumpTarget target)
    {
        var before = flow.Head;
        flow.Head = target.Restart = flow.Detached();
        Visit(loop.Left);
        var assigned = flow.Head;
        flow.Head = flow.After(before);
        Visit(loop.Right);
        var body = flow.After(assigned);
        LoopBack(flow.Head, target.Restart, loop.Body);
        target.Broken.Add(flow.Head);
        flow.Head = body;
        Visit(loop.Body);
        target.Broken.Add(flow.Head);
        LoopBack(flow.Head, target.Restart, loop);
    }

    private void VisitSwitch(SwitchStatement statement)
    {
        var target = OpenTarget(statement);
        Visit(statement.Discriminant);
        if (Array.Exists(statement.Cases, clause => clause.Test is not null))
        {
            VisitCases(statement, target.Broken);
        }
        else
        {
            foreach (var clause in statement.Cases)
                VisitCase(clause, null);
            if (!target.Broken.IsEmpty)
                target.Broken.Add(flow.After(flow.Head));
        }
        flow.Target = target.Outer;
        if (!target.Broken.IsEmpty)
            flow.Head = target.Broken.Join();
    }

    // A test follows the test before it, and the body before it is its bypass.
    private void VisitCases(SwitchStatement statement, Junction broken)
    {
        var outer = flow.Bypass;
        CodePathSegment[]? lastTest = null, defaultLabel = null, defaultBody = null;
        foreach (var clause in statement.Cases)
        {
            if (lastTest is not null)
                flow.StartDetour(flow.After(lastTest));
            VisitCase(clause, () =>
            {
                lastTest = flow.Head;
                if (clause.Test is null)
                    defaultLabel = flow.Head;
                flow.EndDetour(outer: null);
                if (defaultLabel is not null && clause.Consequent.Length > 0)
                    defaultBody ??= flow.Head;
            });
        }
        broken.Add(flow.Head);
        var noMatch = lastTest!;
        flow.Bypass = outer;
        if (statement.Cases[^1].Test is null)
            return;
        if (defaultBody is null)
        {
            broken.Add(noMatch);
            return;
        }

        // A default in the middle runs only after the later tests have failed.
        for (var lane = 0; lane < defaultBody.Length; lane++)
            defaultLabel![lane].Disconnect(defaultBody[lane]);
        LoopBack(noMatch, defaultBody, statement);
    }

    private void VisitCase(SwitchCase clause, Action? startBody)
    {
        Enter(clause);
        Visit(clause.Test);
        startBody?.Invoke();
        foreach (var statement in clause.Consequent)
            Visit(statement);
        if (!flow.IsReachable)
            CatchUp(clause);
        OnExit(clause);
    }

    private void VisitTry(TryStatement statement)
    {
        var frame =
            flow.Try = new(flow.NewJunction(), statement.Finalizer is null ? null : flow.NewJunction(), flow.Try);
        Visit(statement.Block);
        var (blockEnds, last) = (flow.IsReachable, flow.Head);
        if (statement.Handler is not null)
        {
            var thrown = frame.Thrown;
            (frame.Part, frame.Thrown) = (TryPart.Catch, flow.NewJunction());
            thrown.Add(flow.Head);
            var outer = flow.StartDetour(thrown.Join());
            Visit(statement.Handler);
            last = flow.Head;
            flow.EndDetour(outer);
        }
        frame.Part = TryPart.Finally;
        if (frame.Returned is null or { IsEmpty: true } && frame.Thrown.IsEmpty)
            Visit(statement.Finalizer);
        else
            VisitFinally(statement.Finalizer!, frame, last, canGoOn: blockEnds || flow.IsReachable);
        flow.Try = frame.Outer;
    }

    private void VisitFinally(BlockStatement block, TryFrame frame, CodePathSegment[] last, bool canGoOn)
    {
        var (lanes, outer) = (flow.Lanes, flow.Bypass);
        var leaving = flow.NewJunction();
        leaving.Add(last);
        leaving.AddAll(frame.Returned!);
        leaving.AddAll(frame.Thrown);
        flow.Head = [.. flow.After(flow.Head), .. leaving.Join()];
        flow.Bypass = null;
        Visit(block);
        var end = flow.Head;
        flow.Bypass = outer;
        if (!frame.Returned!.IsEmpty)
            flow.ReturnFrom(end[lanes..]);
        if (!frame.Thrown.IsEmpty)
            flow.ThrowFrom(end[lanes..]);
        flow.Head = end[..lanes];

        // ESLint uses up segment numbers here, and plugins can see the numbers.
        if (!canGoOn)
            _ = flow.Detached();
    }
}
