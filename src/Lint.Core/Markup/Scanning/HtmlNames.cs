namespace Lint.Markup;

/// <summary>What HTML says about the names of elements and attributes.</summary>
internal static class HtmlNames
{
    private const string Events = " abort afterprint animationcancel animationend animationiteration animationstart auxclick beforeinput beforeprint beforetoggle "
        + "beforeunload blur cancel canplay canplaythrough change click close compositionend compositionstart compositionupdate contextmenu copy cuechange cut dblclick "
        + "drag dragend dragenter dragleave dragover dragstart drop durationchange emptied ended error focus focusin focusout formdata fullscreenchange hashchange input "
        + "invalid keydown keypress keyup load loadeddata loadedmetadata loadstart message mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup mousewheel "
        + "offline online pagehide pageshow paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout pointerover pointerup "
        + "popstate progress ratechange reset resize scroll scrollend search seeked seeking select selectionchange selectstart stalled storage submit suspend timeupdate "
        + "toggle touchcancel touchend touchmove touchstart transitioncancel transitionend transitionrun transitionstart unload volumechange waiting wheel ";

    public static string NameAt(string text, int offset)
    {
        var end = offset;
        while (end < text.Length && !EndsName(text[end]))
            end++;
        return text[Math.Min(offset, end)..end];
    }

    public static bool IsNameAt(string text, int offset, string name) =>
        offset + name.Length < text.Length && EndsName(text[offset + name.Length]) && text.AsSpan(offset).StartsWith(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>A Blazor component may be called Input or Link, so a name with one capital is not taken for HTML's.</summary>
    public static bool IsVoid(string name) => (name.Any(char.IsLower) ? name : name.ToLowerInvariant())
        is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta" or "param" or "source" or "track" or "wbr";

    /// <summary>Razor drops the mark from a name such as <c>!script</c>.</summary>
    public static bool OptsOut(string name) =>
        name is ['!', var first, ..] && char.IsAsciiLetter(first)
            && !name.Equals("!doctype", StringComparison.OrdinalIgnoreCase);

    public static bool HoldsRawText(string name) =>
        name.TrimStart('!').ToLowerInvariant() is "script" or "style" or "textarea" or "xmp";

    /// <summary>Takes a name in lower case.</summary>
    public static bool IsEventHandler(string attribute) => attribute.StartsWith("on", StringComparison.Ordinal) && Events.Contains($" {attribute[2..]} ", StringComparison.Ordinal);

    public static bool IsJavaScriptType(string type) => type.Split(';')[0].Trim().ToLowerInvariant()
        is "" or "text/javascript" or "application/javascript" or "text/ecmascript" or "application/ecmascript" or "application/x-javascript" or "text/jscript";

    private static bool EndsName(char c) => char.IsWhiteSpace(c) || c is '>' or '/' or '<' or '=' or '@' or HtmlScanner.Server;
}
