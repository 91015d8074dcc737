using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("line-comment-position", RuleType.Layout, "Requires line comments to stand above code, or beside it.")]
[Deprecated("@stylistic/line-comment-position")]
[Option("\"above\" | \"beside\" | { position }", "Where.")]
[Option("ignorePattern", "A regular expression for comments to allow.")]
[Option("applyDefaultIgnorePatterns: true",
    "Allows comments for tools, and \"falls through\". applyDefaultPatterns is its older name.")]
[Example("retry(); // once", "// once\nretry();")]
internal sealed class LineCommentPosition(RuleOptions options) : Rule
{
    private static readonly string[] FallThroughWords =
        ["fallthrough", "fall through", "fallsthrough", "falls through"];

    private readonly string position =
        (options[0].IsObject ? options["position"] : options[0]).OneOf("above", "beside");
    private readonly JsRegex? ignored = options[0].Maybe("ignorePattern").Regex();
    private readonly bool ignoresTools =
        options[0].Maybe("applyDefaultIgnorePatterns").Bool(options[0].Maybe("applyDefaultPatterns").Bool(true));

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            if (comment.Type != TokenType.Line)
                continue;
            var actual = comment.FollowsOnLine() ? "beside" : "above";
            if (actual != position && !IsIgnored(comment))
                context.Report(comment, position, $"Put this comment {position} the code.");
        }
    }

    private static bool SaysFallsThrough(string text) =>
        FallThroughWords.Any(words => text.StartsWith(words, StringComparison.Ordinal));

    private bool IsIgnored(Token comment) =>
        (ignored is { Source: not "" } && ignored.IsMatch(comment.Value))
        || (ignoresTools && (comment.IsForTool() || SaysFallsThrough(comment.Value.TrimStart())));
}
