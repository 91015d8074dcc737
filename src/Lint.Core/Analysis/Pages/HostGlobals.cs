using Lint.Configuration;
using Lint.Markup;

namespace Lint.Analysis;

/// <summary>The globals that a script gets from what runs it, beyond those that every browser has.</summary>
internal static class HostGlobals
{
    private const string InSomeBrowsers = " ActiveXObject XDomainRequest ApplePaySession NDEFReader BarcodeDetector "
        + "InstallTrigger DocumentTouch MSApp MSGesture WebKitCSSMatrix WebKitMutationObserver webkitAudioContext "
        + "webkitSpeechRecognition webkitSpeechGrammarList webkitURL webkitRequestAnimationFrame chrome opera ";

    private static readonly Lazy<HashSet<string>> Browser = new(() => [.. NamesOf("browser")]);

    public static bool IsBuiltIn(string name) => LanguageGlobals.IsEcmaScript(name) || Browser.Value.Contains(name);

    public static bool IsNearBuiltIn(string name) =>
        Words.Nearest(name, Browser.Value.Concat(NamesOf("builtin")), limit: 1) is not null;

    /// <summary>
    /// Browsers have a thousand globals, such as "model". Declaring one of them does harm only where the window insists
    /// on its own.
    /// </summary>
    public static bool MayBeReplaced(string name) => Browser.Value.Contains(name) && name is not ("name" or "status"
        or "top" or "location" or "window" or "document" or "self" or "parent" or "history" or "closed" or "opener"
        or "navigator" or "localStorage" or "sessionStorage" or "crypto" or "console");

    /// <summary>
    /// Those of a file's free names that its kind explains: a worker, a test, or a script for Node.js or a bundler.
    /// </summary>
    public static IEnumerable<string> UsedBy(string path, PageFacts facts, ProjectLayout layout)
    {
        var names = path.ToLowerInvariant().Split('/');
        var environments = new List<string>();
        var (folders, file) = (names[..^1], names[^1]);
        var words = file.Split('.', '-');
        var isNamedAsWorker = file.Contains("worker", StringComparison.Ordinal) || words.Contains("sw");
        if (isNamedAsWorker || facts.Free.Contains("importScripts"))
            environments.AddRange(["worker", "serviceworker"]);
        var isAmongTests = folders.Any(name => name is "test" or "tests" or "__tests__" or "spec" or "specs");
        if (isAmongTests || file.Split('.') is [_, .., "spec" or "test", _])
            environments.AddRange(["jest", "jasmine", "mocha", "chai", "qunit"]);
        var mayBeBuilt = layout.HasNpm && !PageScope.IsHost(path) && !names.Contains("wwwroot");
        var isTask = names.Any(name => name.Split('.', '-', '_')[0] is "gulp" or "grunt" or "gulpfile" or "gruntfile");
        if (mayBeBuilt || isTask || words is [_, .., "config" or "conf", _])
            environments.Add("node");
        return facts.Free.Where(name => InSomeBrowsers.Contains($" {name} ", StringComparison.Ordinal))
            .Concat(InEnvironments(environments, facts));
    }

    /// <summary>Those of a file's free names that its imports explain, or the way in which it is loaded.</summary>
    public static IEnumerable<string> InferredFor(string path, PageFacts facts, PageIndex index)
    {
        var environments = new List<string>();
        if (index.IsLoadedAsWorker(path))
            environments.AddRange(["worker", "serviceworker"]);
        if (facts.Free.Overlaps(["registerProcessor", "registerPaint"]))
            environments.AddRange(["audioWorklet", "paintWorklet"]);
        if (facts.Has(FileTraits.NeedsNode))
            environments.Add("node");
        var isTest = facts.Free.Contains("describe") && facts.Free.Overlaps(["it", "test"])
            || facts.Free.Overlaps(["cy", "Cypress"]) && path.Split('/').Contains("cypress");
        if (isTest)
            environments.AddRange(["jest", "jasmine", "mocha", "chai", "protractor"]);
        var isCommonJs = facts.Has(FileTraits.CommonJs)
            || facts.Free.Contains("require") && facts.Free.Overlaps(["module", "exports"]);
        var isBundled = (isCommonJs || facts.Packages.Overlaps(index.Layout.NpmPackages)) && !index.IsLoadedByTag(path);
        var isClassic = !facts.Has(FileTraits.Module) && facts.Packages.Count == 0;
        return InEnvironments(environments, facts)
            .Concat(facts.Free.Where(name => isTest && name is "page" or "browser" or "cy" or "Cypress"))
            .Concat(facts.Free.Where(name => name is "Module" or "BINDING" or "MONO" && index.IsDefined("Blazor")))
            .Concat(facts.Free.Where(name => index.Layout.ExposesPackages && index.IsFromNpm(name)))
            .Concat(facts.Free.Where(name => isClassic && !facts.Written.Contains(name) && index.IsNameOfLibrary(name)))
            .Concat(isBundled ? facts.Free.Intersect(["require", "module", "exports", "process", "global"]) : []);
    }

    /// <summary>The free names that some sets of the <c>globals</c> package have.</summary>
    public static IEnumerable<string> InEnvironments(IEnumerable<string> environments, PageFacts facts) => environments
        .Where(name => Presets.Find("globals/" + name) is not null).SelectMany(NamesOf).Where(facts.Free.Contains);

    private static IEnumerable<string> NamesOf(string set) =>
        Presets.Globals(set).Properties.Select(global => global.Key);
}
