using System.Text;

namespace Lint.Rules.Core;

[Rule("prefer-template", RuleType.Suggestion, "Requires a template in place of joining strings and values with +.", Fixable = Fixable.Code)]
[Example("const text = 'Hello, ' + name;", "const text = `Hello, ${name}`;")]
internal sealed class PreferTemplate : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node.Operator != "+" || node.Parent is BinaryExpression { Operator: "+" })
            return;
        var operands = Operands(node).ToList();
        if (!operands.Exists(operand => operand.IsStringLike) || operands.TrueForAll(operand => operand.IsStringLike))
            return;
        var finding = context.Report(node, "unexpectedStringConcatenation", "Use a template literal in place of '+'.");
        if (!operands.Exists(operand => operand is StringLiteral && Escapes.In(operand).Any(offset => Escapes.IsLegacy(context.Text, offset))))
            finding.WithFix(Fix.Replace(node, (node.StartsStatement && node.NeedsSemicolonBefore ? ";" : "") + AsTemplate(node, "", "")));
    });

    private static IEnumerable<Node> Operands(Node node)
    {
        for (; node is BinaryExpression { Operator: "+" } sum; node = sum.Left)
        {
            foreach (var operand in Operands(sum.Right))
                yield return operand;
        }
        yield return node;
    }

    /// <summary>The space and comments around each <c>+</c> move into the nearest <c>${}</c>, as <paramref name="before"/> or <paramref name="after"/>.</summary>
    private static string AsTemplate(Node node, string before, string after)
    {
        if (node is StringLiteral)
            return $"`{EscapeForTemplate(node.Chars[1..^1], node.Chars[0])}`";
        if (node is TemplateLiteral)
            return node.Text;
        if (node is not BinaryExpression { Operator: "+" } sum || !Operands(sum).Any(operand => operand.IsStringLike))
            return $"`${{{before}{node.Text}{after}}}`";
        var plus = sum.OperatorToken();
        string beforePlus = TriviaBetween(sum.Left, plus), afterPlus = TriviaBetween(plus, sum.Right);
        if (EndsWithInsert(sum.Left))
            return AsTemplate(sum.Left, before, beforePlus + afterPlus)[..^1] + AsTemplate(sum.Right, "", after)[1..];
        if (StartsWithInsert(sum.Right))
            return AsTemplate(sum.Left, before, "")[..^1] + AsTemplate(sum.Right, beforePlus + afterPlus, after)[1..];
        return $"{AsTemplate(sum.Left, before, "")}{beforePlus}+{afterPlus}{AsTemplate(sum.Right, after, "")}";
    }

    private static bool StartsWithInsert(Node node) => node is BinaryExpression binary ? StartsWithInsert(binary.Left) : !node.IsStringLike;

    private static bool EndsWithInsert(Node node) => node is BinaryExpression binary ? StartsWithInsert(binary.Right) : !node.IsStringLike;

    private static string TriviaBetween(SyntaxElement first, SyntaxElement last)
    {
        var trivia = "";
        for (var item = first; item.End <= last.Start; item = item.TokenAfter)
            trivia += item.TextUntil(item.TokenAfter);
        return trivia;
    }

    private static string EscapeForTemplate(ReadOnlySpan<char> raw, char quote)
    {
        var text = new StringBuilder();
        for (var i = 0; i < raw.Length; i++)
        {
            if (raw[i] == '\\')
                text.Append(raw[++i] == quote ? "" : "\\");
            else if (raw[i..] is ['`', ..] or ['$', '{', ..])
                text.Append('\\');
            text.Append(raw[i]);
        }
        return text.ToString();
    }
}
