using System.Text;
using Lint.Syntax;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>
/// What code means, as a string that layout, parentheses, comments and empty statements do not change.
/// </summary>
internal static class TreeShape
{
    public static SyntaxTree TryParse(string code, ParserOptions options)
    {
        try
        {
            return Parser.Parse(new SourceText(code), options);
        }
        catch (SyntaxException)
        {
            return null;
        }
    }

    /// <summary>Null if the code does not parse.</summary>
    public static string Of(string code, ParserOptions options) =>
        TryParse(code, options) is { } tree ? Of(tree) : null;

    public static string Of(SyntaxTree tree)
    {
        var shape = new StringBuilder();
        var nodes = tree.Nodes.Where(node => node is not EmptyStatement { Parent: StatementList or SwitchCase });
        foreach (var node in nodes)
            shape.Append(node.Ancestors.Count()).Append(node.Type).Append(Detail(node)).Append(' ');
        return shape.ToString();
    }

    private static string Detail(Node node) => node switch
    {
        Identifier name => name.Name,
        StringLiteral => "",
        NumberLiteral number => JsNumber.ToString(number.Value),
        RegExpLiteral pattern => pattern.Raw,
        InfixExpression infix => infix.Operator,
        UnaryExpression unary => unary.Operator,
        UpdateExpression update => update.Operator + update.Prefix,
        _ => "",
    };
}
