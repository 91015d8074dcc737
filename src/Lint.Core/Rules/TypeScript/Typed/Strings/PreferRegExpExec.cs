using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-regexp-exec", RuleType.Suggestion,
    "Requires exec in place of match for a pattern without the g flag.", Fixable = Fixable.Code, NeedsTypes = true)]
[Example("'a1'.match(/\\d/);", "/\\d/.exec('a1');")]
internal sealed class PreferRegExpExec : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(call =>
    {
        if (call is not { Callee: MemberExpression member, Arguments: [var pattern] })
            return;
        if (member.EvaluatedName(context.Scopes) != "match" || MayBeGlobal(pattern, context.Scopes))
            return;
        if (!context.Types.Of(member.Object).IsAlwaysString || AsRegExp(pattern, context.Types) is not { } regex)
            return;
        var message = "Without the g flag, 'match' does what the pattern's 'exec' does. Use 'exec'.";
        context.Report(member.Property, "regExpExecOverStringMatch", message)
            .WithFix(call.Rewritten($"{regex}.exec({member.Object.OperandText})"));
    });

    private static bool MayBeGlobal(Node pattern, ScopeManager scopes)
    {
        if (KnownRegExp.Of(pattern, scopes) is { } known)
            return known.Flags.Contains('g');
        if (pattern is not Invocation { Callee: Identifier { Name: "RegExp" } } call)
            return Constants.Evaluate(pattern, scopes) is null;
        return call.Arguments is [_, var flags, ..] && Constants.StringOf(flags, scopes)?.Contains('g') != false;
    }

    private static string? AsRegExp(Node pattern, FileTypes types)
    {
        if (pattern is StringLiteral text)
            return RegExpParser.TryParse(text.Value, "") is null ? null : $"/{LiteralBody(text.Value)}/";
        var parts = types.Of(pattern).UnionParts;
        return (parts.Any(part => part.IsNamedRegExp), parts.Any(part => part.IsAlwaysString)) switch
        {
            (true, false) => pattern.OperandText,
            (false, true) => $"RegExp({pattern.OperandText})",
            _ => null,
        };
    }

    /// <summary>Escapes what would end a literal.</summary>
    private static string LiteralBody(string pattern)
    {
        var (body, isInClass, isEscaped) = (new System.Text.StringBuilder(), false, false);
        foreach (var c in pattern)
        {
            if (!isEscaped && (JsChars.IsLineBreak(c) || (c == '/' && !isInClass)))
                body.Append('\\');
            body.Append(c switch { '\n' => "n", '\r' => "r", '\u2028' => "u2028", '\u2029' => "u2029", _ => $"{c}" });
            if (!isEscaped && c is '[' or ']')
                isInClass = c == '[';
            isEscaped = !isEscaped && c == '\\';
        }
        return pattern == "" ? "(?:)" : body.ToString();
    }
}
