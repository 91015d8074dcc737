namespace Lint.Rules.Core;

[Rule("no-new-native-nonconstructor", RuleType.Problem, "Reports new Symbol and new BigInt, which throw.",
    HasSuggestions = true, Recommended = true)]
[Example("const key = new Symbol('key');", "const key = Symbol('key');")]
internal sealed class NoNewNativeNonconstructor : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Callee is not Identifier { Name: "Symbol" or "BigInt" } callee || !context.Scopes.IsGlobal(callee))
            return;
        var keyword = node.FirstToken;
        var semicolon = keyword.TokenAfter.Is("(") ? node.LeadingSemicolon() : "";
        var removal = Fix.Replace(keyword.Start, keyword.ItemAfter.Start, semicolon);
        var finding = context.Report(
            callee, "noNewNonconstructor", $"'{callee.Name}' is not a constructor. Call it without 'new'.");

        // The line break would stay, and could end a 'return'.
        if (keyword.ItemAfter.IsComment && !keyword.OnSameLine(callee))
            return;
        var hasArguments = callee.FindAfter("(").Start < node.End;
        finding.Suggest("removeNew", "Remove 'new'.", hasArguments ? [removal] : [removal, Fix.After(node, "()")]);
    });
}
