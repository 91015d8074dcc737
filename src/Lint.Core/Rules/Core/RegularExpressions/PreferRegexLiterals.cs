using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("prefer-regex-literals", RuleType.Suggestion, "Reports calls of RegExp that could be a literal.", HasSuggestions = true)]
[Option("disallowRedundantWrapping: false", "Also reports a literal that is passed to RegExp.")]
[Example("const digits = new RegExp('[0-9]+');", "const digits = /[0-9]+/;")]
internal sealed class PreferRegexLiterals(RuleOptions options) : Rule
{
    private readonly bool disallowWrapping = options["disallowRedundantWrapping"].Bool();

    public override void Register(RuleContext context)
    {
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "RegExp"))
        {
            if (call.Arguments.Length is not (1 or 2) || (call.Arguments is [_, var second] ? StaticText(second, context.Scopes) : "") is not { } flags)
                continue;
            if (disallowWrapping && call.Arguments[0] is RegExpLiteral literal)
            {
                ReportWrapped(context, call, literal, flags);
            }
            else if (StaticText(call.Arguments[0], context.Scopes) is { } pattern)
            {
                var isPrintable = pattern.All(c => c is (>= ' ' and <= '~') or (>= '\t' and <= '\r'));
                context.Report(call, "unexpectedRegExp", "This pattern never changes. Write it as a literal.")
                    .Suggest("replaceWithLiteral", "Replace it with a literal.", isPrintable ? Replace(call, Escape(pattern, flags), flags) : null);
            }
        }
    }

    private static void ReportWrapped(RuleContext context, Invocation call, RegExpLiteral literal, string flags)
    {
        if (call.Arguments.Length == 1)
        {
            context.Report(call, "unexpectedRedundantRegExp", "This is a regular expression already. Remove the call of 'RegExp'.")
                .Suggest("replaceWithLiteral", "Keep only the literal.", Replace(call, literal.Pattern, literal.Flags));
            return;
        }
        var merged = string.Concat(literal.Flags.Union(flags));
        context.Report(call, "unexpectedRedundantRegExpWithFlags", "This is a regular expression already. Put the flags on the literal.")
            .Suggest("replaceWithLiteralAndFlags", $"Use a literal with the flags '{flags}'.", Replace(call, literal.Pattern, flags))
            .Suggest("replaceWithIntendedLiteralAndFlags", $"Use a literal with the flags of both, '{merged}'.", merged.All(flags.Contains) ? null : Replace(call, literal.Pattern, merged));
    }

    private static string? StaticText(Node node, ScopeManager scopes) => node switch
    {
        StringLiteral or TemplateLiteral => node.StaticString,
        TaggedTemplateExpression { Tag.SkipChain: MemberExpression { StaticName: "raw" } tag, Quasi.Quasis: [var only] } when scopes.IsGlobal(tag.Object, "String") => only.Raw,
        _ => null,
    };

    private static string Escape(string pattern, string flags)
    {
        foreach (var part in RegExpParser.TryParse(pattern, flags)?.DescendantsAndSelf().OfType<RegExpCharacter>().Reverse() ?? [])
        {
            if (pattern[part.Start..part.End] is [_] or ['\\', _] && "\n\r\t\v\f/".IndexOf(pattern[part.End - 1]) is >= 0 and var index)
                pattern = $"{pattern[..part.Start]}\\{"nrtvf/"[index]}{pattern[part.End..]}";
        }
        return pattern is "" ? "(?:)" : pattern;
    }

    // After an operand, a slash would be read as a division.
    private static TextEdit? Replace(Invocation call, string pattern, string flags) =>
        call.HasComments || RegExpValidator.FindError(pattern, flags, call.Tree.Options.EcmaVersion) is not null || !ExpectsOperand(call.TokenBefore)
            ? null
            : Adjacency.ReplaceSpaced(call, $"/{pattern}/{flags}");

    private static bool ExpectsOperand(Token before) => !before.Exists || (before.Type == TokenType.Punctuator
        ? before.Value is not (")" or "]" or "}" or "++" or "--")
        : before.Value is "break" or "continue" or "debugger" or "case" or "throw" or "return" or "typeof" or "void" or "delete" or "new" or "in" or "instanceof" or "do" or "else");
}
