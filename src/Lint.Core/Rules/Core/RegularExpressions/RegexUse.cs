using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

/// <summary>A regular expression in the code: a literal, or a call of <c>RegExp</c> with a known pattern.</summary>
/// <param name="Node">The literal or the call.</param>
/// <param name="PatternNode">The literal or the first argument.</param>
/// <param name="Pattern">Its text.</param>
/// <param name="Flags">Null if they are not known.</param>
internal sealed record RegexUse(Node Node, Node PatternNode, string Pattern, string? Flags)
{
    public static void OnEach(RuleContext context, ScopeManager? constantsFrom, Action<RegexUse> check)
    {
        context.On<RegExpLiteral>(node => check(new(node, node, node.Pattern, node.Flags)));
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "RegExp"))
        {
            if (call.Arguments is [var first, ..] && Constants.StringOf(first, constantsFrom) is { } pattern)
                check(new(call, first, pattern, FlagsOf(call, constantsFrom)));
        }
    }

    /// <summary>Only literals, and calls of <c>RegExp</c> by that name with a string literal.</summary>
    public static void OnEachPlain(RuleContext context, Action<RegexUse> check)
    {
        context.On<RegExpLiteral>(node => check(new(node, node, node.Pattern, node.Flags)));
        foreach (var call in DirectCalls(context))
        {
            if (call.Arguments is [StringLiteral first, ..])
                check(new(call, first, first.Value, PlainFlags(call)));
        }
    }

    public static IEnumerable<Invocation> DirectCalls(RuleContext context) => context.Scopes.CallsOfGlobal("RegExp");

    /// <summary>Null if they are not known.</summary>
    public static string? FlagsOf(Invocation call, ScopeManager? constantsFrom) =>
        call.Arguments is [_, var flags, ..] ? Constants.StringOf(flags, constantsFrom) : "";

    public static string? PlainFlags(Invocation call) =>
        call.Arguments is [_, var flags, ..] ? (flags as StringLiteral)?.Value : "";

    /// <summary>Also of half a surrogate pair.</summary>
    public static string TextOf(RegExpCharacter character) =>
        character.Value > char.MaxValue ? char.ConvertFromUtf32(character.Value) : ((char)character.Value).ToString();

    /// <summary>All the parts of the pattern; none if it is not valid.</summary>
    public IEnumerable<RegExpNode> Parts() => RegExpParser.TryParse(Pattern, Flags ?? "")?.DescendantsAndSelf() ?? [];

    public string Raw(RegExpNode part) => Pattern[part.Start..part.End];

    /// <summary>
    /// Adds <c>u</c> or <c>v</c> in place of the other, or gives null if the pattern would not be valid then.
    /// </summary>
    public TextEdit? WithUnicodeFlag(char flag)
    {
        var version = Node.Tree.Options.EcmaVersion;
        if (RegExpValidator.FindError(Pattern, flag.ToString(), version) is not null)
            return null;
        if (Node is Invocation { Arguments.Length: 1 })
        {
            var last = Node.LastToken.TokenBefore;
            return Fix.After(last, last.Is(",") ? $" \"{flag}\"," : $", \"{flag}\"");
        }
        var holder = (Node as Invocation)?.Arguments[1] ?? Node;
        var isLiteral = holder == Node;
        if (!isLiteral && !holder.IsStringLike)
            return null;
        var other = flag == 'u' ? 'v' : 'u';
        if (!Flags!.Contains(other))
            return isLiteral ? Fix.After(holder, $"{flag}") : Fix.Insert(holder.End - 1, $"{flag}").Guarding(holder);
        if (holder != Node && (holder.Chars.Contains('\\') || holder is TemplateLiteral { Expressions.Length: > 0 }))
            return null;
        var at = holder.Start + holder.Chars.LastIndexOf(other);
        return Fix.Replace(at, at + 1, flag.ToString()).Guarding(holder);
    }
}
