using Lint.Analysis;
using Lint.Configuration;
using Lint.Markup;
using Lint.Syntax;

namespace Lint.Cli.Editor;

/// <summary>
/// Writes <c>eslint-disable</c> comments in the syntax of their place, where they change nothing else.
/// </summary>
/// <param name="document">The file.</param>
/// <param name="config">Says how it is parsed.</param>
/// <param name="isOnPage">The linter reads its markup, and not only its scripts.</param>
internal sealed class DisableComments(Document document, ResolvedConfig config, bool isOnPage)
{
    private const string NextLine = "eslint-disable-next-line";

    private static readonly CommentSyntax Line = new("// ", "");
    private static readonly CommentSyntax Block = new("/* ", " */");
    private static readonly CommentSyntax Jsx = new("{/* ", " */}");
    private static readonly CommentSyntax Razor = new("@* ", " *@");
    private static readonly CommentSyntax WebForms = new("<%-- ", " --%>");
    private static readonly CommentSyntax Html = new("<!-- ", " -->");

    private readonly SourceText source = document.Source;
    private readonly string text = document.Source.Text;

    private bool IsScript => Is(FileKinds.Scripts);

    private bool IsMarkup => Is(FileKinds.Markup + ".cs;.vue;.svelte;");

    private MarkupDocument Markup => field ??= new MarkupDocument(document.Path, text);

    private CommentSyntax OuterSyntax => Is(".cshtml;.razor;") ? Razor
        : Is(".aspx;.ascx;.master;") ? WebForms
        : Is(".cs;") ? Block
        : Html;

    private string LineBreak => source.LineCount > 1 && text[source.LineEnd(1)] == '\r' ? "\r\n" : "\n";

    /// <summary>Null where no comment can stand.</summary>
    public LintFix? ForLine(string rule, int offset)
    {
        var line = source.LineOf(offset);
        var start = source.LineStart(line);
        if (Extend(line - 1, rule) is { } extended)
            return extended;
        var indent = text.AsSpan(start..source.LineEnd(line)).IndexOfAnyExcept(' ', '\t');
        var first = start + Math.Max(indent, 0);
        if (SyntaxAbove(start, first, rule) is { } syntax)
            return Insert(start, text[start..first] + syntax.Around($"{NextLine} {rule}") + LineBreak);
        var inline = Block.Around($"eslint-disable-line {rule}") + " ";
        return PlaceOnLine(start, offset, rule) is { } place ? Insert(place, inline) : null;
    }

    /// <inheritdoc cref="ForLine"/>
    public LintFix? ForFile(string rule)
    {
        var directive = $"eslint-disable {rule}";
        if (IsMarkup && !isOnPage)
        {
            var script = Markup.Scripts.Find(region => region.Kind != ScriptKind.Handler);
            return script is null ? null : Insert(script.Span.Start, LineBreak + Block.Around(directive));
        }
        if (!IsMarkup && !IsScript && !Is(".css;"))
            return null;
        string[] openers = ["#!", "@page", "<?xml", "@charset"];
        var keepsFirstLine = openers.Any(opener => text.StartsWith(opener, StringComparison.Ordinal));
        if (keepsFirstLine && source.LineCount == 1)
            return null;
        var syntax = IsMarkup ? OuterSyntax : Block;
        return Insert(keepsFirstLine ? source.LineStart(2) : 0, syntax.Around(directive) + LineBreak);
    }

    private static LintFix Insert(int offset, string comment) => new(offset, offset, comment);

    private bool Is(string extensions) => FileKinds.Is(document.Path, extensions);

    /// <summary>A second comment would part the first from its line.</summary>
    private LintFix? Extend(int line, string rule)
    {
        if (line < 1)
            return null;
        var content = source.Line(line).Trim().ToString();
        var start = text.IndexOf(content, source.LineStart(line), StringComparison.Ordinal);
        foreach (var syntax in (CommentSyntax[])[Line, Block, Jsx, Razor, WebForms, Html])
        {
            var (open, close) = (syntax.Open.Trim(), syntax.Close.Trim());
            var fits = content.Length > open.Length + close.Length
                && content.StartsWith(open, StringComparison.Ordinal)
                && content.EndsWith(close, StringComparison.Ordinal);
            var body = new TextSpan(start + open.Length, start + content.Length - close.Length);
            var directive = fits ? Directive.Parse(text, body, body, isBlock: true) : null;
            if (directive?.Kind != DirectiveKind.DisableNextLine)
                continue;
            var isServersComment = syntax == Razor || IsServerCode(start);
            return Insert(directive.ValueSpan.End, ", " + (isServersComment ? rule : Escape(rule)));
        }
        return null;
    }

    // In Razor's markup, scripts included, an at sign would start C#.
    private string Escape(string rule) =>
        IsMarkup && Markup.IsRazor ? rule.Replace("@", "@@", StringComparison.Ordinal) : rule;

    private bool IsServerCode(int offset) =>
        IsMarkup && Markup.Server.Spans.Exists(span => span.Start < offset && offset < span.End);

    /// <summary>The syntax for a comment on a line of its own, before one that starts at an offset.</summary>
    private CommentSyntax? SyntaxAbove(int start, int first, string rule)
    {
        if (IsScript)
            return ParseScript() is { } tree ? SyntaxInScript(tree, start) : Line;
        if (!IsMarkup)
            return Is(".css;") ? Block : null;
        var isInLiteral = Markup.Server.Strings.Concat(Markup.Server.Comments.Select(comment => comment.Span))
            .Any(span => span.Start < start && start < span.End);
        if (isInLiteral)
            return null;
        if (Is(".cs;") || IsServerCode(start))
            return Is(".cs;") ? Line : Markup.IsRazor ? Razor : null;
        if (RegionAt(start) is not { } region)
            return StartsMarkup(first) ? OuterSyntax : null;
        if (region.Kind == ScriptKind.Handler || IsInsideToken(region, start))
            return null;
        return Markup.IsRazor && (rule.Contains('@') || text[first] == '@') ? Razor : Line;
    }

    // Any other line may be the rest of a tag, or text in which a comment would show.
    private bool StartsMarkup(int first) =>
        (isOnPage || Is(".vue;.svelte;")) && first < text.Length && (text[first] == '<' || IsRazorStatement(first));

    private bool IsRazorStatement(int first) =>
        Markup.IsRazor && text[first] == '@' && text.AsSpan(0, first).LastIndexOfAny('<', '>') is var last
        && (last < 0 || text[last] == '>');

    private static CommentSyntax? SyntaxInScript(SyntaxTree tree, int start)
    {
        var token = start == 0 ? null : tree.Tokens.ItemCovering(start - 1);
        if (token is null)
            return tree.Text.StartsWith("#!", StringComparison.Ordinal) && start == 0 ? null : Line;
        if (token.Type != TokenType.JSXText || tree.NodeAt(token.Start)?.Parent is JSXAttribute)
            return null;

        // JSX joins two lines of text with a space, but not across a comment.
        var partsWords = !tree.Text.AsSpan(token.Start..start).IsWhiteSpace()
            && !tree.Text.AsSpan(start..token.End).IsWhiteSpace();
        return partsWords ? null : Jsx;
    }

    /// <summary>A place on the finding's own line: the start of its handler, or before its token.</summary>
    private int? PlaceOnLine(int lineStart, int offset, string rule)
    {
        if (IsScript)
            return ParseScript() is { } tree && MayPrecede(tree, offset) ? offset : null;
        if (!IsMarkup || RegionAt(offset) is not { } region || Escape(rule) != rule || IsServerCode(offset))
            return null;
        if (region.Kind == ScriptKind.Handler && (region.Quote == '\0' || !isOnPage))
            return null;
        if (region.Span.Start >= lineStart)
            return region.Span.Start;
        return IsInsideToken(region, offset) ? null : offset;
    }

    private static bool MayPrecede(SyntaxTree tree, int offset) =>
        tree.Tokens.ItemCovering(offset) is { Type: not TokenType.JSXText } token && token.Start == offset
        && tree.NodeAt(offset)?.GetType().Name.StartsWith("JSX", StringComparison.Ordinal) == false;

    private ScriptRegion? RegionAt(int offset) => Markup.Scripts.Find(region => region.Span.Contains(offset));

    private bool IsInsideToken(ScriptRegion region, int offset)
    {
        var block = ScriptBlock.Parse(Markup, region, config.LanguageOptions.Parser with { Jsx = false });
        return block.Readings.Any(script => script.Tree!.Tokens.CodeAndComments.Exists(token =>
            script.ToFile(token.Start) < offset && offset < script.ToFile(token.End, isEnd: true)));
    }

    /// <summary>Null for syntax that only the config's own parser knows.</summary>
    private SyntaxTree? ParseScript()
    {
        try
        {
            var language = config.LanguageOptions;
            var options = language.Parser with { Jsx = true, TypeScript = Is(".ts;.mts;.cts;.tsx;") };
            return ScriptParser.Parse(document.Path, source, language with { Parser = options });
        }
        catch (SyntaxException)
        {
            return null;
        }
    }

    private sealed record CommentSyntax(string Open, string Close)
    {
        public string Around(string body) => Open + body + Close;
    }
}
