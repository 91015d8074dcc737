using Jint;
using Jint.Native;
using Jint.Native.Object;

namespace Lint.Scripting;

/// <summary>
/// Walks a stretch of a file's tokens and comments, with the options that SourceCode's token methods take.
/// </summary>
internal readonly struct TokenCursor
{
    private readonly SyntaxViews views;
    private readonly int first;
    private readonly int end;
    private readonly bool isBackward;

    /// <summary>Covers the items that lie wholly within a range of the text.</summary>
    public TokenCursor(SyntaxViews views, int start, int end, bool isBackward)
    {
        var tokens = views.Tree.Tokens;
        this.views = views;
        this.isBackward = isBackward;
        first = start <= 0 ? 1 : tokens.IndexAt(start);
        this.end = end == int.MaxValue ? tokens.Raw.Length - 1 : tokens.IndexAt(end);
        if (this.end > first && tokens.Raw[this.end - 1].End > end)
            this.end--;
    }

    /// <param name="options">
    /// How many to skip, a filter, or an object with <c>skip</c>, <c>filter</c> and <c>includeComments</c>.
    /// </param>
    public JsValue One(JsValue options)
    {
        var (skip, filter, withComments) = Read(options, "skip");
        for (var i = 0; i < end - first; i++)
        {
            if (Accept(i, filter, withComments) is { } token && skip-- is null or <= 0)
                return token;
        }
        return JsValue.Null;
    }

    /// <summary>In source order, whichever way it walks.</summary>
    /// <param name="options">
    /// How many to take, a filter, or an object with <c>count</c>, <c>filter</c> and <c>includeComments</c>.
    /// </param>
    public List<JsValue> Many(JsValue options)
    {
        var (count, filter, withComments) = Read(options, "count");
        var found = new List<JsValue>();
        for (var i = 0; i < end - first && !(found.Count >= count); i++)
        {
            if (Accept(i, filter, withComments) is { } token)
                found.Add(token);
        }
        if (isBackward)
            found.Reverse();
        return found;
    }

    /// <summary>The comments up to the first token, in source order.</summary>
    public List<JsValue> Comments()
    {
        var found = new List<JsValue>();
        for (var i = 0; i < end - first && views.Tree.Tokens.Raw[IndexOf(i)].IsComment; i++)
            found.Add(views.TokenAt(IndexOf(i)));
        if (isBackward)
            found.Reverse();
        return found;
    }

    private int IndexOf(int step) => isBackward ? end - 1 - step : first + step;

    private JsValue? Accept(int step, JsValue? filter, bool withComments)
    {
        var index = IndexOf(step);
        if (!withComments && views.Tree.Tokens.Raw[index].IsComment)
            return null;
        var token = views.TokenAt(index);
        return filter is null || filter.Call(token).IsTruthy() ? token : null;
    }

    private static (int? Number, JsValue? Filter, bool WithComments) Read(JsValue options, string numberName) => options switch
    {
        not ObjectInstance => (options.IsNumber() ? options.ToInt() : null, null, false),
        _ when options.IsCallable() => (null, options, false),
        _ => (options.At(numberName) is var number && number.IsNumber() ? number.ToInt() : null,
            options.At("filter") is var filter && filter.IsCallable() ? filter : null,
            options.At("includeComments").IsTruthy()),
    };
}
