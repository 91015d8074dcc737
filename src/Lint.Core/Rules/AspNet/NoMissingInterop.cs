using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem,
    "Reports a JS interop call to a function that no script defines, or that its module does not export.",
    Recommended = true, HasSuggestions = true)]
[Example(
    "@inject IJSRuntime JS\n<script>function saveDraft() {}</script>\n"
        + "@code { Task Save() => JS.InvokeVoidAsync(\"saveDarft\").AsTask(); }",
    "@inject IJSRuntime JS\n<script>function saveDraft() {}</script>\n"
        + "@code { Task Save() => JS.InvokeVoidAsync(\"saveDraft\").AsTask(); }")]
internal sealed class NoMissingInterop : PageRule
{
    public const string Id = "aspnet/no-missing-interop";

    // What components call most. Browsers keep adding members, so only a near miss of one of these is reported.
    private static readonly Dictionary<string, string> BrowserApis = new()
    {
        ["alert"] = "",
        ["confirm"] = "",
        ["prompt"] = "",
        ["console"] = "log info warn error debug table clear",
        ["localStorage"] = "getItem setItem removeItem clear",
        ["sessionStorage"] = "getItem setItem removeItem clear",
        ["history"] = "back forward pushState replaceState",
        ["location"] = "assign reload replace",
        ["document"] = "getElementById querySelector querySelectorAll",
        ["navigator"] = "share",
        ["navigator.clipboard"] = "readText writeText",
    };

    public override IEnumerable<PageFinding> Check(PageContext page)
    {
        foreach (var call in page.Facts.Calls.Where(call => call.Identifier.All(c => c == '.' || Words.IsNameChar(c))))
        {
            var finding = call.Module is null ? CheckGlobal(call, page) : CheckExport(call, page.Index);
            if (finding is not null)
                yield return finding with { IsNew = call.IsNew };
        }
    }

    // The variable may be declared in a base class, a code-behind file or _Imports.razor.
    private static bool IsOnRuntime(InteropCall call, PageContext page) => page.Facts.Runtimes.Contains(call.Receiver)
        || page.Index.AnyOnPage(facts => facts.Runtimes.Contains(call.Receiver));

    private static PageFinding? CheckExport(InteropCall call, PageIndex index)
    {
        var name = call.Identifier.Split('.')[0];
        var module = index.Layout.Resolve(call.Module!) is { } path ? index.FactsOf(path) : null;
        if (module is null || module.Has(FileTraits.OpenExports) || module.Exports.Contains(name))
            return null;
        var problem = $"'{call.Module}' does not export '{name}'.";
        var nearest = Words.Nearest(name, module.Exports);
        return PageFinding.Missing(call.Span, "notExported", problem, name, nearest, "Export it, or correct the name.");
    }

    private static PageFinding? CheckGlobal(InteropCall call, PageContext page)
    {
        var index = page.Index;
        var names = call.Identifier.Split('.').SkipWhile(name => name is "window" or "globalThis" or "self").ToList();
        if (names is not [var global, ..] || !IsOnRuntime(call, page))
            return null;
        var isLeaked = index.Leaked.Contains(global);
        if (isLeaked && !index.AnyOnPage(facts => facts.Literals.Contains(global)))
            return null;
        if (isLeaked || index.DefinedOnPage.Contains(global))
            return page.IsBuiltIn(global) ? null : CheckMembers(call, names, index);
        if (page.IsBuiltIn(global))
            return CheckBrowserApi(call, names, index);
        if (index.IsFromLibrary(global) || index.IsFromNpm(global))
            return null;
        var nearest = Words.Nearest(global, index.DefinedOnPage)
            ?? Words.Nearest(global, BrowserApis.Keys.Where(name => !name.Contains('.')), limit: 1);
        return nearest is null && index.HasUnknownScripts ? null : Missing(call, names, 0, nearest);
    }

    private static PageFinding? CheckMembers(InteropCall call, List<string> names, PageIndex index)
    {
        for (var count = 1; count < names.Count && ShowsMembers(string.Join('.', names[..count]), index); count++)
        {
            var member = names[count];
            if (member is "toString" or "hasOwnProperty" or "valueOf" || IsMember(member, index))
                continue;

            // A library, or an application that is not in sight, may add to the same object.
            var nearest = Words.Nearest(member, index.AllOnPage(facts => facts.Members));
            var isShared = index.Layout.IsClassLibrary || index.IsFromLibrary(names[0]);
            var mayBeAdded = index.IsVendored(names[0]) || isShared && nearest is null;
            return mayBeAdded ? null : Missing(call, names, count, nearest);
        }
        return null;
    }

    // Only an object literal, or an instance of a plain class, shows all its members.
    private static bool ShowsMembers(string owner, PageIndex index) =>
        index.AnyOnPage(facts => facts.Literals.Contains(owner))
        && !index.AnyOnPage(facts => facts.Opaque.Contains(owner));

    private static bool IsMember(string name, PageIndex index) =>
        index.AnyOnPage(facts => facts.Members.Contains(name));

    private static PageFinding? CheckBrowserApi(InteropCall call, List<string> names, PageIndex index)
    {
        var members = BrowserApis.GetValueOrDefault(string.Join('.', names[..^1]))?.Split(' ') ?? [];
        if (members.Contains(names[^1]) || IsMember(names[^1], index))
            return null;
        var nearest = Words.Nearest(names[^1], members, limit: 1);
        return nearest is null ? null : Missing(call, names, names.Count - 1, nearest);
    }

    private static PageFinding Missing(InteropCall call, List<string> names, int place, string? nearest)
    {
        var meant = nearest is null ? null : string.Join('.', names.Select((name, i) => i == place ? nearest : name));
        var problem = $"No script defines '{call.Identifier}', so this call will throw.";
        const string Advice = "Define it on window, or correct the name.";
        return PageFinding.Missing(call.Span, "notDefined", problem, call.Identifier, meant, Advice);
    }
}
