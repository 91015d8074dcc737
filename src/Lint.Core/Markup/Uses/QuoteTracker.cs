namespace Lint.Markup;

/// <summary>
/// Follows the strings and comments of a script that may not parse. Offsets are asked for in rising order.
/// </summary>
internal sealed class QuoteTracker(MarkupDocument document, TextSpan script)
{
    public const char None = '\0';
    public const char Comment = '/';

    private const char BlockComment = '*';

    private int position = script.Start;
    private char state;

    /// <summary>The quote that is open at an offset, <see cref="Comment"/> or <see cref="None"/>.</summary>
    public char At(int offset)
    {
        for (; position < offset; position++)
        {
            var rest = document.Masked(new(position, script.End));
            var (next, length) = (state, rest[0]) switch
            {
                (None, '\'' or '"' or '`') => (rest[0], 1),
                (None, '/') when rest is [_, '/' or '*', ..] => (rest[1], 2),
                (BlockComment, _) => rest is ['*', '/', ..] ? (None, 2) : (state, 1),
                (Comment or '\'' or '"', '\n') => (None, 1),
                (Comment, _) => (state, 1),
                (_, '\\') => (state, 2),
                _ => (rest[0] == state ? None : state, 1),
            };
            state = next;
            position += length - 1;
        }
        return state == BlockComment ? Comment : state;
    }
}
