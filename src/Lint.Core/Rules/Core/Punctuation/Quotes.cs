using System.Text;

namespace Lint.Rules.Core;

[Rule("quotes", RuleType.Layout, "Requires one kind of quotes around strings.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/quotes")]
[Option("\"double\" | \"single\" | \"backtick\"", "The kind.")]
[Option("avoidEscape: false",
    "Allows other quotes around a string that holds this kind. May be given alone, as \"avoid-escape\".")]
[Option("allowTemplateLiterals: false", "Allows backticks around any string.")]
[Example("greet('Hello');", "greet(\"Hello\");")]
internal sealed class Quotes(RuleOptions options) : Rule
{
    private readonly char quote =
        options[0].OneOf("double", "single", "backtick") switch { "double" => '"', "single" => '\'', _ => '`' };
    private readonly bool avoidsEscape =
        options[1].IsString ? options[1].OneOf("avoid-escape") != "" : options[1]["avoidEscape"].Bool();
    private readonly bool allowsTemplates = options[1].Maybe("allowTemplateLiterals").Bool();

    public override void Register(RuleContext context)
    {
        context.On<StringLiteral>(node =>
        {
            if (node.Chars[0] == quote || node.Parent is JSXAttribute)
                return;
            if ((avoidsEscape && node.Chars.Contains(quote)) || (quote == '`' && CannotBeTemplate(node)))
                return;
            var hasOctal = quote == '`' && Escapes.In(node).Any(offset => Escapes.IsLegacy(context.Text, offset));
            Report(context, node, mayFix: !hasOctal);
        });
        context.On<TemplateLiteral>(node =>
        {
            // A string that stands alone at the top would become a directive.
            if (!allowsTemplates && quote != '`' && CouldBeString(node))
                Report(context, node, mayFix: !node.Parent!.IsTopLevelExpressionStatement || node.IsBetweenParens);
        });
    }

    private static bool CannotBeTemplate(StringLiteral node) => node.Parent switch
    {
        ExpressionStatement statement => statement.IsTopLevelExpressionStatement && IsDirective(statement),
        Property or PropertyDefinition or MethodDefinition =>
            node.Parent is KeyedMember { Computed: false } member && member.Key == node,
        ImportDeclaration or ExportNamedDeclaration or ExportAllDeclaration => true,
        ImportSpecifier or ExportSpecifier => true,
        _ => false,
    };

    private static bool IsDirective(ExpressionStatement statement) => StatementFacts.Prologue(statement.Parent!)
        .TakeWhile(directive => !directive.Expression.IsBetweenParens)
        .Contains(statement);

    private static bool CouldBeString(TemplateLiteral node) =>
        node.Expressions.Length == 0
        && (node.Parent as TaggedTemplateExpression)?.Quasi != node
        && !HasBareLineBreak(node);

    private static bool HasBareLineBreak(TemplateLiteral node)
    {
        var raw = node.Quasis[0].Raw;
        for (var i = 0; i < raw.Length; i += raw[i] == '\\' ? 2 : 1)
        {
            if (JsChars.IsLineBreak(raw[i]))
                return true;
        }
        return false;
    }

    private void Report(RuleContext context, Node node, bool mayFix)
    {
        var kind = quote switch { '"' => "double quotes", '\'' => "single quotes", _ => "backticks" };
        context.Report(node, "wrongQuotes", $"Put this string in {kind}.")
            .WithFix(mayFix ? Fix.Replace(node, Requote(node.Chars)) : null);
    }

    private string Requote(ReadOnlySpan<char> raw)
    {
        var text = new StringBuilder().Append(quote);
        for (var i = 1; i < raw.Length - 1; i++)
        {
            if (raw[i] == '\\')
                text.Append(raw[++i] == raw[0] || (raw[0] == '`' && raw[i..].StartsWith("${")) ? "" : "\\");
            else if (raw[i] == quote || (quote == '`' && raw[i..].StartsWith("${")))
                text.Append('\\');
            text.Append(raw[i]);
        }
        return text.Append(quote).ToString();
    }
}
