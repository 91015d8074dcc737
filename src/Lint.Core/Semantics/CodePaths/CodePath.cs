namespace Lint.Semantics;

internal enum CodePathOrigin { Program, Function, ClassFieldInitializer, ClassStaticBlock }

/// <summary>
/// The flow graph of one function, field initializer, static block or program, without those nested in it.
/// </summary>
internal sealed class CodePath
{
    internal CodePath(Node root, CodePathOrigin origin)
    {
        Root = root;
        Origin = origin;
        InitialSegment = NewSegment([], reachable: true);
    }

    public Node Root { get; }

    public CodePathOrigin Origin { get; }

    public CodePathSegment InitialSegment { get; }

    public int SegmentCount { get; private set; }

    /// <summary>The segments that leave by <c>return</c> or by reaching the end.</summary>
    public List<CodePathSegment> ReturnedSegments { get; } = [];

    public List<CodePathSegment> ThrownSegments { get; } = [];

    public List<CodePathSegment> FinalSegments { get; } = [];

    /// <summary>The graph of the body of a function, a static block or a program.</summary>
    public static CodePath Of(Node root) => new CodePathWalker().Walk(root);

    /// <summary>
    /// Whether control can reach the closing brace, as opposed to always returning, throwing or looping.
    /// </summary>
    public bool ReachesEnd { get; internal set; }

    internal CodePathSegment NewSegment(List<CodePathSegment> previous, bool reachable) =>
        new(this, ++SegmentCount, previous, reachable);

    internal void AddExits(CodePathSegment[] segments, bool thrown)
    {
        foreach (var segment in segments)
        {
            (thrown ? ThrownSegments : ReturnedSegments).Add(segment);
            if (!(thrown ? ReturnedSegments : ThrownSegments).Contains(segment))
                FinalSegments.Add(segment);
        }
    }
}
