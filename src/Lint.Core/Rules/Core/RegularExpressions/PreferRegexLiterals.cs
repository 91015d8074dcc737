using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("prefer-regex-literals", RuleType.Suggestion, "Reports calls of RegExp that could be a literal.",
    HasSuggestions = true)]
[Option("disallowRedundantWrapping: false", "Also reports a literal that is passed to RegExp.")]
[Example("const digits = new RegExp('[0-9]+');", "const digits = /[0-9]+/;")]
internal sealed class PreferRegexLiterals(RuleOptions options) : Rule
{
    private readonly bool disallowWrapping = options["disallowRedundantWrapping"].Bool();

    public override void Register(RuleContext context)
    {
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "RegExp"))
        {
            var flags = call.Arguments switch
            {
                [_] => "",
                [_, var second] => StaticText(second, context.Scopes),
                _ => null,
            };
            if (flags is null)
                continue;
            if (disallowWrapping && call.Arguments[0] is RegExpLiteral literal)
            {
                ReportWrapped(context, call, literal, flags);
            }
            else if (StaticText(call.Arguments[0], context.Scopes) is { } pattern)
            {
                var isPrintable = pattern.All(c => c is (>= ' ' and <= '~') or (>= '\t' and <= '\r'));
                var literalForm = isPrintable ? Replace(call, Escape(pattern, flags), flags) : null;
                context.Report(call, "unexpectedRegExp", "This pattern never changes. Write it as a literal.")
                    .Suggest("replaceWithLiteral", "Replace it with a literal.", literalForm);
            }
        }
    }

    private static void ReportWrapped(RuleContext context, Invocation call, RegExpLiteral literal, string flags)
    {
        if (call.Arguments.Length == 1)
        {
            context.Report(call, "unexpectedRedundantRegExp",
                "This is a regular expression already. Remove the call of 'RegExp'.")
                .Suggest("replaceWithLiteral", "Keep only the literal.", Replace(call, literal.Pattern, literal.Flags));
            return;
        }
        var merged = string.Concat(literal.Flags.Union(flags));
        var withGiven = Replace(call, literal.Pattern, flags);
        var withBoth = merged.All(flags.Contains) ? null : Replace(call, literal.Pattern, merged);
        context.Report(call, "unexpectedRedundantRegExpWithFlags",
            "This is a regular expression already. Put the flags on the literal.")
            .Suggest("replaceWithLiteralAndFlags", $"Use a literal with the flags '{flags}'.", withGiven)
            .Suggest("replaceWithIntendedLiteralAndFlags",
                $"Use a literal with the flags of both, '{merged}'.", withBoth);
    }

    private static string? StaticText(Node node, ScopeManager scopes) => node switch
    {
        StringLiteral or TemplateLiteral => node.StaticString,
        TaggedTemplateExpression { Tag.SkipChain: MemberExpression { StaticName: "raw" } tag, Quasi.Quasis: [var only] }
            when scopes.IsGlobal(tag.Object, "String") => only.Raw,
        _ => null,
    };

    private static string Escape(string pattern, string flags)
    {
        var characters = RegExpParser.TryParse(pattern, flags)?.DescendantsAndSelf().OfType<RegExpCharacter>() ?? [];
        foreach (var part in characters.Reverse())
        {
            var isWrittenAsItself = pattern[part.Start..part.End] is [_] or ['\\', _];
            if (isWrittenAsItself && "\n\r\t\v\f/".IndexOf(pattern[part.End - 1]) is >= 0 and var index)
                pattern = $"{pattern[..part.Start]}\\{"nrtvf/"[index]}{pattern[part.End..]}";
        }
        return pattern is "" ? "(?:)" : pattern;
    }

    private static TextEdit? Replace(Invocation call, string pattern, string flags)
    {
        var isValid = RegExpValidator.FindError(pattern, flags, call.Tree.Options.EcmaVersion) is null;
        var canReplace = isValid && !call.HasComments && ExpectsOperand(call.TokenBefore);
        return canReplace ? Adjacency.ReplaceSpaced(call, $"/{pattern}/{flags}") : null;
    }

    // After an operand, a slash would be read as a division.
    private static bool ExpectsOperand(Token before)
    {
        if (before.Type == TokenType.Punctuator)
            return before.Value is not (")" or "]" or "}" or "++" or "--");
        return !before.Exists || before.Value is "break" or "continue" or "debugger" or "case" or "throw" or "return"
            or "typeof" or "void" or "delete" or "new" or "in" or "instanceof" or "do" or "else";
    }
}
