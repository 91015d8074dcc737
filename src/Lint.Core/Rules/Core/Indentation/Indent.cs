namespace Lint.Rules.Core;

[Rule("indent", RuleType.Layout, "Requires consistent indentation.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/indent")]
[Option("4 | \"tab\"", "One level.")]
[Option("SwitchCase: 0", "Levels for the cases of a switch.")]
[Option("VariableDeclarator, ArrayExpression, ObjectExpression, ImportDeclaration: 1",
    "Levels for their items, \"first\" to line up with the first, or \"off\". "
    + "VariableDeclarator also takes { var, let, const }.")]
[Option("FunctionDeclaration, FunctionExpression: { parameters, body }",
    "The same for parameters, and levels for the body.")]
[Option("CallExpression: { arguments }, StaticBlock: { body }",
    "The same for arguments, and levels for a static block.")]
[Option("MemberExpression, outerIIFEBody: 1",
    "Levels, or \"off\", for chained properties and for the body of a file's wrapper function.")]
[Option("flatTernaryExpressions, offsetTernaryExpressions: false",
    "Keep chained conditionals at one level, or indent bracketed branches by one more.")]
[Option("ignoredNodes: [], ignoreComments: false",
    "Selectors for nodes to leave alone, and whether to leave comments alone.")]
[Example("if (done) {\n  stop();\n}", "if (done) {\n    stop();\n}")]
internal sealed class Indent(RuleOptions options) : Rule
{
    private readonly char unit = options[0].Is("tab") ? '\t' : ' ';
    private readonly int size = options[0].Is("tab") ? 1 : options[0].Int(4);
    private readonly IndentOptions settings = new(options[1]);

    public override void Register(RuleContext context)
    {
        var (tree, plan) = (context.Tree, new IndentPlan(context.Tree, unit, size));
        var layout = new IndentLayout(plan, settings);
        var ignored = tree.Nodes.Where(IsIgnored).ToHashSet();
        var ignoredStarts = ignored.Select(node => node.Start).ToHashSet();
        context.On<Node>(node =>
        {
            if (node.Length == 0 || ignored.Contains(node) || node is Program { Body: [] })
                return;
            var isOneToken = node is Identifier { TypeAnnotation: null } or Literal;
            if (!isOneToken && !ignoredStarts.Contains(node.FirstToken.Start) && node.FirstToken.Start < node.End)
                plan.Set(node.Span, node.FirstToken, 0);
            layout.Enter(node);
        });
        context.OnExit<Node>(node =>
        {
            if (node is IfStatement or Loop or WithStatement && !ignored.Contains(node))
                layout.Exit(node);
        });
        context.OnExit<Program>(_ =>
        {
            foreach (var comment in settings.IgnoresComments ? tree.Comments : [])
                plan.Accept(comment);
            foreach (var node in ignored.OrderBy(node => node.End).ThenByDescending(node => node.Index))
                Release(plan, node);
            IndentGroups(tree, plan, layout.ListParens);
            CheckLines(context, plan);
        });
    }

    // The rule knows nothing of syntax beyond ECMAScript and JSX.
    private bool IsIgnored(Node node) =>
        node is ForeignNode or Decorator or AccessorProperty or ImportAttribute or JSXSpreadChild
        || node.Type is ['T', 'S', ..]
        || Array.Exists(settings.IgnoredNodes, selector => selector.Matches(node, NodeSelectorTree.Instance));

    /// <summary>Accepts a node's own lines as they are. What is measured from those lines is still checked.</summary>
    private static void Release(IndentPlan plan, Node node)
    {
        var tokens = node.Tree.Tokens;
        foreach (var token in plan.AnchoredOutside(tokens.IndexAt(node.Start), tokens.IndexAt(node.End) - 1))
        {
            if (plan.StartsLine(token))
                plan.Accept(token);
            else
                plan.Set(token, plan.FirstOnLine(token.Line), 0);
        }
    }

    /// <summary>Indents what stands in parentheses that group an expression, outer ones first.</summary>
    private static void IndentGroups(SyntaxTree tree, IndentPlan plan, HashSet<Token> listParens)
    {
        var closers = new Stack<Token>();
        var pairs = new List<(Token Open, Token Close)>();
        foreach (var paren in Enumerable.Reverse(tree.Tokens.Code))
        {
            if (paren.Is(")"))
                closers.Push(paren);
            else if (paren.Is("(") && closers.TryPop(out var close))
                pairs.Add((paren, close));
        }
        foreach (var (open, close) in Enumerable.Reverse(pairs))
        {
            var isList = listParens.Contains(open) || listParens.Contains(close);
            var grouped = isList ? [] : plan.AnchoredOutside(open.Index + 1, close.Index - 1);
            foreach (var token in grouped.Where(token => !token.IsComment))
                plan.Set(token, open, 1);
            plan.Set(close, open, 0);
        }
    }

    private void CheckLines(RuleContext context, IndentPlan plan)
    {
        // The comments of a run share their neighbours, which are looked for once.
        (Token Before, Token After)? neighbours = null;
        for (var line = 1; line <= context.Source.LineCount; line++)
        {
            if (plan.FirstOnLine(line) is not { } token || token.Line != line)
                continue;

            // Mixed indentation is for no-mixed-spaces-and-tabs to report.
            var actual = token.LinePrefix();
            if (actual.Contains(' ') && actual.Contains('\t'))
                continue;
            if (token.IsComment)
            {
                if (neighbours is null || neighbours.Value.After.Index < token.Index)
                    neighbours = (token.TokenBefore, token.TokenAfter);
                if (LinesUpWithNeighbour(plan, neighbours.Value.Before, token, neighbours.Value.After))
                    continue;
            }
            var wanted = plan.IndentOf(token);
            if (actual.SequenceEqual(wanted))
                continue;
            var span = new TextSpan(token.Start - actual.Length, token.Start);
            var amount = Wording.Count(wanted.Length, unit == ' ' ? "space" : "tab");
            context.Report(span, "wrongIndentation", $"Indent this line by {amount}.")
                .WithFix(Fix.Replace(span, wanted));
        }
    }

    private static bool LinesUpWithNeighbour(IndentPlan plan, Token before, Token comment, Token after)
    {
        // Above a semicolon that leads its line, a comment is about the statement that follows.
        if (after.Is(";") && !comment.OnSameLine(after))
            plan.Set(comment, after, 0);
        return (after.Exists && !plan.HasBlankLineBetween(comment, after) && LinesUpWith(after))
            || (before.Exists && !plan.HasBlankLineBetween(before, comment) && LinesUpWith(before));

        bool LinesUpWith(Token code) => comment.LinePrefix().SequenceEqual(plan.IndentOf(code));
    }
}
