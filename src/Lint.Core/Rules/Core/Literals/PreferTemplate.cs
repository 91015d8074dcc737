using System.Text;

namespace Lint.Rules.Core;

[Rule("prefer-template", RuleType.Suggestion, "Requires a template in place of joining strings and values with +.",
    Fixable = Fixable.Code)]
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
        if (!operands.Exists(HasLegacyEscape))
            finding.WithFix(Fix.Replace(node, node.LeadingSemicolon() + AsTemplate(node, operands)));
    });

    private static bool HasLegacyEscape(Node operand) =>
        operand is StringLiteral && Escapes.In(operand).Any(offset => Escapes.IsLegacy(operand.Tree.Text, offset));

    private static IEnumerable<Node> Operands(Node node)
    {
        for (; node is BinaryExpression { Operator: "+" } sum; node = sum.Left)
        {
            foreach (var operand in Operands(sum.Right))
                yield return operand;
        }
        yield return node;
    }

    private static string AsTemplate(Node sum, List<Node> operands)
    {
        var withText = new HashSet<Node>();
        foreach (var operand in operands.Where(operand => operand.IsStringLike))
        {
            for (var outer = operand; outer != sum.Parent && withText.Add(outer);)
                outer = outer.Parent!;
        }
        var text = new StringBuilder();
        Write(sum, "", "", opens: true);
        return text.ToString();

        // The space and comments around each + move into the nearest ${}, as before or after.
        void Write(Node node, string before, string after, bool opens)
        {
            if (node is not BinaryExpression binary || !withText.Contains(node))
            {
                text.Append(opens ? "`" : "").Append(node switch
                {
                    StringLiteral => EscapeForTemplate(node.Chars[1..^1], node.Chars[0]),
                    TemplateLiteral => node.Text[1..^1],
                    _ => $"${{{before}{node.Text}{after}}}",
                }).Append('`');
                return;
            }
            var plus = binary.OperatorToken();
            string beforePlus = TriviaBetween(binary.Left, plus), afterPlus = TriviaBetween(plus, binary.Right);
            var goesLeft = EndsWithInsert(binary.Left);
            Write(binary.Left, before, goesLeft ? beforePlus + afterPlus : "", opens);
            if (goesLeft || StartsWithInsert(binary.Right))
            {
                text.Length--;
                Write(binary.Right, goesLeft ? "" : beforePlus + afterPlus, after, opens: false);
            }
            else
            {
                text.Append(beforePlus).Append('+').Append(afterPlus);
                Write(binary.Right, after, "", opens: true);
            }
        }
    }

    private static bool StartsWithInsert(Node node) =>
        node is BinaryExpression binary ? StartsWithInsert(binary.Left) : !node.IsStringLike;

    private static bool EndsWithInsert(Node node) =>
        node is BinaryExpression binary ? StartsWithInsert(binary.Right) : !node.IsStringLike;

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
