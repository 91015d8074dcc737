namespace Lint.Semantics;

internal enum CodePathEventKind { PathStart, PathEnd, SegmentStart, SegmentEnd, Loop }

/// <summary>When an event fires, beside the handlers of its node.</summary>
internal enum WalkMoment { BeforeEnter, BeforeExit, AfterExit }

/// <summary>
/// An event that plugins can listen to. A loop goes from <see cref="Segment"/> to <see cref="Target"/>.
/// </summary>
internal sealed record CodePathEvent(
    CodePathEventKind Kind, Node Node, CodePath Path, CodePathSegment? Segment = null, CodePathSegment? Target = null)
{
    public WalkMoment Moment { get; set; }
}

/// <summary>The events of all the code paths in a file, to be replayed along a walk of its tree.</summary>
internal sealed class CodePathEvents : CodePathWalker
{
    private readonly List<CodePathEvent> events = [];
    private readonly Dictionary<CodePath, int> numbers = [];
    private int timed;
    private int replayed;

    public CodePathEvents(Program program) => Walk(program);

    public string IdOf(CodePath path) => $"s{numbers[path]}";

    public string IdOf(CodePathSegment segment) => $"{IdOf(segment.Path)}_{segment.Number}";

    /// <summary>
    /// The next event if it fires at this moment. Ask at each moment of each node until there is none.
    /// </summary>
    public CodePathEvent? Next(Node node, WalkMoment moment) =>
        replayed < events.Count && events[replayed].Node == node && events[replayed].Moment == moment ? events[replayed++] : null;

    protected override void OnNested(Node root, CodePathOrigin origin) => Walk(root, origin);

    protected override void OnEnter(Node node) => Time(WalkMoment.BeforeEnter);

    protected override void OnExit(Node node) => Time(WalkMoment.BeforeExit);

    protected override void OnPathStart(CodePath path)
    {
        numbers.Add(path, numbers.Count + 1);
        events.Add(new(CodePathEventKind.PathStart, path.Root, path));
    }

    protected override void OnPathEnd(CodePath path)
    {
        events.Add(new(CodePathEventKind.PathEnd, path.Root, path));
        Time(WalkMoment.AfterExit);
    }

    protected override void OnSegmentStart(CodePathSegment segment, Node node) =>
        events.Add(new(CodePathEventKind.SegmentStart, node, segment.Path, segment));

    protected override void OnSegmentEnd(CodePathSegment segment, Node node) =>
        events.Add(new(CodePathEventKind.SegmentEnd, node, segment.Path, segment));

    protected override void OnLoop(CodePathSegment from, CodePathSegment to, Node node) =>
        events.Add(new(CodePathEventKind.Loop, node, from.Path, from, to));

    private void Time(WalkMoment moment)
    {
        while (timed < events.Count)
            events[timed++].Moment = moment;
    }
}
