using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace Lint.Scripting;

/// <summary>
/// Code paths and segments as ESLint gives them to rules. The graph is complete before the first event, whereas ESLint's grows with
/// the walk and rules rely on that, so a segment shows only the edges whose events have fired.
/// </summary>
internal sealed class CodePathViews(ScriptEngine engine, CodePathEvents events)
{
    private readonly Dictionary<CodePath, JsObject> paths = [];
    private readonly Dictionary<CodePathSegment, JsObject> segments = [];
    private readonly HashSet<(CodePathSegment From, CodePathSegment To)> edges = [];
    private readonly Stack<JsObject> open = new();
    private readonly JsValue classes = engine.Modules.BuiltIn("eslint/code-paths");

    public CodePathEvents Events => events;

    /// <summary>Brings the views up to an event, and gives its name and its arguments before the node.</summary>
    public (string? Name, JsValue[] Arguments) Advance(CodePathEvent next)
    {
        switch (next)
        {
            case { Kind: CodePathEventKind.PathStart }:
                return ("onCodePathStart", [Start(next.Path)]);
            case { Kind: CodePathEventKind.PathEnd }:
                return ("onCodePathEnd", [End(next.Path)]);
            case { Kind: CodePathEventKind.Loop, Segment: { } from, Target: { } to }:
                Connect(from, to);
                return (from.Reachable && to.Reachable ? "onCodePathSegmentLoop" : null, [Of(from), Of(to)]);
            case { Kind: CodePathEventKind.SegmentStart, Segment: { } segment }:
                if (segment.Reachable)
                    paths[segment.Path]["currentSegments"].InvokeMethod("push", Of(segment));
                return (segment.Reachable ? "onCodePathSegmentStart" : "onUnreachableCodePathSegmentStart", [Of(segment)]);
            default:
                classes.InvokeMethod("leave", paths[next.Path], Of(next.Segment!));
                return (next.Segment!.Reachable ? "onCodePathSegmentEnd" : "onUnreachableCodePathSegmentEnd", [Of(next.Segment)]);
        }
    }

    private JsObject Start(CodePath path)
    {
        var origin = path.Origin switch
        {
            CodePathOrigin.Program => "program",
            CodePathOrigin.Function => "function",
            CodePathOrigin.ClassFieldInitializer => "class-field-initializer",
            _ => "class-static-block",
        };
        open.TryPeek(out var upper);
        var view = paths[path] = engine.Object(
            ("id", events.IdOf(path)), ("origin", origin), ("upper", upper ?? JsValue.Null), ("childCodePaths", Empty()), ("initialSegment", Of(path.InitialSegment)),
            ("finalSegments", Empty()), ("returnedSegments", Empty()), ("thrownSegments", Empty()), ("currentSegments", Empty()));
        view.Prototype = (ObjectInstance)classes.At("path");
        upper?["childCodePaths"].AsArray().Push(view);
        open.Push(view);
        return view;
    }

    private JsObject End(CodePath path)
    {
        var view = open.Pop();
        foreach (var (name, exits) in new[] { ("finalSegments", path.FinalSegments), ("returnedSegments", path.ReturnedSegments), ("thrownSegments", path.ThrownSegments) })
            exits.ForEach(segment => view[name].AsArray().Push(Of(segment)));
        return view;
    }

    private JsObject Of(CodePathSegment segment)
    {
        if (segments.TryGetValue(segment, out var view))
            return view;
        view = segments[segment] = engine.Object(
            ("id", events.IdOf(segment)), ("nextSegments", Empty()), ("prevSegments", Empty()), ("allNextSegments", Empty()), ("allPrevSegments", Empty()), ("reachable", segment.Reachable));
        view.DefineHidden("isLoopedPrevSegment", engine.Function(arguments =>
            segment.AllPrevious.Exists(previous => segment.IsLoopedFrom(previous) && ReferenceEquals(segments.GetValueOrDefault(previous), arguments.At(0)))));
        foreach (var previous in segment.AllPrevious)
        {
            if (!segment.IsLoopedFrom(previous) && segments.ContainsKey(previous))
                Connect(previous, segment);
        }
        return view;
    }

    private void Connect(CodePathSegment from, CodePathSegment to)
    {
        var (start, end) = (Of(from), Of(to));
        if (!edges.Add((from, to)))
            return;
        start["allNextSegments"].AsArray().Push(end);
        end["allPrevSegments"].AsArray().Push(start);
        if (to.Reachable)
            start["nextSegments"].AsArray().Push(end);
        if (from.Reachable)
            end["prevSegments"].AsArray().Push(start);
    }

    private JsArray Empty() => new(engine.Jint);
}
