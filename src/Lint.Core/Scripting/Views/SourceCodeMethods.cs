using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace Lint.Scripting;

/// <summary>The methods of <c>SourceCode</c> that work on the native tree.</summary>
internal static class SourceCodeMethods
{
    private delegate TokenCursor CursorMaker(SyntaxViews views, JsValue[] arguments);

    public static void AddTo(ScriptEngine engine, ObjectInstance prototype)
    {
        AddTokenMethods("getFirstToken", "getFirstTokens", 1, (views, arguments) => Inside(views, arguments, isBackward: false));
        AddTokenMethods("getLastToken", "getLastTokens", 1, (views, arguments) => Inside(views, arguments, isBackward: true));
        AddTokenMethods("getTokenBefore", "getTokensBefore", 1, Before);
        AddTokenMethods("getTokenAfter", "getTokensAfter", 1, After);
        AddTokenMethods("getFirstTokenBetween", "getFirstTokensBetween", 2, (views, arguments) => Between(views, arguments, isBackward: false));
        AddTokenMethods("getLastTokenBetween", "getLastTokensBetween", 2, (views, arguments) => Between(views, arguments, isBackward: true));
        Add("getTokens", (code, arguments) => Padded(code.Views, code.Views.SpanOf(arguments.At(0)), arguments.At(1), arguments.At(2)));
        Add("getTokensBetween", (code, arguments) => Padded(code.Views, Gap(code.Views, arguments), arguments.At(2), arguments.At(2)));
        Add("getCommentsBefore", (code, arguments) => engine.Array(Before(code.Views, arguments).Comments()));
        Add("getCommentsAfter", (code, arguments) => engine.Array(After(code.Views, arguments).Comments()));
        Add("getCommentsInside", (code, arguments) => CommentsInside(code.Views, code.Views.SpanOf(arguments.At(0))));
        Add("commentsExistBetween", (code, arguments) =>
            Gap(code.Views, arguments) is var gap && code.Views.Tree.HasComments(gap.Start, gap.End));
        Add("getTokenByRangeStart", (code, arguments) =>
            TokenStartingAt(code.Views, arguments.At(0).ToInt(), arguments.At(1).At("includeComments").IsTruthy()));
        Add("isSpaceBetween", (code, arguments) => HasSpace(code.Views, arguments, countJsxText: false));
        Add("isSpaceBetweenTokens", (code, arguments) => HasSpace(code.Views, arguments, countJsxText: true));
        Add("getText", (code, arguments) => arguments.At(0).IsTruthy() ? TextOf(code.Views, arguments) : code.Views.Tree.Text);
        Add("getNodeByRangeIndex", (code, arguments) => code.Views.Of(code.Views.Tree.NodeAt(arguments.At(0).ToInt())));
        Add("getLocFromIndex", (code, arguments) => PositionOf(code.Views, arguments.At(0)));
        Add("getIndexFromLoc", (code, arguments) => OffsetOf(code.Views, arguments.At(0)));
        Add("getAncestors", (code, arguments) => engine.Array(ObjectTree.AncestorsOf(Required(engine, arguments)).Reverse()));
        Add("getScope", (code, arguments) => code.ScopeOf(Required(engine, arguments)));
        Add("getInlineConfigNodes", (code, _) =>
            code.Views.Of([.. code.Views.Tree.Comments.Where(comment => SourceCodeView.DirectiveOf(comment) is not null)]));

        void AddTokenMethods(string one, string many, int optionsIndex, CursorMaker cursor)
        {
            Add(one, (code, arguments) => cursor(code.Views, arguments).One(arguments.At(optionsIndex)));
            Add(many, (code, arguments) => engine.Array(cursor(code.Views, arguments).Many(arguments.At(optionsIndex))));
        }

        void Add(string name, Func<SourceCodeView, JsValue[], JsValue> method) =>
            prototype.DefineHidden(name, engine.Method(name, (self, arguments) => method(SourceCodeView.From(engine, self), arguments)));
    }

    private static JsValue Required(ScriptEngine engine, JsValue[] arguments) =>
        arguments.At(0) is ObjectInstance node ? node : throw engine.Error(
            "The method needs a node as its first argument.", type: "TypeError");

    private static TokenCursor Inside(SyntaxViews views, JsValue[] arguments, bool isBackward)
    {
        var span = views.SpanOf(arguments.At(0));
        return new(views, span.Start, span.End, isBackward);
    }

    private static TokenCursor Before(SyntaxViews views, JsValue[] arguments) =>
        new(views, 0, views.SpanOf(arguments.At(0)).Start, isBackward: true);

    private static TokenCursor After(SyntaxViews views, JsValue[] arguments) =>
        new(views, views.SpanOf(arguments.At(0)).End, int.MaxValue, isBackward: false);

    private static TokenCursor Between(SyntaxViews views, JsValue[] arguments, bool isBackward)
    {
        var gap = Gap(views, arguments);
        return new(views, gap.Start, gap.End, isBackward);
    }

    private static TextSpan Gap(SyntaxViews views, JsValue[] arguments) =>
        new(views.SpanOf(arguments.At(0)).End, views.SpanOf(arguments.At(1)).Start);

    /// <summary>Here a number asks for more tokens around the range, where elsewhere it limits their count.</summary>
    private static JsArray Padded(SyntaxViews views, TextSpan span, JsValue before, JsValue after)
    {
        var found = new TokenCursor(views, span.Start, span.End, isBackward: false).Many(before.IsObject() ? before : JsValue.Undefined);
        if (before.IsNumber())
            found.InsertRange(0, new TokenCursor(views, 0, span.Start, isBackward: true).Many(before));
        if (after.IsNumber() && !before.IsObject())
            found.AddRange(new TokenCursor(views, span.End, int.MaxValue, isBackward: false).Many(after));
        return views.Engine.Array(found);
    }

    private static JsArray CommentsInside(SyntaxViews views, TextSpan span)
    {
        var (comments, first) = (views.Tree.Comments, views.Tree.Tokens.CommentIndexAt(span.Start));
        var end = first;
        while (end < comments.Length && comments[end].End <= span.End)
            end++;
        return views.Of(comments[first..end]);
    }

    private static JsValue TokenStartingAt(SyntaxViews views, int offset, bool withComments)
    {
        var index = views.Tree.Tokens.IndexAt(offset);
        var item = views.Tree.Tokens.Raw[index];
        return item.Start == offset && (withComments || !item.IsComment) ? views.TokenAt(index) : JsValue.Null;
    }

    private static bool HasSpace(SyntaxViews views, JsValue[] arguments, bool countJsxText)
    {
        var (one, other) = (views.SpanOf(arguments.At(0)), views.SpanOf(arguments.At(1)));
        var (position, end) = one.End <= other.Start ? (one.End, other.Start) : (other.End, one.Start);
        var tokens = views.Tree.Tokens;
        for (var index = tokens.IndexAt(position); position < end; position = tokens.Raw[index++].End)
        {
            var item = tokens.Raw[index];
            var isSpacedText = countJsxText && item.Type == TokenType.JSXText && tokens[index].Text.Any(char.IsWhiteSpace);
            if (item.Start > position || item.Type == TokenType.Edge || isSpacedText)
                return true;
        }
        return false;
    }

    private static string TextOf(SyntaxViews views, JsValue[] arguments)
    {
        var (span, text) = (views.SpanOf(arguments[0]), views.Tree.Text);
        var start = Math.Clamp(span.Start - arguments.At(1).ToInt(), 0, text.Length);
        return text[start..Math.Clamp(span.End + arguments.At(2).ToInt(), start, text.Length)];
    }

    private static JsObject PositionOf(SyntaxViews views, JsValue offset) => !offset.IsNumber()
        ? throw views.Engine.Error("getLocFromIndex() needs a number.", type: "TypeError")
        : offset.ToInt() is >= 0 and var index && index <= views.Tree.Text.Length
            ? views.Position(index)
            : throw views.Engine.Error(
                $"The index {offset} is outside the text, which has {views.Tree.Text.Length} characters.",
                type: "RangeError");

    private static int OffsetOf(SyntaxViews views, JsValue position)
    {
        if (!position.At("line").IsNumber() || !position.At("column").IsNumber())
            throw views.Engine.Error("getIndexFromLoc() needs an object with a line and a column.", type: "TypeError");
        var (source, line, column) = (views.Tree.Source, position.At("line").ToInt(), position.At("column").ToInt());
        int Limit() => line == source.LineCount ? source.Text.Length + 1 : source.LineStart(line + 1);
        var hasLine = line >= 1 && line <= source.LineCount;
        return hasLine && column >= 0 && source.LineStart(line) + column < Limit()
            ? source.LineStart(line) + column
            : throw views.Engine.Error($"Line {line}, column {column} is outside the text.", type: "RangeError");
    }
}
