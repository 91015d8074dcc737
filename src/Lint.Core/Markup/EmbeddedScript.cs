using System.Globalization;
using System.Net;
using System.Text;

namespace Lint.Markup;

/// <summary>A part of a script that differs from its file: server code, or a character reference where <see cref="Server"/> is null.</summary>
internal sealed record Splice(TextSpan InScript, TextSpan InFile, ServerSpan? Server)
{
    public bool IsValue => Server?.Kind == ServerKind.Value;
}

/// <summary>A script in markup as the browser would get it, with a name of its own standing for each value from the server.</summary>
internal sealed class EmbeddedScript
{
    /// <summary>Being an identifier, it also reads well inside a string, a comment or a regular expression.</summary>
    public const string Placeholder = "__server";

    private const int MaxDroppedValues = 4;

    private static readonly string[] TemplateMarks = ["{{", "{%", "<?", "#{", "<#"];

    private readonly MarkupDocument document;
    private readonly List<ServerSpan> dropped;

    private EmbeddedScript(MarkupDocument document, ScriptRegion region, List<ServerSpan> dropped)
    {
        (this.document, Region, this.dropped) = (document, region, dropped);
        Source = new SourceText(Build());
    }

    public ScriptRegion Region { get; }

    public SourceText Source { get; }

    /// <summary>In source order.</summary>
    public List<Splice> Splices { get; } = [];

    /// <summary>Null if the script does not parse.</summary>
    public SyntaxTree? Tree { get; private set; }

    /// <summary>Why it does not parse, unless server code or a template language may be the cause.</summary>
    public SyntaxException? Error { get; private set; }

    /// <summary>The server chooses or repeats parts of it, and all the parts are here in a row.</summary>
    public bool HasControlFlow => Splices.Exists(splice => splice.Server?.Kind == ServerKind.Code);

    public static EmbeddedScript Parse(MarkupDocument document, ScriptRegion region, ParserOptions options)
    {
        options = options with
        {
            SourceType = region.Kind == ScriptKind.Module ? SourceType.Module : SourceType.Script,
            GlobalReturn = region.Kind == ScriptKind.Handler,
            EcmaVersion = region.Kind == ScriptKind.Module ? Math.Max(options.EcmaVersion, 2015) : options.EcmaVersion,
        };
        var first = new EmbeddedScript(document, region, []);
        for (var script = first; ;)
        {
            try
            {
                script.Tree = Parser.Parse(script.Source, options);
                return script;
            }
            catch (SyntaxException e)
            {
                // A value may stand for something that is no expression, such as a list of properties.
                var suspect = script.ValueNear(e.Offset);
                if (script == first && (e.IsLimit || suspect is null && !script.MayBeTemplate()))
                    first.Error = e;
                if (suspect is null || script.dropped.Count == MaxDroppedValues)
                    return first;
                script = new EmbeddedScript(document, region, [.. script.dropped, suspect]);
            }
        }
    }

    /// <summary>Where an offset is in the file. Next to server code that left no text, a start goes after it and an end before it.</summary>
    public int ToFile(int offset, bool isEnd = false)
    {
        if (Splices.ElementAtOrDefault(FirstIndex(Splices, splice => isEnd ? splice.InScript.Start >= offset : splice.InScript.Start > offset) - 1) is not { } splice)
            return Region.Span.Start + offset;
        return offset >= splice.InScript.End ? splice.InFile.End + offset - splice.InScript.End : isEnd ? splice.InFile.End : splice.InFile.Start;
    }

    /// <summary>The splices in a span or touching it, and the one before them.</summary>
    public IEnumerable<Splice> SplicesAround(TextSpan span) =>
        Splices.Skip(FirstIndex(Splices, splice => splice.InScript.End >= span.Start) - 1).TakeWhile(splice => splice.InScript.Start <= span.End);

    private string Build()
    {
        var (text, end) = (document.Text, Region.Span.End);
        var script = new StringBuilder(Region.Span.Length);
        var spans = document.Server.Spans;
        var next = FirstIndex(spans, span => span.End > Region.Span.Start);
        for (var offset = Region.Span.Start; offset < end;)
        {
            if (next < spans.Count && spans[next].Start <= offset)
            {
                offset = Splice(offset, Math.Min(spans[next].End, end), StandIn(spans[next]), spans[next++]);
            }
            else if (text[offset] == '\uFEFF' && script.Length == 0)
            {
                offset = Splice(offset, offset + 1, " ", null);
            }
            else if (Region.Kind == ScriptKind.Handler && ReadInHandler(offset) is var (length, meaning))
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

    /// <summary>A binary search, for a test that holds from some item on.</summary>
    private static int FirstIndex<T>(List<T> items, Func<T, bool> test)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = test(items[middle]) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }

    private string StandIn(ServerSpan span) => span.Kind switch
    {
        ServerKind.Value when !dropped.Contains(span) => Placeholder + Splices.Count.ToString(CultureInfo.InvariantCulture),
        ServerKind.Escape => "",
        ServerKind.Code when document.Text.AsSpan(span.Start..span.End).Contains('\n') => "\n",
        _ => " ",
    };

    /// <summary>A character reference, or the <c>javascript:</c> that people put before a handler out of habit.</summary>
    private (int Length, string Meaning)? ReadInHandler(int offset)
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

    /// <summary>The value from the server that is at an error, or just before it.</summary>
    private ServerSpan? ValueNear(int offset) => Splices.FindLast(splice => splice.IsValue && !dropped.Contains(splice.Server!) && splice.InScript.Start <= offset
        && (offset <= splice.InScript.End || Source.Text.AsSpan(splice.InScript.End..Math.Min(offset, Source.Text.Length)).IsWhiteSpace()))?.Server;

    /// <summary>Whether something other than the browser has a say in the script's structure.</summary>
    private bool MayBeTemplate() => HasControlFlow
        || Splices.Exists(splice => splice.IsValue && MayWriteCode(splice))
        || Array.Exists(TemplateMarks, mark => Source.Text.Contains(mark, StringComparison.Ordinal))
        || Region.Kind == ScriptKind.Handler && Source.Text.AsSpan().ContainsAny('{', '#', '[');

    // A value inside a string, or after an operator, is plainly just a value.
    private bool MayWriteCode(Splice value)
    {
        var before = Source.Text.AsSpan(0, value.InScript.Start);
        var line = before[(before.LastIndexOf('\n') + 1)..];
        var isInString = line.Count('"') % 2 == 1 || line.Count('\'') % 2 == 1 || line.Count('`') % 2 == 1;
        return !isInString && (before.TrimEnd() is not [.., '=' or '(' or '[' or ':' or ',' or '+'] || Source.Text.AsSpan(value.InScript.End).TrimStart(" \t") is [not (';' or ')' or ']' or ',' or '}' or '.' or '\r' or '\n'), ..]);
    }
}
