namespace Lint.Rules.Core;

[Rule("quote-props", RuleType.Suggestion, "Says when the keys of an object literal have quotes.",
    Fixable = Fixable.Code)]
[Deprecated("@stylistic/quote-props")]
[Option("\"always\" | \"as-needed\" | \"consistent\" | \"consistent-as-needed\"",
    "Always; only where needed; on all keys or none; or on all keys if one needs them.")]
[Option("keywords: false", "Counts ES3's reserved words as needing quotes.")]
[Option("unnecessary: true", "With \"as-needed\": reports quotes that are not needed.")]
[Option("numbers: false", "With \"as-needed\": counts numbers as needing quotes.")]
[Example("const box = { 'width': 1 };", "const box = { width: 1 };", Options = "'as-needed'")]
internal sealed class QuoteProps(RuleOptions options) : Rule
{
    private readonly string mode = options[0].OneOf("always", "as-needed", "consistent", "consistent-as-needed");
    private readonly bool keywords = options[1]["keywords"].Bool();
    private readonly bool reportsUnneeded = options[1]["unnecessary"].Bool(true);
    private readonly bool numbers = options[1]["numbers"].Bool();

    public override void Register(RuleContext context)
    {
        if (mode is "consistent" or "consistent-as-needed")
        {
            context.On<ObjectExpression>(node => CheckConsistency(context, node));
            return;
        }
        context.On<Property>(node =>
        {
            if (!HasPlainKey(node))
                return;
            if (node.Key is StringLiteral key)
            {
                if (mode == "as-needed" && reportsUnneeded && !NeedsQuotes(key.Value, numbers))
                    Unquote(context, node, "unnecessarilyQuotedProperty");
            }
            else if (mode == "always")
                Quote(context, node, "unquotedPropertyFound", "");
            else if (IsReserved(node))
                Quote(context, node, "unquotedReservedProperty", ", which is a reserved word");
            else if (numbers && node.Key is NumberLiteral or BigIntLiteral)
                Quote(context, node, "unquotedNumericProperty", ", which is a number");
        });
    }

    private static bool HasPlainKey(Property node) => node is { Method: false, Computed: false, Shorthand: false };

    private bool IsReserved(Property node) =>
        keywords && node.Key is Identifier name && ReservedWords.IsReservedInES3(name.Name);

    private bool NeedsQuotes(string key, bool numbersToo) => JsChars.IsName(key)
        ? (keywords && ReservedWords.IsReservedInES3(key)) || key.Any(char.IsSurrogate)
        : numbersToo || key is not [>= '0' and <= '9', ..] || JsNumber.ToString(JsNumber.Parse(key)) != key;

    private void CheckConsistency(RuleContext context, ObjectExpression node)
    {
        var properties = node.Properties.OfType<Property>().Where(HasPlainKey).ToList();
        var quoted = properties.FindAll(property => property.Key is StringLiteral);
        var reserved = mode == "consistent" ? null : properties.FindLast(IsReserved);
        var needsAny = reserved is not null || quoted.Exists(each => NeedsQuotes(each.StaticName!, numbersToo: false));
        if (mode == "consistent-as-needed" && !needsAny)
            quoted.ForEach(property => Unquote(context, property, "redundantQuoting"));
        else if (quoted.Count > 0 || reserved is not null)
        {
            foreach (var property in properties.Where(property => property.Key is not StringLiteral))
            {
                if (reserved is null)
                    Quote(context, property, "inconsistentlyQuotedProperty", ", as other keys here have");
                else
                    Quote(context, property, "requireQuotesDueToReservedWord",
                        $", since '{reserved.StaticName}' is a reserved word");
            }
        }
    }

    private static void Quote(RuleContext context, Property node, string id, string why) =>
        context.Report(node, id, $"Put quotes around the key '{node.StaticName}'{why}.")
            .WithFix(Fix.Replace(node.Key, $"\"{node.StaticName}\""));

    private static void Unquote(RuleContext context, Property node, string id) =>
        context.Report(node, id, $"Remove the quotes around the key '{node.StaticName}'.").WithFix(Fix.Replace(node.Key, node.StaticName!));
}
