namespace Lint.Markup;

/// <summary>What an application does with a path.</summary>
internal sealed class RouteAnswer(RequestPath path)
{
    public RequestPath Path => path;

    /// <summary>For each thing that may serve it, the HTTP methods that it takes; empty for any.</summary>
    public List<List<string>> Served { get; } = [];

    /// <summary>An action, a page or a handler that is in sight serves it.</summary>
    public bool IsSurelyServed { get; set; }

    public List<RazorPage> Pages { get; } = [];

    /// <summary>The path leads into a controller, a group or a folder of pages that is wholly in sight.</summary>
    public bool IsOwn { get; private set; }

    /// <summary>The segments that lead there.</summary>
    public string[] Home { get; private set; } = [];

    /// <summary>A catch-all route, a rewriter or middleware may serve it, if the routes do not.</summary>
    public bool MayFallBack { get; set; }

    public bool IsUnserved => IsOwn && Served.Count == 0;

    /// <summary>The actions of the controllers that it leads to.</summary>
    public HashSet<string> Actions { get; } = [];

    public void Claim(int segments)
    {
        IsOwn = true;
        if (segments > Home.Length)
            Home = [.. path.Segments.Take(segments)];
    }
}
