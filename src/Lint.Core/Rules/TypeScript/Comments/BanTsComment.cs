using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/ban-ts-comment", RuleType.Problem, "Reports comments that switch off TypeScript's checks.",
    HasSuggestions = true, Recommended = true)]
[Option("ts-expect-error: \"allow-with-description\"",
    "true forbids the comment, false allows it, and { descriptionFormat } requires a description that matches.")]
[Option("ts-ignore: true", "The same for @ts-ignore.")]
[Option("ts-nocheck: true", "The same for @ts-nocheck.")]
[Option("ts-check: false", "The same for @ts-check.")]
[Option("minimumDescriptionLength: 3", "The shortest description allowed.")]
[Example("// @ts-ignore\nstart(1);", "// @ts-expect-error: the typings lack this overload\nstart(1);")]
internal sealed class BanTsComment(RuleOptions options) : Rule
{
    private readonly double minimumLength = options["minimumDescriptionLength"].Number(3);
    private readonly Policy[] policies =
    [
        Policy.Read(options["ts-expect-error"], banned: false, described: true),
        Policy.Read(options["ts-ignore"], banned: true, described: false),
        Policy.Read(options["ts-nocheck"], banned: true, described: false),
        Policy.Read(options["ts-check"], banned: false, described: false),
    ];

    public override void Register(RuleContext context)
    {
        if (!context.Text.Contains("@ts-", StringComparison.Ordinal))
            return;
        foreach (var comment in context.Tree.Comments)
        {
            foreach (var policy in policies)
            {
                if (DescriptionAfter(policy.Directive, comment) is not { } description)
                    continue;

                // TypeScript heeds @ts-nocheck only above the first statement.
                var isAmongCode = context.Tree.Root.Body.FirstOrDefault()?.Line <= comment.Line;
                if (policy.Directive != "@ts-nocheck" || !isAmongCode)
                    Check(context, comment, policy, description);
            }
        }
    }

    private static string? DescriptionAfter(string directive, Token comment)
    {
        var isForFile = directive.EndsWith("check", StringComparison.Ordinal);
        var text = HeededPart(comment, isForFile).TrimStart();
        return text.StartsWith(directive) ? text[directive.Length..].ToString() : null;
    }

    /// <summary>Where TypeScript looks for a directive. One for the whole file follows two or three slashes.</summary>
    private static ReadOnlySpan<char> HeededPart(Token comment, bool isForFile)
    {
        var text = comment.Value.AsSpan();
        if (comment.Type == TokenType.Line)
            return isForFile && text is ['/', ..] ? text[1..] : text.TrimStart('/');
        var lastLine = text[(text.LastIndexOfAny(SourceText.LineBreaks) + 1)..];
        return isForFile ? "" : lastLine.TrimStart().TrimStart("/*");
    }

    private void Check(RuleContext context, Token comment, Policy policy, string description)
    {
        var directive = policy.Directive;
        if (policy.IsBanned && directive == "@ts-ignore")
        {
            var at = comment.Start + comment.Chars.IndexOf(directive);
            context.Report(comment, "tsIgnoreInsteadOfExpectError",
                "'@ts-ignore' stays silent once the error is gone. Use '@ts-expect-error'.")
                .Suggest("replaceTsIgnoreWithTsExpectError", "Use '@ts-expect-error'.",
                    Fix.Replace(at, at + directive.Length, "@ts-expect-error").Guarding(comment));
        }
        else if (policy.IsBanned)
        {
            context.Report(comment, "tsDirectiveComment",
                $"'{directive}' changes what TypeScript reports. Remove it and correct the errors.");
        }
        else if (policy.NeedsDescription && Wording.GraphemeCount(description.Trim()) < minimumLength)
        {
            var length = JsNumber.ToString(minimumLength);
            context.Report(comment, "tsDirectiveCommentRequiresDescription",
                $"Say after '{directive}' why it is needed, in at least {length} characters.");
        }
        else if (policy.Format?.IsMatch(description) == false)
        {
            context.Report(comment, "tsDirectiveCommentDescriptionNotMatchPattern",
                $"The description after '{directive}' must match /{policy.Format.Source}/.");
        }
    }

    private sealed record Policy(string Directive, bool IsBanned, bool NeedsDescription, JsRegex? Format = null)
    {
        public static Policy Read(Option option, bool banned, bool described)
        {
            var directive = "@" + option.Key;
            if (!option.IsSet)
                return new(directive, banned, described);
            if (option.IsObject)
            {
                var format = option["descriptionFormat"];
                return new(directive, IsBanned: false, NeedsDescription: format.IsSet, format.Regex(""));
            }
            if (option.Is("allow-with-description"))
                return new(directive, IsBanned: false, NeedsDescription: true);
            return option.IsBool
                ? new(directive, option.Bool(), NeedsDescription: false)
                : throw option.Invalid("true, false, \"allow-with-description\" or an object");
        }
    }
}
