using System.Globalization;
using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("prefer-named-capture-group", RuleType.Suggestion, "Reports capturing groups without a name.",
    HasSuggestions = true)]
[Example("const year = /(\\d{4})/;", "const year = /(?<year>\\d{4})/;")]
internal sealed class PreferNamedCaptureGroup : Rule
{
    public override void Register(RuleContext context) => RegexUse.OnEach(context, null, regex =>
    {
        var groups = regex.Pattern.Contains('(') ? regex.Parts().OfType<RegExpCapturingGroup>().ToList() : [];
        var isVerbatim = regex.PatternNode is StringLiteral or TemplateLiteral { Expressions: [] }
            ? !regex.PatternNode.Chars.Contains('\\')
            : regex.PatternNode == regex.Node;
        foreach (var group in groups.Where(group => group.Name is null))
        {
            var finding = context.Report(regex.Node, "required",
                $"The group '{regex.Raw(group)}' has no name. Name it, or make it non-capturing.");
            if (!isVerbatim)
                continue;
            var offset = LiteralPlaces.Of(regex.PatternNode)![group.Start].End;
            var name = $"temp{groups.Max(TempNumber) + 1}";
            finding.Suggest("addGroupName", "Give the group a name.", Fix.Insert(offset, $"?<{name}>"))
                .Suggest("addNonCapture", "Make the group non-capturing.", Fix.Insert(offset, "?:"));
        }
    });

    private static long TempNumber(RegExpCapturingGroup group)
    {
        var digits = group.Name is ['t', 'e', 'm', 'p', .. var rest] ? rest : null;
        return long.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;
    }
}
