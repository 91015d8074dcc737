using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem,
    "Reports an id that no element has, where a script relies on it or nearly spells a real one.",
    Recommended = true, HasSuggestions = true)]
[Example(
    "<input id=\"email\">\n<script>document.getElementById(\"e-mail\").focus();</script>",
    "<input id=\"email\">\n<script>document.getElementById(\"email\").focus();</script>")]
internal sealed class NoMissingElement : UseRule
{
    public const string Id = "aspnet/no-missing-element";

    protected override bool Concerns(ScriptUse use, PageContext page) => use.IsOfElement;

    protected override PageFinding? Check(ScriptUse use, PageContext page)
    {
        if (page.Index.Elements is not { } elements || !elements.IsMissing(use))
            return null;
        var effect = use.Kind switch
        {
            UseKind.NeededElement => ", so using it will throw",
            UseKind.UsedElement => ", so the script goes on with an empty result",
            _ => "",
        };
        var problem = $"No element has the id '{use.Name}'{effect}.";
        const string Advice = "Add the element, or correct the id.";
        return PageFinding.Missing(use.Span, "missing", problem, use.Name, elements.Nearest(use.Name), Advice);
    }
}
