using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports a JS interop call to a function that no script defines, or that its module does not export.", Recommended = true)]
[Example(
    "@inject IJSRuntime JS\n<script>function saveDraft() {}</script>\n@code { Task Save() => JS.InvokeVoidAsync(\"saveDarft\").AsTask(); }",
    "@inject IJSRuntime JS\n<script>function saveDraft() {}</script>\n@code { Task Save() => JS.InvokeVoidAsync(\"saveDraft\").AsTask(); }")]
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

    public override IEnumerable<PageFinding> Check(PageContext page) => page.Facts.Calls
        .Where(call => call.Identifier.All(c => c == '.' || Words.IsNameChar(c)))
        .Select(call => call.Module is not null ? CheckExport(call, page.Index) : IsOnRuntime(call, page) ? CheckGlobal(call, page) : null)
        .OfType<PageFinding>();

    // The variable may be declared in a base class, a code-behind file or _Imports.razor.
    private static bool IsOnRuntime(InteropCall call, PageContext page) =>
        page.Facts.Runtimes.Contains(call.Receiver) || page.Index.AnyOnPage(facts => facts.Runtimes.Contains(call.Receiver));

    private static PageFinding? CheckExport(InteropCall call, PageIndex index)
    {
        var name = call.Identifier.Split('.')[0];
        if (index.Layout.Resolve(call.Module!) is not { } path || index.FactsOf(path) is not { } module || module.Has(FileTraits.OpenExports) || module.Exports.Contains(name))
            return null;
        return new(call.Span, "notExported", $"'{call.Module}' does not export '{name}'. {Advice(Words.Nearest(name, module.Exports), "Export it, or correct the name.")}");
    }

    private static PageFinding? CheckGlobal(InteropCall call, PageContext page)
    {
        var index = page.Index;
        var names = call.Identifier.Split('.').SkipWhile(name => name is "window" or "globalThis" or "self").ToList();
        if (names.Count == 0 || index.Leaked.Contains(names[0]) && !index.AnyOnPage(facts => facts.Literals.Contains(names[0])))
            return null;
        if (index.DefinedOnPage.Contains(names[0]) || index.Leaked.Contains(names[0]))
            return page.IsBuiltIn(names[0]) ? null : CheckMembers(call, names, index);
        if (page.IsBuiltIn(names[0]))
            return CheckBrowserApi(call, names, index);
        if (index.IsFromLibrary(names[0]) || index.IsFromNpm(names[0]))
            return null;
        var nearest = Words.Nearest(names[0], index.DefinedOnPage) ?? Words.Nearest(names[0], BrowserApis.Keys.Where(name => !name.Contains('.')), limit: 1);
        return nearest is null && index.HasUnknownScripts ? null : Missing(call, names, 0, nearest);
    }

    // Only an object literal, or an instance of a plain class, shows all its members.
    private static PageFinding? CheckMembers(InteropCall call, List<string> names, PageIndex index)
    {
        for (var count = 1; count < names.Count; count++)
        {
            var (owner, member) = (string.Join('.', names[..count]), names[count]);
            if (!index.AnyOnPage(facts => facts.Literals.Contains(owner)) || index.AnyOnPage(facts => facts.Opaque.Contains(owner)))
                return null;
            if (member is "toString" or "hasOwnProperty" or "valueOf" || index.AnyOnPage(facts => facts.Members.Contains(member)))
                continue;

            // A library, or an application that is not in sight, may add to the same object.
            var nearest = Words.Nearest(member, index.AllOnPage(facts => facts.Members));
            return index.IsVendored(names[0]) || nearest is null && (index.Layout.IsClassLibrary || index.IsFromLibrary(names[0])) ? null : Missing(call, names, count, nearest);
        }
        return null;
    }

    private static PageFinding? CheckBrowserApi(InteropCall call, List<string> names, PageIndex index) =>
        BrowserApis.GetValueOrDefault(string.Join('.', names[..^1]))?.Split(' ') is { } members && !members.Contains(names[^1])
        && !index.AnyOnPage(facts => facts.Members.Contains(names[^1])) && Words.Nearest(names[^1], members, limit: 1) is { } nearest
            ? Missing(call, names, names.Count - 1, nearest)
            : null;

    private static PageFinding Missing(InteropCall call, List<string> names, int index, string? nearest)
    {
        var meant = nearest is null ? null : string.Join('.', names.Select((name, i) => i == index ? nearest : name));
        return new(call.Span, "notDefined", $"No script defines '{call.Identifier}', so this call will throw. {Advice(meant, "Define it on window, or correct the name.")}");
    }

    private static string Advice(string? nearest, string otherwise) => nearest is null ? otherwise : $"Did you mean '{nearest}'?";
}
