using System.Globalization;
using System.Net;
using System.Text;

namespace Lint.Markup;

/// <summary>A part of a script that differs from its file: server code, or a character reference where <see cref="Server"/> is null.</summary>
internal sealed record Splice(TextSpan InScript, TextSpan InFile, ServerSpan? Server)
{
    public bool IsValue => Server?.Kind == ServerKind.Value;
}

/// <summary>
/// One reading of a script in markup, as the browser might get it. A name stands for each value from the server.
/// </summary>
internal sealed class EmbeddedScript
{
    /// <summary>Being an identifier, it also reads well inside a string, a comment or a regular expression.</summary>
    public const string Placeholder = "__server";

    private readonly MarkupDocument document;

    /// <param name="document">The file.</param>
    /// <param name="region">The script.</param>
    /// <param name="options">For the parser.</param>
    /// <param name="spans">What the browser does not get as it is written, in source order.</param>
    /// <param name="standIns">The text for those of them where the usual one will not do.</param>
    public EmbeddedScript(
        MarkupDocument document, ScriptRegion region, ParserOptions options,
        IReadOnlyList<ServerSpan> spans, IReadOnlyDictionary<ServerSpan, string> standIns)
    {
        (this.document, Region) = (document, region);
        Source = new SourceText(Build(spans, standIns));
        try
        {
            Tree = Parser.Parse(Source, options);
        }
        catch (SyntaxException e)
        {
            Error = e;
        }
    }

    public ScriptRegion Region { get; }

    public SourceText Source { get; }

    /// <summary>In source order.</summary>
    public List<Splice> Splices { get; } = [];

    /// <summary>Null if it does not parse.</summary>
    public SyntaxTree? Tree { get; }

    public SyntaxException? Error { get; }

    /// <summary>The branches that the server does not take in this reading, in the file's offsets.</summary>
    public IReadOnlyList<TextSpan> Omitted { get; init; } = [];

    /// <summary>The server chooses or repeats parts of it.</summary>
    public bool HasControlFlow => Splices.Exists(splice => splice.Server?.Kind == ServerKind.Code);

    /// <summary>Where an offset is in the file. Next to server code that left no text, a start goes after it and an end before it.</summary>
    public int ToFile(int offset, bool isEnd = false)
    {
        var next = Splices
            .FirstIndex(splice => isEnd ? splice.InScript.Start >= offset : splice.InScript.Start > offset);
        if (Splices.ElementAtOrDefault(next - 1) is not { } splice)
            return Region.Span.Start + offset;
        return offset >= splice.InScript.End ? splice.InFile.End + offset - splice.InScript.End : isEnd ? splice.InFile.End : splice.InFile.Start;
    }

    /// <summary>The splices in a span or touching it, and the one before them.</summary>
    public IEnumerable<Splice> SplicesAround(TextSpan span) => Splices
        .Skip(Splices.FirstIndex(splice => splice.InScript.End >= span.Start) - 1)
        .TakeWhile(splice => splice.InScript.Start <= span.End);

    /// <summary>Whether an offset is in a splice, or only blanks lie between them.</summary>
    public bool IsAtOrJustAfter(Splice splice, int offset)
    {
        offset = Math.Min(offset, Source.Text.Length);
        return splice.InScript.Start <= offset
            && (offset <= splice.InScript.End || Source.Text.AsSpan(splice.InScript.End..offset).IsWhiteSpace());
    }

    private string Build(IReadOnlyList<ServerSpan> spans, IReadOnlyDictionary<ServerSpan, string> standIns)
    {
        var (text, end) = (document.Text, Region.Span.End);
        var script = new StringBuilder(Region.Span.Length);
        var next = 0;
        for (var offset = Region.Span.Start; offset < end;)
        {
            if (next < spans.Count && spans[next].Start <= offset)
            {
                var span = spans[next++];
                var standIn = standIns.GetValueOrDefault(span) ?? StandIn(span);
                offset = Splice(offset, Math.Clamp(span.End, offset, end), standIn, span);
            }
            else if (text[offset] == '\uFEFF' && script.Length == 0)
            {
                offset = Splice(offset, offset + 1, " ", null);
            }
            else if (Region.HasReferences && ReadInAttribute(offset) is var (length, meaning))
            {
                offset = Splice(offset, offset + length, meaning, null);
            }
            else
            {
                script.Append(text[offset++]);
            }
        }
        return script.ToString();

        int Splice(int from, int to, string replacement, ServerSpan? server)
        {
            Splices.Add(new(new(script.Length, script.Length + replacement.Length), new(from, to), server));
            script.Append(replacement);
            return to;
        }
    }

    private string StandIn(ServerSpan span) => span.Kind switch
    {
        ServerKind.Value => Placeholder + Splices.Count.ToString(CultureInfo.InvariantCulture),
        ServerKind.Escape => "",
        ServerKind.Code when document.Text.AsSpan(span.Start..span.End).Contains('\n') => "\n",
        _ => " ",
    };

    /// <summary>A character reference, or the <c>javascript:</c> that people put before a handler out of habit.</summary>
    private (int Length, string Meaning)? ReadInAttribute(int offset)
    {
        const string Scheme = "javascript:";
        var rest = document.Masked(Region.Span with { Start = offset });
        if (offset == Region.Span.Start && rest.TrimStart().StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
            return (rest.IndexOf(':') + 1, " ");
        if (rest[0] != '&' || rest[..Math.Min(rest.Length, 12)].IndexOf(';') is not (> 1 and var semicolon) || rest[1..semicolon].Contains('&'))
            return null;
        var written = rest[..(semicolon + 1)].ToString();
        return WebUtility.HtmlDecode(written) is var meaning && meaning != written ? (written.Length, meaning) : null;
    }
}
