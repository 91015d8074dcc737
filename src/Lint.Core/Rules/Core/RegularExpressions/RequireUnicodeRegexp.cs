namespace Lint.Rules.Core;

[Rule("require-unicode-regexp", RuleType.Suggestion, "Requires the u or v flag on regular expressions.",
    HasSuggestions = true)]
[Option("requireFlag: \"u\" | \"v\"", "Requires that very flag. By default either will do.")]
[Example("const word = /\\w+/;", "const word = /\\w+/u;")]
internal sealed class RequireUnicodeRegexp(RuleOptions options) : Rule
{
    private readonly string? required = options["requireFlag"].OneOfOrNull("u", "v");

    public override void Register(RuleContext context)
    {
        context.On<RegExpLiteral>(node => Check(context, node, node.Pattern, node.Flags));
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "RegExp"))
        {
            var first = call.Arguments.FirstOrDefault();
            if (first is not SpreadElement && RegexUse.FlagsOf(call, context.Scopes) is { } flags)
                Check(context, call, first is null ? null : Constants.StringOf(first, context.Scopes), flags);
        }
    }

    private void Check(RuleContext context, Node node, string? pattern, string flags)
    {
        if (flags.AsSpan().ContainsAny(required ?? "uv"))
            return;
        var flag = required?[0] ?? 'u';
        var edit = pattern is null ? null : new RegexUse(node, node, pattern, flags).WithUnicodeFlag(flag);
        context.Report(node, flag == 'u' ? "requireUFlag" : "requireVFlag",
            $"Add the '{flag}' flag, so that the pattern matches whole characters and is checked strictly.")
            .Suggest(flag == 'u' ? "addUFlag" : "addVFlag", $"Add the '{flag}' flag.", edit);
    }
}
