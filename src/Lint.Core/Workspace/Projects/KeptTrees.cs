using Lint.Analysis;

namespace Lint.Workspace;

/// <summary>
/// Holds the trees that were made for page facts until their files are linted, so that each is parsed once.
/// Thread-safe.
/// </summary>
internal sealed class KeptTrees
{
    /// <summary>
    /// In characters. A tree is some thirty times the size of its text, so files past this are parsed again.
    /// </summary>
    private const int Budget = 4 << 20;

    private readonly Dictionary<string, EarlierParse> parses = [];
    private int length;

    public void Keep(string path, EarlierParse parse)
    {
        lock (parses)
        {
            var fits = !LargeFiles.Includes(parse.Text) && length + parse.Text.Length <= Budget;
            if (fits && parses.TryAdd(path, parse))
                length += parse.Text.Length;
        }
    }

    public EarlierParse? Take(string path)
    {
        lock (parses)
        {
            if (parses.Remove(path, out var parse))
                length -= parse.Text.Length;
            return parse;
        }
    }
}
