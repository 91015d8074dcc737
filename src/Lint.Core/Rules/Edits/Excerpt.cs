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
        var omitted = FarItems(tree, new(before.Start, after.End)).OrderBy(span => span.Start).ToList();
        head = Without(tree.Text, new(0, edited.Start), omitted);
        tail = Without(tree.Text, new(edited.End, tree.Text.Length), omitted);
    }

    /// <summary>With this text in place of the edited range, whether it parses and a statement ends at an offset.</summary>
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

    private static IEnumerable<TextSpan> FarItems(SyntaxTree tree, TextSpan near)
    {
        var inner = tree.NodeAt(near.Start) ?? tree.Root;
        foreach (var node in inner.Ancestors.Prepend(inner))
        {
            if (StatementEnds.ItemsOf(node) is not [var first, ..] items)
                continue;
            if (Array.Find(items, item => item.End > near.Start) is { } firstKept && firstKept.Start <= near.Start)
                yield return new(first.Start, firstKept.Start);
            if (Array.Find(items, item => item.End >= near.End) is { } lastKept)
                yield return new(lastKept.End, items[^1].End);
        }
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
