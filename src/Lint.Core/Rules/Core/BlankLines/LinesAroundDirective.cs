namespace Lint.Rules.Core;

[Rule("lines-around-directive", RuleType.Layout,
    "Requires or forbids blank lines around directives such as \"use strict\".", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/padding-line-between-statements")]
[Option("\"always\" | \"never\" | { before, after }", "Whether there is one, on both sides or on each.")]
[Example("'use strict';\nstart();", "'use strict';\n\nstart();", Script = true)]
internal sealed class LinesAroundDirective(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Bodies =
        [NodeKind.Program, NodeKind.FunctionDeclaration, NodeKind.FunctionExpression, NodeKind.ArrowFunctionExpression];

    private readonly bool before = (options[0].IsObject ? options["before"].Required() : options[0]).IsAlways(true);
    private readonly bool after = (options[0].IsObject ? options["after"].Required() : options[0]).IsAlways(true);

    public override void Register(RuleContext context) => context.On(Bodies, node =>
    {
        if (StatementFacts.Prologue<Literal>(node).ToList() is not [var first, ..] directives)
            return;
        // At the top of a file or function, only a comment gives the blank line something to follow.
        var previous = first.ItemBefore;
        var hasBlankBefore = first.Line - (previous.Exists ? previous.EndLine : 0) >= 2;
        if (hasBlankBefore != before && (previous.IsComment || (node is Program && !before)))
        {
            var edit = before ? Fix.Before(first, "\n") : Fix.Remove(first.Start - 1, first.Start);
            Report(context, first, before, "before").WithFix(edit);
        }
        var last = directives[^1];
        var end = last.EndOnLastCodeLine;
        var hasBlankAfter = end.ItemAfter.Line - end.EndLine >= 2;
        if (hasBlankAfter != after && last != last.Parent!.Statements![^1])
        {
            var edit = after ? Fix.After(end, "\n") : Fix.Remove(end.End, end.End + 1);
            Report(context, last, after, "after").WithFix(edit);
        }
    });

    private static Finding Report(RuleContext context, ExpressionStatement directive, bool wanted, string side) =>
        context.Report(directive, wanted ? "expected" : "unexpected",
            $"{(wanted ? "Put a" : "Remove the")} blank line {side} \"{directive.Expression.StaticString}\".");
}
