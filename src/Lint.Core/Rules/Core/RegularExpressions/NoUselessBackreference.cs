using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-useless-backreference", RuleType.Problem, "Reports backreferences to a group that cannot have matched yet.",
    Recommended = true)]
[Example("const twice = /\\1(a)/;", "const twice = /(a)\\1/;")]
internal sealed class NoUselessBackreference : Rule
{
    public override void Register(RuleContext context) => RegexUse.OnEach(context, context.Scopes, regex =>
    {
        if (!regex.Pattern.Contains('(') || !regex.Pattern.Contains('\\'))
            return;
        foreach (var reference in regex.Parts().OfType<RegExpBackreference>())
        {
            var problems = reference.Groups.Select(each => (Group: each, Problem: Diagnose(reference, each))).ToList();
            if (problems.Count == 0 || problems.Exists(pair => pair.Problem is null))
                continue;
            var (target, problem) = problems.OrderBy(pair => pair.Problem!.Id == "disjunctive").First();
            var effect = $"'{regex.Raw(reference)}' always matches the empty string";
            context.Report(regex.Node, problem!.Id,
                $"{effect}, because the group '{regex.Raw(target)}' {problem.Reason}. Move or remove it.");
        }
    });

    private static Problem? Diagnose(RegExpNode reference, RegExpNode group)
    {
        var around = PathUp(reference);
        if (around.Contains(group))
            return new("nested", "contains it");
        var aroundGroupOnly = PathUp(group).Except(around).ToList();
        if (aroundGroupOnly[^1] is RegExpAlternative)
            return new("disjunctive", "is in another alternative");
        var aroundBoth = PathUp(aroundGroupOnly[^1].Parent);
        var matchesBackward = aroundBoth.OfType<RegExpLookaround>().FirstOrDefault()?.Behind == true;
        if (!matchesBackward && reference.End <= group.Start)
            return new("forward", "comes later");
        if (matchesBackward && group.End <= reference.Start)
            return new("backward", "is matched later in this lookbehind");
        var isNegated = aroundGroupOnly.Exists(part => part is RegExpLookaround { Negated: true });
        return isNegated ? new("intoNegativeLookaround", "is in a negative lookaround") : null;
    }

    private static List<RegExpNode> PathUp(RegExpNode? part)
    {
        var path = new List<RegExpNode>();
        for (; part is not null; part = part.Parent)
            path.Add(part);
        return path;
    }

    private sealed record Problem(string Id, string Reason);
}
