using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports data that a view writes into a script or a handler without encoding it.",
    Recommended = true)]
[Example(
    "<script>alert('@Html.Raw(Model.Name)');</script>",
    "<script>alert(@Json.Serialize(Model.Name));</script>")]
internal sealed class NoRawInScript : UseRule
{
    public const string Id = "aspnet/no-raw-in-script";

    protected override bool Concerns(ScriptUse use, PageContext page) => use.Kind == UseKind.Raw;

    protected override PageFinding Check(ScriptUse use, PageContext page)
    {
        var message = $"'{use.Name}' is written unencoded, so a quote in it breaks the script or injects code. "
            + $"Write {use.Owner}.";
        return new(use.Span, "unencoded",
            string.Join(' ', message.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
    }
}
