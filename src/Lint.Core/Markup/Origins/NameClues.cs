using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>What a file's path says about whose code it is.</summary>
internal static partial class NameClues
{
    /// <param name="relative">From the project's folder, with forward slashes.</param>
    /// <param name="isProjectWord">Whether the project's own views or classes are named with a word.</param>
    public static IEnumerable<Clue> Of(string relative, Func<string, bool> isProjectWord)
    {
        var names = relative.ToLowerInvariant().Split('/');
        var (folders, file) = (names[..^1], names[^1]);
        if (OfInstaller(folders) is { } proof)
            return [proof];

        // People file their views under the name of the theme or the editor that they show.
        if (IsRazor(file))
            return WasVendorFolder(folders) ? [new Clue(0, "it is in a vendor's folder") { OnceSufficed = true }] : [];
        var ofFolder = folders.Select((_, depth) => OfFolder(folders, depth, file, isProjectWord)).OfType<Clue>()
            .ToList();
        var strongest = ofFolder.MaxBy(clue => clue.Weight) is { } best
            ? best with { IsOfPlace = true, OnceSufficed = ofFolder.Exists(clue => clue.OnceSufficed) }
            : null;
        var ofFile = FileKinds.Is(file, ".js;.mjs;.cjs;") ? OfScript(folders, file) : null;
        return new[] { strongest, ofFile }.OfType<Clue>();
    }

    /// <summary>A view, or the script that belongs to one.</summary>
    public static bool IsRazor(string file) =>
        file.Contains(".cshtml", StringComparison.OrdinalIgnoreCase)
            || file.Contains(".razor", StringComparison.OrdinalIgnoreCase);

    /// <summary>Any project may have a folder or a file of this name. Takes lower case.</summary>
    public static bool IsCommonName(string name) => name
        is "wwwroot" or "js" or "script" or "scripts" or "javascript" or "javascripts" or "content" or "assets"
        or "static" or "public" or "src" or "app" or "site" or "main" or "index" or "admin" or "custom" or "common"
        or "shared" or "core" or "areas" or "pages" or "views" or "modules" or "components" or "themes" or "resources"
        or "clientapp" or "utils";

    /// <summary>A folder that is served, or that holds what will be.</summary>
    public static bool IsWebContent(string folder) => folder
        is "wwwroot" or "scripts" or "content" or "js" or "assets" or "static" or "public" or "clientscript";

    /// <summary>Projects also file their own code under the name of the framework that it is written for.</summary>
    public static bool IsFramework(string name) => name
        is "jquery" or "angular" or "angularjs" or "vue" or "react" or "knockout" or "backbone" or "ember" or "signalr";

    /// <summary>Whether a script has the very name of a library, and not one that any project might choose.</summary>
    public static bool IsOfKnownLibrary(string file) =>
        KnownLibraries.GlobalsOf(file) is not null && !IsPlainWord(KnownLibraries.Stem(file));

    /// <summary>The name of the minified file's source, or null if it is not named as minified.</summary>
    public static string? Unminified(string path) => MinifiedSuffix().Match(path) is { Success: true } suffix
        ? path[..suffix.Index] + Path.GetExtension(path)
        : null;

    // The first analysis level left out views there too.
    private static bool WasVendorFolder(string[] folders) => folders
        .SkipWhile(name => name is not ("wwwroot" or "scripts" or "content"))
        .Any(name => name is "vendor" or "vendors" || name is "lib" or "libs" && folders.Contains("wwwroot")
            || name is "third-party" or "third_party" or "thirdparty" or "3rdparty" or "3rd-party");

    private static Clue? OfInstaller(string[] folders)
    {
        if (folders.Contains("aspnet_client") || folders is ["scripts", "webforms", ..])
            return Clue.Proof("ASP.NET put it there");
        var package = folders.SkipWhile(name => name != "packages").ElementAtOrDefault(1);
        return package is not null && Version().IsMatch(package) ? Clue.Proof("it is part of a NuGet package") : null;
    }

    private static Clue? OfFolder(string[] folders, int depth, string file, Func<string, bool> isProjectWord)
    {
        var name = folders[depth];
        var isServed = folders.Take(depth).Any(IsWebContent);
        var isInWebRoot = folders.Take(depth).Contains("wwwroot");
        var reason = $"it is in a '{name}' folder";
        switch (name)
        {
            case "third-party" or "third_party" or "thirdparty" or "3rdparty" or "3rd-party" or "3rd_party" or "3rd":
                return new Clue(Evidence.Enough, reason) { OnceSufficed = isServed };
            case "vendor" or "vendors":
                // A shop has vendors.
                var weight = isProjectWord("vendor") ? 1 : isServed ? Evidence.Enough : 3;
                return new Clue(weight, reason) { OnceSufficed = isServed };
            case "lib" or "libs" or "libraries" or "external" or "externals":
                var isUsual = isInWebRoot && name is "lib" or "libs";
                return new Clue(isUsual ? Evidence.Enough : isServed ? 3 : 1, reason) { OnceSufficed = isUsual };
            case "bin" when depth > 1 && folders[0] is "tools" or "lib" or "libs":
                return new Clue(Evidence.Enough, "it is among the binaries of a tool");
            case "generated" or "__generated__" or "autogenerated":
                return new Clue(Evidence.Enough, reason) { IsOfTool = true };
            case "plugins" or "plugin" or "ext":
                return new Clue(1, reason) { FitsAnyPlugin = true };
            case "dist" or "demo" or "demos" or "examples" or "docs" or "documentation":
                return new Clue(2, reason);
            case "typings" when file.EndsWith(".d.ts", StringComparison.Ordinal) && depth < folders.Length - 1:
                return new Clue(Evidence.Enough, "it has the types of a library") { OnceSufficed = true };
            default:
                return OfLibraryFolder(name);
        }
    }

    private static Clue? OfLibraryFolder(string name)
    {
        if (KnownLibraries.IsLibraryFolder(name))
            return new Clue(6, $"it is part of the library {name}") { OnceSufficed = true };
        var isKnown = KnownLibraries.GlobalsOf(name) is not null || IsNamedAfterLibrary(name);
        if (Version().IsMatch(name) || isKnown && ShortVersion().IsMatch(name))
            return new Clue(isKnown ? 5 : 3, $"its folder {name} is named as a release");
        var weight = IsFramework(name) || IsPlainWord(name) ? 1 : 2;
        return isKnown ? new Clue(weight, $"its folder is named after {name}") : null;
    }

    private static Clue? OfScript(string[] folders, string file)
    {
        if (file.Contains(".min.", StringComparison.Ordinal) || Unminified(file) is not null)
            return Clue.OfTool("it is minified");
        if (file is "_references.js" || IntelliSense().IsMatch(file))
            return Clue.OfTool("it is only for Visual Studio's IntelliSense");
        if (IsNamedAsRelease(file))
            return new Clue(5, "it has a version in its name") { OnceSufficed = true };
        if (KnownLibraries.GlobalsOf(file) is not null)
        {
            var weight = IsPlainWord(KnownLibraries.Stem(file)) ? 1 : folders.Contains("scripts") ? Evidence.Enough : 3;
            var onceSufficed = weight > 1 || IsBundle(file);
            return new Clue(weight, "it has the name of a known library") { OnceSufficed = onceSufficed };
        }
        if (IsBundle(file))
        {
            // A shop may have a gift-bundle.js.
            var weight = file.EndsWith(".bundle.js", StringComparison.Ordinal) ? Evidence.Enough : 1;
            return new Clue(weight, "it is named as a bundle") { OnceSufficed = true };
        }
        if (!IsNamedAfterLibrary(file))
            return null;
        var lastWord = folders.LastOrDefault()?.Split('-', '.')[^1];
        return lastWord is "i18n" or "locale" or "locales" or "localization" or "cultures" or "lang"
            ? new Clue(Evidence.Enough, "it is a translation for a known library") { OnceSufficed = true }
            : new Clue(2, "it is named as a plugin for a known library") { OnceSufficed = true, FitsAnyPlugin = true };
    }

    private static bool IsBundle(string file) =>
        file.EndsWith(".bundle.js", StringComparison.Ordinal) || file.EndsWith("-bundle.js", StringComparison.Ordinal);

    // As in jquery.cookie.js or 02-bootstrap-select.js.
    private static bool IsNamedAfterLibrary(string name) =>
        name.TrimStart("0123456789-".ToCharArray()).Split('.', '-', '_') is [var first, _, ..]
        && KnownLibraries.GlobalsOf(first) is not null && !IsPlainWord(first);

    // A project may well have a chart.js or a video.js of its own.
    private static bool IsPlainWord(string stem) => stem
        is "chart" or "video" or "pdf" or "clipboard" or "sortable" or "highlight" or "qrcode" or "signalr"
        or "recaptcha" or "datatables" or "firebase" or "turnstile" or "three" or "require";

    // As in jquery-ui-1.8.23.custom.js or handlebars-1.0.rc.1.js, but not with a date.
    private static bool IsNamedAsRelease(string file) => Release().Match(file) is { Success: true } match
        && match.Groups["name"].Value is var name
        && (KnownLibraries.GlobalsOf(name) is not null || IsNamedAfterLibrary(name)
            || Version().IsMatch(file) && !IsCommonName(name));

    [GeneratedRegex(@"^(?<name>\D{2,}?\d?)[-._]v?\d\d?\.\d")]
    private static partial Regex Release();

    [GeneratedRegex(@"\d\.\d+\.\d")]
    private static partial Regex Version();

    [GeneratedRegex(@"\d\.\d")]
    private static partial Regex ShortVersion();

    [GeneratedRegex(@"[.-]min\.m?js$|\.pack\.js$", RegexOptions.IgnoreCase)]
    private static partial Regex MinifiedSuffix();

    [GeneratedRegex(@"(-vsdoc|\.intellisense(\.\w+)?)\.js$")]
    private static partial Regex IntelliSense();
}
