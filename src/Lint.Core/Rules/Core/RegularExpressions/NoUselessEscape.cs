using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-useless-escape", RuleType.Suggestion,
    "Reports backslashes that change nothing in strings and regular expressions.",
    HasSuggestions = true, Recommended = true)]
[Option("allowRegexCharacters: []", "Characters that may always be escaped in a regular expression.")]
[Example("const file = 'site\\.css';", "const file = 'site.css';")]
internal sealed class NoUselessEscape(RuleOptions options) : Rule
{
    private readonly HashSet<string> allowedInRegex = options["allowRegexCharacters"].Set();

    public override void Register(RuleContext context)
    {
        context.On<StringLiteral>(node =>
        {
            if (node.Parent is not JSXAttribute)
                CheckString(context, node, node.Chars[0]);
        });
        context.On<TemplateElement>(node =>
        {
            if (node.Parent!.Parent is not TaggedTemplateExpression tagged || tagged.Quasi != node.Parent)
                CheckString(context, node, '`');
        });
        context.On<RegExpLiteral>(node =>
        {
            var regex = new RegexUse(node, node, node.Pattern, node.Flags);
            foreach (var part in node.Pattern.Contains('\\') ? regex.Parts() : [])
            {
                if (part is RegExpCharacter character && IsUseless(character, regex))
                    Report(context, node, node.Start + 1 + part.Start, canDouble: part.Parent is not RegExpSetOperation);
            }
        });
    }

    private static void CheckString(RuleContext context, Node node, char quote)
    {
        var text = node.Chars;
        for (var i = text.IndexOf('\\'); i >= 0 && i < text.Length - 1; i++)
        {
            if (text[i] != '\\')
                continue;
            var escaped = text[++i];
            var breaksPlaceholder = text[i..] is ['$', '{', ..] || (escaped == '{' && text[i - 2] == '$');
            var preventsInsertion = quote == '`' && breaksPlaceholder;
            if (escaped != quote && !preventsInsertion && !"\\nrvtbfux0123456789\r\n\u2028\u2029".Contains(escaped))
                Report(context, node, node.Start + i - 1, canDouble: true);
        }
    }

    private bool IsUseless(RegExpCharacter character, RegexUse regex)
    {
        var pattern = regex.Pattern;
        var escaped = RegexUse.TextOf(character);
        var standsForItself = regex.Raw(character) == '\\' + escaped;
        if (!standsForItself || allowedInRegex.Contains(escaped))
            return false;
        var symbol = escaped[0];
        if ("\\bcdDfnpPrsStvwWxu0123456789]".Contains(symbol))
            return false;
        var outer = character.Parent;
        while (outer is not (null or RegExpClass))
            outer = outer.Parent;
        if (outer is not RegExpClass around)
            return !"^/.$*+?[{}|()Bk".Contains(symbol);
        var isFirst = character.Start == around.Start + 1;
        if (symbol == '^' && isFirst)
            return false;
        if (!regex.Flags!.Contains('v'))
            return symbol != '-' || isFirst || character.End == around.End - 1;

        // With the v flag, two of the same punctuator in a row are reserved.
        var followsNegation = around.Negated && character.Start == around.Start + 2;
        var repeatsPrevious = pattern[character.Start - 1] == symbol && !followsNegation;
        var isDoubled = repeatsPrevious || pattern[character.End] == symbol;
        return !"q/[{}|()-".Contains(symbol) && !(isDoubled && "!#$%&*+,.:;<=>?@^`~".Contains(symbol));
    }

    private static void Report(RuleContext context, Node node, int offset, bool canDouble)
    {
        var backslash = new TextSpan(offset, offset + 1);
        var escaped = context.Text.Substring(offset + 1, char.IsSurrogatePair(context.Text, offset + 1) ? 2 : 1);
        var (id, advice) = node.Parent is ExpressionStatement { Directive: not null }
            ? ("removeEscapeDoNotKeepSemantics", "Remove the backslash, which may turn the directive on.")
            : ("removeEscape", "Remove the backslash.");
        context.Report(backslash, "unnecessaryEscape",
            $"The backslash in '\\{escaped}' changes nothing. Remove it, or double it to keep a backslash.")
            .Suggest(id, advice, Fix.Remove(backslash))
            .Suggest("escapeBackslash", "Double the backslash.", canDouble ? Fix.Insert(offset, "\\") : null);
    }
}
