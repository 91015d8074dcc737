using System.Text;
using Lint.Syntax.Parsing;

namespace Lint.Rules;

/// <summary>
/// A file as an edit leaves it, without the statements and members that are far from the edit, so that it is quick to
/// parse again.
/// </summary>
internal sealed class Excerpt
{
    private readonly ParserOptions options;
    private readonly string head;
    private readonly string tail;

    public Excerpt(SyntaxTree tree, TextSpan edited)
    {
        options = tree.Options;
        var before = tree.Tokens.TokenUpTo(tree.Tokens.IndexAt(edited.Start) - 1);
        var after = tree.Tokens.TokenFrom(tree.Tokens.IndexAt(edited.End));
        var near = new TextSpan(before.Start, after.End);
        var inner = tree.NodeAt(near.Start) ?? tree.Root;
        var path = inner.Ancestors.Prepend(inner).ToList();

        // The body of a function parses the same wherever the function stands.
        var body = path.Find(node => node is BlockStatement { Parent: Function } && node.Span.Contains(near));
        var whole = body?.Span ?? new(0, tree.Text.Length);
        var omitted = path.SelectMany(node => FarItems(node, near)).OrderBy(span => span.Start).ToList();
        head = HeadOf(body?.Parent as Function) + Without(tree.Text, new(whole.Start, edited.Start), omitted);
        tail = Without(tree.Text, new(edited.End, whole.End), omitted);
    }

    /// <summary>
    /// With this text in place of the edited range, whether it parses and a statement ends at an offset.
    /// </summary>
    /// <param name="replacement">The text.</param>
    /// <param name="offset">Counted from the start of the text. White space and comments may stand before it.</param>
    public bool HasEndAt(string replacement, int offset)
    {
        var code = head + replacement + tail;
        var grammar = new Grammar(code, options);
        var root = grammar.Statements.ParseProgram();
        if (grammar.Scanner.State.Error is not null)
            return false;
        var tree = new SyntaxTree(new SourceText(code), options, root, grammar.Scanner.Tokens);
        var last = tree.Tokens.TokenUpTo(tree.Tokens.IndexAt(head.Length + offset) - 1);
        return StatementEnds.Of(tree).EndsAt(last.End);
    }

    private static string HeadOf(Function? function) =>
        function is null ? "" : $"{(function.Async ? "async " : "")}function{(function.Generator ? "*" : "")} f()";

    private static IEnumerable<TextSpan> FarItems(Node parent, TextSpan near)
    {
        if (StatementEnds.ItemsOf(parent) is not [var first, ..] items)
            yield break;
        if (Array.Find(items, item => item.End > near.Start) is { } firstKept && firstKept.Start <= near.Start)
            yield return new(first.Start, firstKept.Start);
        if (Array.Find(items, item => item.End >= near.End) is { } lastKept)
            yield return new(lastKept.End, items[^1].End);
    }

    private static string Without(string text, TextSpan range, List<TextSpan> omitted)
    {
        var kept = new StringBuilder();
        var done = range.Start;
        foreach (var span in omitted.Where(span => span.Start >= range.Start && span.End <= range.End))
        {
            kept.Append(text, done, span.Start - done);
            done = span.End;
        }
        return kept.Append(text, done, range.End - done).ToString();
    }
}
