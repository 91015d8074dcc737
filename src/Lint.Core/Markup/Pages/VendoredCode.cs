namespace Lint.Markup;

/// <summary>Tells other people's code, and tools' output, from a project's own scripts. Each answer is a reason, or null.</summary>
internal static class VendoredCode
{
    private const int LongLine = 500;
    private const int BannerLength = 1500;

    private static readonly string[] BundlerMarks =
        ["function __webpack_require__(", "var __webpack_modules__", ".webpackJsonp", "self[\"webpackChunk", "parcelRequire", "var __commonJS =", "var __defProp = Object.defineProperty", "typeof require==\"function\"&&require", "\"function\"==typeof require&&require"];

    /// <param name="relative">The path from the project's folder, with forward slashes.</param>
    public static string? ByPath(string relative)
    {
        var names = relative.ToLowerInvariant().Split('/');
        var (folders, file) = (names[..^1], names[^1]);
        if (folders.SkipWhile(name => name is not ("wwwroot" or "scripts" or "content")).FirstOrDefault(name => name is "lib" or "libs" or "vendor" or "vendors") is { } vendor
            && (vendor.StartsWith('v') || folders.Contains("wwwroot")))
        {
            return $"it is in a '{vendor}' folder of web content";
        }
        if (!file.EndsWith("js", StringComparison.Ordinal) && !folders.Any(KnownLibraries.IsLibraryFolder))
            return null;
        if (file.Contains(".min.", StringComparison.Ordinal) || file.EndsWith("-min.js", StringComparison.Ordinal))
            return "it is minified";
        if (file.EndsWith(".bundle.js", StringComparison.Ordinal))
            return "it is a bundle";
        if (file is "_references.js" || file.EndsWith("-vsdoc.js", StringComparison.Ordinal) || file.EndsWith(".intellisense.js", StringComparison.Ordinal))
            return "it is only for Visual Studio's IntelliSense";
        if (folders.FirstOrDefault(KnownLibraries.IsLibraryFolder) is { } library)
            return $"it is part of the library {library}";
        if (folders is ["scripts", "webforms", ..])
            return "it is part of ASP.NET Web Forms";

        if (folders is [.., "i18n" or "locale" or "locales" or "cultures"] && KnownLibraries.GlobalsOf(file.Split('.', '-')[0]) is not null)
            return "it is a translation for a known library";

        // A project may well have a chart.js or a video.js of its own.
        var isPlainWord = file is "chart.js" or "video.js" or "pdf.js" or "clipboard.js" or "sortable.js" or "highlight.js" or "qrcode.js" or "signalr.js" or "recaptcha.js" or "datatables.js";
        return folders.Contains("scripts") && !isPlainWord && KnownLibraries.GlobalsOf(file) is not null ? "it is a known library" : null;
    }

    public static string? ByContent(string name, string text)
    {
        if (!name.EndsWith("js", StringComparison.OrdinalIgnoreCase))
            return null;
        if (IsMinified(text))
            return "it is minified";
        if (Array.Exists(BundlerMarks, mark => text.Contains(mark, StringComparison.Ordinal)))
            return "a bundler wrote it";
        var end = text.AsSpan().TrimEnd();
        if (end[(end.LastIndexOf('\n') + 1)..].StartsWith("//# sourceMappingURL="))
            return "a compiler wrote it, with a source map";
        var banner = Banner(text);
        var isLicensed = banner.Contains("licen", StringComparison.OrdinalIgnoreCase) || banner.Contains("public domain", StringComparison.OrdinalIgnoreCase);
        var isCredited = isLicensed || banner.Contains("copyright", StringComparison.OrdinalIgnoreCase) || banner.Contains("http", StringComparison.Ordinal);
        if (isCredited && KnownLibraries.GlobalsOf(name.TrimStart("0123456789-".ToCharArray()).Split('.', '-')[0]) is not null && (isLicensed || HasVersion(banner)))
            return "it is a known library, or a plugin for one";
        return isLicensed && HasVersion(banner) && (text.Contains("define.amd", StringComparison.Ordinal) || text.Contains(".fn.", StringComparison.Ordinal))
            ? "it is a released library, with a version and a licence"
            : null;
    }

    // Most of it is in long lines that are dense with code, unlike a data URL or a table of numbers.
    private static bool IsMinified(string text)
    {
        var dense = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Length >= LongLine && line.Count(' ') < line.Length / 10 && line.Count('(') + line.Count(';') + line.Count('=') > line.Length / 60)
                dense += line.Length;
        }
        return dense > text.Length / 3;
    }

    /// <summary>The comments before any code.</summary>
    private static string Banner(string text)
    {
        var code = new ServerCode();
        var offset = 0;
        while (offset < Math.Min(text.Length, BannerLength) && (char.IsWhiteSpace(text[offset]) || text[offset] is '/' or ';'))
            offset = Math.Max(code.Skip(text, offset), offset + 1);
        return text[..offset];
    }

    private static bool HasVersion(string banner)
    {
        for (var i = 1; i + 3 < banner.Length; i++)
        {
            if (banner[i] == '.' && char.IsAsciiDigit(banner[i - 1]) && char.IsAsciiDigit(banner[i + 1]) && banner.AsSpan(i + 1).TrimStart("0123456789") is ['.', >= '0' and <= '9', ..])
                return true;
        }
        return false;
    }
}
