using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("max-len", RuleType.Layout, "Limits the length of lines.")]
[Deprecated("@stylistic/max-len")]
[Option("code: 80, tabWidth: 4", "The limit, and the width of a tab. They may also come first, as numbers.")]
[Option("comments", "The limit for lines that hold only a comment.")]
[Option("ignorePattern", "A regular expression for lines to allow.")]
[Option("ignoreComments, ignoreTrailingComments: false",
    "Do not count all comments that end a line, or those after code.")]
[Option("ignoreUrls, ignoreStrings, ignoreTemplateLiterals, ignoreRegExpLiterals: false",
    "Allow lines that hold one of those.")]
[Example("draw(left, top, width, height);", "draw(left, top,\n  width, height);", Options = "20")]
internal sealed class MaxLen : Rule
{
    private readonly int maxCode;
    private readonly int maxComment;
    private readonly int tabWidth;
    private readonly bool ignoresComments;
    private readonly bool ignoresTrailing;
    private readonly bool ignoresUrls;
    private readonly JsRegex? ignored;
    private readonly List<TokenType> ignoredTokens = [];

    public MaxLen(RuleOptions options)
    {
        var last = options[Math.Clamp(options.Count - 1, 0, 2)];
        foreach (var overridden in options.All.Where(option => option.IsObject && option != last))
            overridden.AllowAnything();
        Option Key(string name) => options.Count == 3 ? last[name] : last.Maybe(name);
        int Number(int index, string name, int fallback) =>
            options[index].IsObject ? Key(name).Int(fallback) : options[index].Int(Key(name).Int(fallback));
        (maxCode, tabWidth, maxComment) = (Number(0, "code", 80), Number(1, "tabWidth", 4), Key("comments").Int(0));
        ignoresComments = Key("ignoreComments").Bool();
        ignoresUrls = Key("ignoreUrls").Bool();
        ignored = Key("ignorePattern").Regex();
        ignoresTrailing = Key("ignoreTrailingComments").Bool() || ignoresComments;
        if (Key("ignoreStrings").Bool())
            ignoredTokens.AddRange([TokenType.String, TokenType.JSXText]);
        if (Key("ignoreTemplateLiterals").Bool())
            ignoredTokens.Add(TokenType.Template);
        if (Key("ignoreRegExpLiterals").Bool())
            ignoredTokens.Add(TokenType.RegularExpression);
    }

    public override void Register(RuleContext context)
    {
        for (var line = 1; line <= context.Source.LineCount; line++)
        {
            var text = context.Source.Line(line);
            if (Width(text) <= Math.Min(maxCode, maxComment > 0 ? maxComment : maxCode))
                continue;
            var start = context.Source.LineStart(line);
            var isComment = (ignoresTrailing || maxComment > 0) && IsCommentLine(context.Tree, start, text);
            if (isComment && ignoresComments)
                continue;
            if (ignoresTrailing && !isComment)
                text = WithoutTrailingComments(context.Tree, start, text);
            var (id, limit) = isComment && maxComment > 0 ? ("maxComment", maxComment) : ("max", maxCode);
            var width = Width(text);
            if (width > limit && !IsExempt(context.Tree, text, start, context.Source.LineEnd(line)))
                context.Report(new TextSpan(start, start + text.Length), id,
                    $"This line is {width} characters long, and the limit is {limit}. Break it.");
        }
    }

    private static bool IsCommentLine(SyntaxTree tree, int start, ReadOnlySpan<char> text) =>
        CommentEnding(tree, start, text) is { } comment
        && (comment.Start <= start || JsChars.IsBlank(text[..(comment.Start - start)]));

    private static ReadOnlySpan<char> WithoutTrailingComments(SyntaxTree tree, int start, ReadOnlySpan<char> text)
    {
        while (CommentEnding(tree, start, text) is { } comment && comment.Start >= start)
            text = text[..(comment.Start - start)].TrimEnd(JsChars.Whitespace);
        return text;
    }

    /// <summary>The comment that reaches the end of a line, with its braces if it stands alone in JSX.</summary>
    private static SyntaxElement? CommentEnding(SyntaxTree tree, int start, ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return null;
        var last = start + text.Length - 1;
        var closed = text[^1] == '}' ? tree.NodeAt(last) : null;
        if (closed is JSXExpressionContainer { Expression: JSXEmptyExpression, IsMultiline: false, HasComments: true })
            return closed;
        return tree.Tokens.ItemCovering(last) is { IsComment: true } comment ? comment : null;
    }

    private bool IsExempt(SyntaxTree tree, ReadOnlySpan<char> text, int start, int end) =>
        (ignored is { Source: not "" } && ignored.IsMatch(text))
        || (ignoresUrls && HasUrl(text))
        || (ignoredTokens.Count > 0 && HasIgnoredToken(tree, start, end));

    private bool HasIgnoredToken(SyntaxTree tree, int start, int end)
    {
        // The token before may reach into the line.
        for (var index = tree.Tokens.IndexAt(start) - 1; index < tree.Tokens.IndexAt(end); index++)
        {
            var token = tree.Tokens[index];
            if (token.End < start || !ignoredTokens.Contains(token.Type))
                continue;

            // The value of a JSX attribute is a string, though its token is that of text.
            if (token.Type != TokenType.JSXText || tree.NodeAt(token.Start) is StringLiteral)
                return true;
        }
        return false;
    }

    private static bool HasUrl(ReadOnlySpan<char> text)
    {
        for (; text.IndexOf("://") is >= 0 and var index; text = text[(index + 2)..])
        {
            if (text[..index] is [.., not (':' or '/' or '?' or '#')] && text[(index + 3)..] is [not ('?' or '#'), ..])
                return true;
        }
        return false;
    }

    private int Width(ReadOnlySpan<char> text)
    {
        var (width, pairs) = (0, 0);
        foreach (var c in text)
        {
            width += c == '\t' ? (tabWidth == 0 ? 0 : tabWidth - width % tabWidth) : 1;
            pairs += char.IsLowSurrogate(c) ? 1 : 0;
        }
        return width - pairs;
    }
}
