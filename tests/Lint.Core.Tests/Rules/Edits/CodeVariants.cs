using System.Text;
using Lint.Rules;
using Lint.Syntax;

namespace Lint.Tests.Rules;

/// <summary>
/// Rewrites code at random, so that a rule's edits meet the tokens and lines that they could run into.
/// </summary>
internal sealed class CodeVariants(Random random)
{
    private static readonly string[] Operands =
    [
        "(a)", "(a)", "[a]", "/a/", "`a`", "-a", "+a", "--a", "++a", "a++", "a--", "!--a", "1", "1.", ".5", "a", "a.b",
        "typeof a", "function () {}", "({})", "'a'", "a!", "(a as B)",
    ];

    private static readonly string[] Surroundings =
    [
        "(#)", "typeof #", "void #", "b + #", "b - #", "b / #", "b < #", "b < !#", "b in #", "# in b", "# instanceof b",
        "# + b", "# - b", "# / b", "#.b", "function () { return #; }", "function* () { yield #; }", "+#", "-#",
    ];

    private static readonly string[] StatementsAbove =
        ["b;", "b();", "b++;", "b = () => {};", "b = function () {};", "b = {};",
         "var above;", "if (b) c;", "b = `c`;"];

    private static readonly string[] StatementsBelow =
        ["(b);", "[b] = c;", "`b`;", "/b/.test(c);", "+b;", "-b;", "++b;", "b;"];

    /// <summary>The code after a few changes, each of which leaves it valid.</summary>
    public SyntaxTree Vary(SyntaxTree tree)
    {
        if (random.Next(4) == 0)
            tree = TreeShape.TryParse(tree.Text, tree.Options with { TypeScript = true }) ?? tree;
        for (var changes = random.Next(1, 7); changes > 0; changes--)
        {
            var code = random.Next(6) switch
            {
                0 => ReplaceOperand(tree),
                1 or 2 => Surround(tree),
                3 => MakeStatement(tree),
                _ => AddNeighbours(tree),
            };
            tree = TreeShape.TryParse(code, tree.Options) ?? tree;
        }
        return tree;
    }

    /// <summary>
    /// The same program with a space between all tokens, and a semicolon wherever one can end a statement.
    /// </summary>
    public static SyntaxTree Loosen(SyntaxTree tree)
    {
        var shape = TreeShape.Of(tree);
        var openEnds = tree.Nodes.Where(node => node.IsStatementOrDeclaration || node is ClassField)
            .Where(node => node is not BlockStatement && !node.LastToken.Is(";"))
            .Select(node => node.End);
        foreach (var end in openEnds.Distinct().OrderDescending().ToList())
        {
            var ended = IfSame(shape, tree, tree.Text.Insert(end, ";"));
            var addsEmptyStatement = ended.Nodes.Length > tree.Nodes.Length;
            tree = addsEmptyStatement ? tree : ended;
        }
        return IfSame(shape, tree, Respace(tree, (left, right, gap) =>
            gap == "" && !IsText(left) && !IsText(right) ? " " : gap));
    }

    /// <summary>The same program without most of the spaces and semicolons that it can do without.</summary>
    public SyntaxTree Tighten(SyntaxTree tree)
    {
        var shape = TreeShape.Of(tree);
        foreach (var semicolon in tree.Tokens.Punctuators(';').Reverse().Where(_ => random.Next(8) > 0).ToList())
        {
            var lineBreak = semicolon.OnSameLine(semicolon.TokenAfter) && !semicolon.TokenAfter.Is("}") ? "\n" : "";
            tree = IfSame(shape, tree, tree.Text.Remove(semicolon.Start, 1).Insert(semicolon.Start, lineBreak));
        }
        return IfSame(shape, tree, Respace(tree, (left, right, gap) =>
            !Blanks.HasLineBreak(gap) && CanTouch(left, right) && random.Next(8) > 0 ? "" : gap));
    }

    private static bool IsText(Token token) => token.Type is TokenType.JSXText or TokenType.Line;

    private static bool CanTouch(Token left, Token right) =>
        Adjacency.CanTouch(left, right)
        && !(left.Type == TokenType.Numeric && right.Is("."))
        && !(left.Is("!") && (right.Chars[0] == '=' || (right.Is("--") && left.TokenBefore.Is("<"))));

    private static SyntaxTree IfSame(string shape, SyntaxTree tree, string code) =>
        TreeShape.TryParse(code, tree.Options) is { } other && TreeShape.Of(other) == shape ? other : tree;

    private static string Respace(SyntaxTree tree, Func<Token, Token, string, string> gapBetween)
    {
        var items = tree.Tokens.CodeAndComments;
        if (items.Count == 0)
            return tree.Text;
        var code = new StringBuilder(tree.Text[..items[0].End]);
        foreach (var (left, right) in items.Pairs())
            code.Append(gapBetween(left, right, left.TextUntil(right))).Append(right.Chars);
        return code.Append(tree.Text[items[^1].End..]).ToString();
    }

    private static bool IsExpression(Node node) =>
        node is Identifier or Literal or TemplateLiteral || node.Type.EndsWith("Expression", StringComparison.Ordinal);

    private static string Replace(SyntaxTree tree, Node node, Func<string, string> rewrite) =>
        node is null ? tree.Text : tree.Text[..node.Start] + rewrite(node.Text) + tree.Text[node.End..];

    private T Pick<T>(IEnumerable<T> items) => items.ToList() is [_, ..] list ? list[random.Next(list.Count)] : default;

    private Node PickStatement(SyntaxTree tree) => Pick(tree.Nodes.SelectMany(node => node.Statements ?? []));

    private Node PickCompound(SyntaxTree tree) =>
        Pick(tree.Nodes.Where(node => IsExpression(node) && node is not Identifier));

    private string ReplaceOperand(SyntaxTree tree) =>
        Replace(tree, Pick(tree.Nodes.Where(node => node is Identifier or Literal)), _ => Pick(Operands));

    private string Surround(SyntaxTree tree)
    {
        var node = random.Next(2) == 0 ? PickCompound(tree) : Pick(tree.Nodes.Where(IsExpression));
        return Replace(tree, node, code => Pick(Surroundings).Replace("#", random.Next(2) == 0 ? $"({code})" : code));
    }

    private string MakeStatement(SyntaxTree tree) =>
        PickCompound(tree) is { } node ? $"{tree.Text}\n;{WithNeighbours(node.Text + ";")}" : tree.Text;

    private string AddNeighbours(SyntaxTree tree) => Replace(tree, PickStatement(tree), WithNeighbours);

    private string WithNeighbours(string statement) => $"{Pick(StatementsAbove)}\n{statement}\n{Pick(StatementsBelow)}";
}
