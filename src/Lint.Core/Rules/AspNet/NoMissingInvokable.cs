using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports an invokeMethod or invokeMethodAsync call that names no [JSInvokable] method.",
    Recommended = true, HasSuggestions = true)]
[Example(
    "<script>clock.invokeMethodAsync(\"Tik\");</script>\n@code { [JSInvokable] public void Tick() { } }",
    "<script>clock.invokeMethodAsync(\"Tick\");</script>\n@code { [JSInvokable] public void Tick() { } }")]
internal sealed class NoMissingInvokable : UseRule
{
    public const string Id = "aspnet/no-missing-invokable";

    protected override bool Concerns(ScriptUse use, PageContext page) =>
        use.Kind is UseKind.Invokable or UseKind.StaticInvokable;

    protected override PageFinding? Check(ScriptUse use, PageContext page)
    {
        if (page.Index.Server is not { } server || server.Invokables.Contains(use.Name))
            return null;

        var nearest = NearMiss.Of(use.Name, server.Invokables);
        var isOwn = use.Kind == UseKind.StaticInvokable
            ? server.Layouts.Exists(layout => layout.Name == use.Owner)
            : nearest is not null || IsOnOwnObject(use, page, server);
        if (!isOwn || server.Invokables.Any(name => !RequestPath.IsKnown(name) && RequestPath.MayEqual(name, use.Name)))
            return null;
        var problem = $"No [JSInvokable] method is called '{use.Name}', so this call will fail.";
        const string Advice = "Add the attribute, or correct the name.";
        return PageFinding.Missing(use.Span, "missing", problem, use.Name, nearest, Advice);
    }

    /// <summary>
    /// A script that was copied from a package calls the package's objects, so there must be a sign that it does not.
    /// </summary>
    private static bool IsOnOwnObject(ScriptUse use, PageContext page, ServerModel server)
    {
        var hasKnownCall = page.Facts.Uses.Exists(other =>
            other.Kind == UseKind.Invokable && other.Owner == use.Owner && server.Invokables.Contains(other.Name));
        if (hasKnownCall)
            return true;
        var givesObjects = server.Has(ServerTraits.SharesObjects) || server.Invokables.Count > 0;

        // A method that no script names may be the one that was renamed, and with no methods the attribute was
        // forgotten.
        return givesObjects && (server.Invokables.Count == 0 || server.HasUncalledInvokable
            || page.Path.Contains(".razor", StringComparison.Ordinal));
    }
}
