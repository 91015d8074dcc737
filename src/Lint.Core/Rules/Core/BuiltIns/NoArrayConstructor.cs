namespace Lint.Rules.Core;

[Rule("no-array-constructor", RuleType.Suggestion, "Reports calls of Array that list the items.",
    Fixable = Fixable.Code, HasSuggestions = true)]
[Example("const sizes = new Array(1, 2, 3);", "const sizes = [1, 2, 3];")]
internal sealed class NoArrayConstructor : Rule
{
    public const string Message = "'Array' treats one argument differently from several. Write an array literal.";

    public override void Register(RuleContext context)
    {
        foreach (var call in context.Scopes.CallsOfGlobal("Array"))
        {
            if (call.TypeArguments is not null || call.Arguments is [not SpreadElement])
                continue;
            var semicolon = call.LeadingSemicolon();
            var edit = Fix.Replace(call, semicolon + AsLiteral(call));
            var finding = context.Report(call, "preferLiteral", Message);
            var mayBeLength = call.Arguments is not [] && call.Arguments.Count(each => each is not SpreadElement) < 2;
            var losesComment =
                context.Tree.HasComments(call.Start, Math.Min(call.End, call.Callee.FindAfter("(").Start));
            if (mayBeLength || losesComment || call is CallExpression { Optional: true })
                finding.Suggest(semicolon is "" ? "useLiteral" : "useLiteralAfterSemicolon", "Replace it with an array literal.", edit);
            else
                finding.WithFix(edit);
        }
    }

    public static string AsLiteral(Invocation call)
    {
        var open = call.Callee.FindAfter("(");
        return open.Start < call.End ? $"[{open.TextUntil(call.LastToken)}]" : "[]";
    }
}
