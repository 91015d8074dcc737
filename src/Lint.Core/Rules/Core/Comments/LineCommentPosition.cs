using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("line-comment-position", RuleType.Layout, "Requires line comments to stand above code, or beside it.")]
[Deprecated("@stylistic/line-comment-position")]
[Option("\"above\" | \"beside\" | { position }", "Where.")]
[Option("ignorePattern", "A regular expression for comments to allow.")]
[Option("applyDefaultIgnorePatterns: true", "Allows comments for tools, and \"falls through\". applyDefaultPatterns is its older name.")]
[Example("retry(); // once", "// once\nretry();")]
internal sealed class LineCommentPosition(RuleOptions options) : Rule
{
    private readonly bool above = options[0].IsObject ? options["position"].OneOf("above", "beside") == "above" : options[0].OneOf("above", "beside") == "above";
    private readonly JsRegex? ignored = options[0].Maybe("ignorePattern").Regex();
    private readonly bool ignoresTools = options[0].Maybe("applyDefaultIgnorePatterns").Bool(options[0].Maybe("applyDefaultPatterns").Bool(true));

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            if (comment.Type == TokenType.Line && comment.FollowsOnLine() == above && !(ignored is { Source: not "" } && ignored.IsMatch(comment.Value))
                && !(ignoresTools && (comment.IsForTool() || SaysFallsThrough(comment.Value.TrimStart()))))
            {
                context.Report(comment, above ? "above" : "beside", $"Put this comment {(above ? "above" : "beside")} the code.");
            }
        }
    }

    private static bool SaysFallsThrough(string text) =>
        new[] { "fallthrough", "fall through", "fallsthrough", "falls through" }.Any(words => text.StartsWith(words, StringComparison.Ordinal));
}
