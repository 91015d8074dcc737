using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;

namespace Lint.Scripting;

/// <summary>Code paths and segments as ESLint gives them to rules. Their methods are in eslint/code-path.cjs.</summary>
internal sealed class CodePathViews(ScriptEngine engine, CodePathEvents events)
{
    private readonly Dictionary<CodePath, List<CodePathSegment>> current = [];
    private readonly Dictionary<CodePathSegment, JsObject> segments = [];
    private readonly Stack<JsObject> open = new();
    private readonly ObjectInstance prototype = (ObjectInstance)engine.Modules.BuiltIn("eslint/code-path");

    public CodePathEvents Events => events;

    /// <summary>Brings the views up to an event, and gives its name and its arguments before the node.</summary>
    public (string? Name, JsValue[] Arguments) Advance(CodePathEvent next)
    {
        switch (next)
        {
            case { Kind: CodePathEventKind.PathStart }:
                return ("onCodePathStart", [Start(next.Path)]);
            case { Kind: CodePathEventKind.PathEnd }:
                return ("onCodePathEnd", [open.Pop()]);
            case { Kind: CodePathEventKind.Loop, Segment: { } from, Target: { } to }:
                return (from.Reachable && to.Reachable ? "onCodePathSegmentLoop" : null, [Of(from), Of(to)]);
            case { Kind: CodePathEventKind.SegmentStart, Segment: { } segment }:
                current[segment.Path].Add(segment);
                return (segment.Reachable ? "onCodePathSegmentStart" : "onUnreachableCodePathSegmentStart", [Of(segment)]);
            default:
                current[next.Path].Remove(next.Segment!);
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
        var entered = current[path] = [];
        var view = engine.Object(
            ("id", events.IdOf(path)),
            ("origin", origin),
            ("upper", upper ?? JsValue.Null),
            ("childCodePaths", new JsArray(engine.Jint)),
            ("initialSegment", Of(path.InitialSegment)),
            ("finalSegments", List(path.FinalSegments)),
            ("returnedSegments", List(path.ReturnedSegments)),
            ("thrownSegments", List(path.ThrownSegments)));
        var getter = engine.Function(_ => List(entered));
        var accessor = new GetSetPropertyDescriptor(getter, null, enumerable: false, configurable: true);
        view.FastSetProperty("currentSegments", accessor);
        view.Prototype = prototype;
        upper?["childCodePaths"].AsArray().Push(view);
        open.Push(view);
        return view;
    }

    private JsObject Of(CodePathSegment segment)
    {
        if (segments.TryGetValue(segment, out var view))
            return view;
        view = segments[segment] = engine.Object(("id", events.IdOf(segment)), ("reachable", segment.Reachable));
        view.DefineLazy("nextSegments", () => List(segment.Next));
        view.DefineLazy("prevSegments", () => List(segment.Previous));
        view.DefineLazy("allNextSegments", () => List(segment.AllNext));
        view.DefineLazy("allPrevSegments", () => List(segment.AllPrevious));
        view.DefineHidden("isLoopedPrevSegment", engine.Function(arguments =>
            segment.AllPrevious.Exists(previous => segment.IsLoopedFrom(previous) && ReferenceEquals(Of(previous), arguments.At(0)))));
        return view;
    }

    private JsArray List(IEnumerable<CodePathSegment> items) =>
        engine.Array(items.Select(segment => (JsValue)Of(segment)));
}
