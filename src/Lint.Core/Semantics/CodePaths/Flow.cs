namespace Lint.Semantics;

/// <summary>Where control stands while a code path is built, and where jumps from there land.</summary>
internal sealed class Flow(CodePath path)
{
    public CodePath Path => path;

    /// <summary>One segment for each lane.</summary>
    public CodePathSegment[] Head { get; set; } = [path.InitialSegment];

    /// <summary>
    /// A <c>finally</c> block doubles them, to keep flow that carries on apart from flow that is leaving.
    /// </summary>
    public int Lanes => Head.Length;

    /// <summary>
    /// Control that goes past the present code: a <c>catch</c> block, a default value or a case's test.
    /// </summary>
    public CodePathSegment[]? Bypass { get; set; }

    public JumpTarget? Target { get; set; }

    public TryFrame? Try { get; set; }

    public bool IsReachable => Head[0].Reachable || (Lanes > 1 && Array.Exists(Head, lane => lane.Reachable));

    public Junction NewJunction() => new(Path, Lanes);

    /// <summary>New segments that follow the given ones.</summary>
    public CodePathSegment[] After(CodePathSegment[] end, bool reachable = true)
    {
        var next = new CodePathSegment[end.Length];
        for (var lane = 0; lane < end.Length; lane++)
        {
            var previous = new List<CodePathSegment>(1);
            end[lane].AddResolvedTo(previous);
            next[lane] = Path.NewSegment(previous, reachable && end[lane].Reachable);
            if (!reachable)
                next[lane].AddToGraph();
        }
        return next;
    }

    /// <summary>
    /// Segments for code that comes first in the text but runs later, such as the update of a <c>for</c>.
    /// </summary>
    public CodePathSegment[] Detached() => Array.ConvertAll(Head, segment => Path.NewSegment([], segment.Reachable));

    public void Advance() => Head = After(Head);

    public void Stop() => Head = After(Head, reachable: false);

    /// <summary>New segments that follow both the bypass and the head.</summary>
    public CodePathSegment[] AfterBoth() =>
        Bypass is null ? Path.Meet([Head], Lanes) : Path.Meet([Bypass, Head], Lanes);

    /// <summary>Goes on in code that may be passed by. Returns the bypass to give to <see cref="EndDetour"/>.</summary>
    public CodePathSegment[]? StartDetour(CodePathSegment[] detour)
    {
        var outer = Bypass;
        (Bypass, Head) = (Head, detour);
        return outer;
    }

    public void EndDetour(CodePathSegment[]? outer) => (Head, Bypass) = (AfterBoth(), outer);

    public void ReturnFrom(CodePathSegment[] end)
    {
        var frame = Try;
        while (frame is { Returned: null } or { Part: TryPart.Finally })
            frame = frame.Outer;
        if (frame is null)
            Path.AddExits(end, thrown: false);
        else
            frame.Returned!.Add(end);
    }

    public void ThrowFrom(CodePathSegment[] end)
    {
        if (Catcher() is { } frame)
            frame.Thrown.Add(end);
        else
            Path.AddExits(end, thrown: true);
    }

    /// <summary>
    /// Of all that may throw in a <c>try</c> or <c>catch</c> block, only the first and the block's end get an edge.
    /// </summary>
    public void MayThrow()
    {
        if (Try is not null && Catcher() is { Thrown.IsEmpty: true } frame && IsReachable)
        {
            frame.Thrown.Add(Head);
            Advance();
        }
    }

    private TryFrame? Catcher()
    {
        var frame = Try;
        while (frame is { Part: TryPart.Finally } or { Part: TryPart.Catch, Returned: null })
            frame = frame.Outer;
        return frame;
    }
}

/// <summary>A loop, a switch or a labelled statement, as <c>break</c> and <c>continue</c> see it.</summary>
internal sealed class JumpTarget(Node statement, string? label, Junction broken, JumpTarget? outer)
{
    public Node Statement => statement;

    public string? Label => label;

    public Junction Broken => broken;

    public JumpTarget? Outer => outer;

    /// <summary>Where <c>continue</c> goes, if that comes earlier in the text.</summary>
    public CodePathSegment[]? Restart { get; set; }

    /// <summary>The <c>continue</c> statements of a <c>do</c> loop, which wait for its test.</summary>
    public Junction? Continued { get; set; }
}

internal enum TryPart { Try, Catch, Finally }

internal sealed class TryFrame(Junction thrown, Junction? returned, TryFrame? outer)
{
    public TryPart Part { get; set; }

    public Junction Thrown { get; set; } = thrown;

    /// <summary>Null without a <c>finally</c> block, which alone can intercept a return.</summary>
    public Junction? Returned => returned;

    public TryFrame? Outer => outer;
}

/// <summary>The ends of a condition, by what its value is there.</summary>
internal sealed class Outcomes(Flow flow)
{
    public Junction True { get; } = flow.NewJunction();

    public Junction False { get; } = flow.NewJunction();

    public Junction Nullish => field ??= new(flow.Path, True.Lanes);

    /// <summary>
    /// Adds the outcomes of an operand that branches, or else the end of one that can have any value.
    /// </summary>
    public Outcomes Add(Outcomes? operand)
    {
        if (operand is null)
        {
            True.Add(flow.Head);
            False.Add(flow.Head);
            Nullish.Add(flow.Head);
        }
        else
        {
            True.AddAll(operand.True);
            False.AddAll(operand.False);
            Nullish.AddAll(operand.Nullish);
        }
        return this;
    }

    /// <summary>The outcomes of the test of a statement, where nothing asks whether it is nullish.</summary>
    public static Outcomes OfTest(Flow flow)
    {
        var outcomes = new Outcomes(flow);
        outcomes.True.Add(flow.Head);
        outcomes.False.Add(flow.Head);
        return outcomes;
    }

    /// <summary>Goes on where the value no longer matters.</summary>
    public void Merge()
    {
        True.AddAll(False);
        flow.Head = True.Join();
    }
}
