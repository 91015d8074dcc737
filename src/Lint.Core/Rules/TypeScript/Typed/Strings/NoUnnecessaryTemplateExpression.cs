using System.Text;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-template-expression", RuleType.Suggestion,
    "Reports a literal inserted in a template, and a template that holds nothing but a string.",
    Fixable = Fixable.Code, NeedsTypes = true)]
[Example("declare const title: string;\nconst text = `${title}`;", "declare const title: string;\nconst text = title;")]
internal sealed class NoUnnecessaryTemplateExpression : Rule
{
    private const string MessageId = "noUnnecessaryTemplateExpression";

    public override void Register(RuleContext context)
    {
        context.On<TemplateLiteral>(template =>
        {
            if (template.Parent is not TaggedTemplateExpression)
                Check(context, template, template.Quasis, template.Expressions);
        });
        context.On<TSTemplateLiteralType>(template => Check(context, template, template.Quasis, template.Types));
    }

    private static void Check(RuleContext context, Node template, TemplateElement[] texts, Node[] holes)
    {
        if (texts is [{ Raw: "" } open, { Raw: "" } close] && !open.HasCommentsUntil(close)
            && CanStandAlone(context.Types.Of(holes[0]), template))
        {
            var value = holes[0];
            var code = value.IsTight || !template.IsOperand ? value.Text : $"({value.Text})";
            var message = $"'{Wording.Excerpt(value.Text)}' is already a string. Remove the template around it.";
            context.Report(new TextSpan(value.Start - "${".Length, value.End + "}".Length), MessageId, message)
                .WithFix(Fix.Replace(template, code));
            return;
        }

        // From the end, since a $ must be escaped if a { will come to follow it.
        var braceFollows = false;
        for (var i = holes.Length - 1; i >= 0; i--)
        {
            var (before, after) = (texts[i], texts[i + 1]);
            if (InlineText(holes[i], after) is not { } text || before.HasCommentsUntil(after))
                continue;
            braceFollows = after.Raw is [var next, ..] ? next == '{' : braceFollows;
            if (braceFollows && EndsWithBareDollar(text))
                text = text[..^1] + "\\$";
            if (text != "" && holes[i] is not TemplateLiteral { Expressions.Length: > 0 })
                braceFollows = text[0] == '{';
            var hole = new TextSpan(before.End - "${".Length, after.Start + "}".Length);
            var edit = braceFollows && EndsWithBareDollar(before.Raw)
                ? Fix.Replace(hole.Start - 1, hole.End, "\\$" + text)
                : Fix.Replace(hole, text);
            context.Report(hole, MessageId, "This inserts a literal. Write it as a part of the template.")
                .WithFix(edit);
        }
    }

    private static bool CanStandAlone(TsType type, Node template)
    {
        // In a type, the template turns an enum or a type parameter into plain strings.
        var changesType =
            template is TSTemplateLiteralType && type.HasPart(TypeFlags.EnumLike | TypeFlags.TypeParameter);
        return !changesType && type.ParameterConstraint?.IsAlways(part => part.Is(TypeFlags.StringLike)) == true;
    }

    /// <summary>What the hole would be as text, or null if it has to stay.</summary>
    private static string? InlineText(Node hole, TemplateElement after)
    {
        var value = (hole as TSLiteralType)?.Literal ?? hole;
        var endsLine = after.Raw is [var first, ..] && JsChars.IsLineBreak(first);
        return value switch
        {
            // This is how spaces at the end of a line are kept from editors.
            StringLiteral literal when endsLine && JsChars.IsBlank(literal.Value) => null,
            TemplateLiteral { Quasis: [var only] } when endsLine && JsChars.IsBlank(only.Raw) => null,
            StringLiteral => EscapeForTemplate(value.Text[1..^1]),
            RegExpLiteral => EscapeForTemplate(new Constant(value).ToString().Replace("\\", "\\\\")),
            Literal => value.StaticString,
            TemplateLiteral => value.Text[1..^1],
            Identifier { Name: "undefined" or "NaN" or "Infinity" }
                or TSNullKeyword or TSUndefinedKeyword => value.Text,
            _ => null,
        };
    }

    private static string EscapeForTemplate(string raw)
    {
        var escaped = new StringBuilder();
        for (var i = 0; i < raw.Length; i++)
        {
            if (raw.AsSpan(i) is ['`', ..] or ['$', '{', ..] && !IsEscaped(raw, i))
                escaped.Append('\\');
            escaped.Append(raw[i]);
        }
        return escaped.ToString();
    }

    private static bool EndsWithBareDollar(string raw) => raw.EndsWith('$') && !IsEscaped(raw, raw.Length - 1);

    private static bool IsEscaped(string raw, int index) =>
        (index - raw.AsSpan(0, index).TrimEnd('\\').Length) % 2 == 1;
}
