namespace Lint.Markup;

/// <summary>
/// The names that a handler has beside the globals: its arguments, and the members of its element, its form and its
/// document. They are those of the HTML and DOM standards that the window lacks.
/// </summary>
internal static class HandlerScope
{
    /// <summary>Every handler has had these since the first analysis level.</summary>
    public const string Common = "event evt form elements value checked disabled options selectedIndex style "
        + "className classList dataset id src href parentNode submit reset select click remove getElementById "
        + "querySelector querySelectorAll validity setCustomValidity checkValidity reportValidity requestSubmit files "
        + "valueAsNumber valueAsDate defaultValue maxLength selectionStart selectionEnd selectedOptions showPicker "
        + "innerHTML innerText textContent scrollHeight parentElement nextElementSibling previousElementSibling "
        + "closest getAttribute setAttribute removeAttribute";

    private const string OfAnyElement = " arguments accessKey after animate append appendChild attributes before "
        + "childElementCount childNodes children clientHeight clientWidth cloneNode contains contentEditable dir "
        + "draggable firstChild firstElementChild getBoundingClientRect getElementsByClassName getElementsByTagName "
        + "hasAttribute hidden hidePopover inert insertAdjacentElement insertAdjacentHTML insertBefore lang lastChild "
        + "lastElementChild matches nextSibling nodeName offsetHeight offsetLeft offsetParent offsetTop offsetWidth "
        + "outerHTML ownerDocument prepend previousSibling removeChild replaceChildren replaceWith requestFullscreen "
        + "scrollIntoView scrollLeft scrollTop scrollWidth showPopover tabIndex tagName title toggleAttribute "
        + "togglePopover ";

    private const string OfDocument = " activeElement all body cookie createElement createTextNode documentElement "
        + "execCommand exitFullscreen forms getElementsByName head images links readyState referrer write writeln ";

    private const string OfControl = " accept action add autocomplete cols defaultChecked enctype formAction "
        + "formMethod formNoValidate formTarget indeterminate labels max method min minLength multiple noValidate "
        + "pattern placeholder readOnly required rows selected setRangeText setSelectionRange size step stepDown "
        + "stepUp target text type validationMessage willValidate ";

    private const string OfMedia =
        " autoplay controls currentSrc currentTime duration ended load loop muted pause paused "
        + "play playbackRate poster videoHeight videoWidth volume ";

    /// <param name="document">The view.</param>
    /// <param name="handler">One of its handlers.</param>
    /// <param name="name">A name that the handler does not declare.</param>
    public static bool Has(MarkupDocument document, ScriptRegion handler, string name)
    {
        var word = $" {name} ";
        var members = MembersOf(handler.Element);
        var isOfForm = members == OfControl && document.ControlNames.Contains(name);
        var isArgument = handler is { Element: "body" or "frameset", Event: "onerror" }
            && name is "source" or "lineno" or "colno" or "error";
        return isOfForm || isArgument
            || Array.Exists([$" {Common} ", OfAnyElement, OfDocument, members],
                list => list.Contains(word, StringComparison.Ordinal));
    }

    // An HTML helper or a server control most likely writes a part of a form.
    private static string MembersOf(string? element) => element switch
    {
        null or "input" or "select" or "textarea" or "button" or "form" or "fieldset" or "output" => OfControl,
        "img" => " alt complete currentSrc height loading naturalHeight naturalWidth sizes srcset width ",
        "a" or "area" => " download hash host hostname pathname protocol rel search target text ",
        "video" or "audio" => OfMedia,
        "link" or "style" or "script" => " as async media rel sheet type ",
        "iframe" or "object" or "embed" => " contentDocument contentWindow height srcdoc width ",
        "canvas" => " getContext height toBlob toDataURL width ",
        "dialog" => " returnValue show showModal ",
        "table" or "tr" or "td" or "th" => " cellIndex cells colSpan rowIndex rows ",
        _ => element.Contains(':') ? OfControl : "",
    };
}
