using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>An <c>if</c> with its <c>else</c> parts, or a <c>switch</c>. The server takes one arm at most.</summary>
internal sealed class Choice(int start)
{
    public const int NoArm = -1;

    public int Start => start;

    public int ArmCount { get; set; }

    public bool MayTakeNone { get; set; } = true;

    public IEnumerable<int> Outcomes => Enumerable.Range(0, ArmCount).Concat(MayTakeNone ? [NoArm] : []);
}

internal readonly record struct Arm(Choice Choice, int Index);

/// <summary>Script that is written only if the server takes each of some arms, the outermost first.</summary>
internal sealed record Branch(TextSpan Span, Arm[] Path);

/// <summary>Finds which parts of a script exclude each other, from the C# or Visual Basic between them.</summary>
internal sealed partial class ServerBranches
{
    private readonly string text;

    // The open blocks. One without a choice, such as a loop's, is always written.
    private readonly List<(Choice? Choice, bool IsSwitch)> open = [];
    private Choice? lastClosed;
    private Head head;
    private int parentheses;

    public ServerBranches(MarkupDocument document, ScriptRegion region)
    {
        text = document.Text;
        var code = document.SpansIn(region).Where(span => span.Kind == ServerKind.Code).ToList();
        var isVisualBasic = !document.IsRazor && code.Exists(span => VisualBasic().IsMatch(TextOf(span)));
        for (var i = 0; i < code.Count; i++)
        {
            if (isVisualBasic)
                ReadVisualBasic(code[i]);
            else
                ReadCSharp(code[i]);
            AddBranch(new(code[i].End, i + 1 < code.Count ? code[i + 1].Start : region.Span.End));
        }
        IsIrregular |= open.Count > 0;
    }

    private enum Head { None, If, Else, ElseIf, Switch }

    /// <summary>In source order.</summary>
    public List<Branch> Branches { get; } = [];

    /// <summary>A block of the server's begins or ends outside the script.</summary>
    public bool IsIrregular { get; private set; }

    private string TextOf(ServerSpan span) => text[span.Start..span.End];

    private void AddBranch(TextSpan span)
    {
        Arm[] path = [.. open.Select(block => block.Choice).OfType<Choice>()
            .Select(choice => new Arm(choice, choice.ArmCount - 1))];
        if (span.Length > 0 && path.Length > 0)
            Branches.Add(new(span, path));
    }

    private void ReadCSharp(ServerSpan span)
    {
        var literals = new ServerCode();
        for (var offset = span.Start; offset < span.End;)
        {
            var next = text.AsSpan(offset).StartsWith("@*") ? EndOfComment(offset) : literals.Skip(text, offset);
            if (next == offset && Words.IsNameChar(text[offset]))
            {
                while (next < span.End && Words.IsNameChar(text[next]))
                    next++;
                ReadWord(text[offset..next]);
            }
            else if (next == offset)
            {
                ReadMark(next++);
            }
            offset = next;
        }
    }

    private int EndOfComment(int start) =>
        text.IndexOf("*@", start + 2, StringComparison.Ordinal) is >= 0 and var close ? close + 2 : text.Length;

    private void ReadWord(string word)
    {
        if (parentheses > 0)
            return;
        if (word is "case" or "default")
            BeginCase(isDefault: word == "default");
        head = word switch
        {
            "if" => head == Head.Else ? Head.ElseIf : Head.If,
            "else" => Head.Else,
            "switch" => Head.Switch,
            _ => head,
        };
    }

    private void ReadMark(int offset)
    {
        var mark = text[offset];
        if (mark is '(' or ')')
            parentheses = Math.Max(0, parentheses + (mark == '(' ? 1 : -1));
        if (parentheses > 0 || mark is not ('{' or '}' or ';'))
            return;
        if (mark == '{')
            Open(head, offset);
        else if (mark == '}')
            Close();
        head = Head.None;
    }

    private void ReadVisualBasic(ServerSpan span)
    {
        foreach (Match match in VisualBasic().Matches(TextOf(span)))
        {
            var words = string.Concat(match.Value.Where(char.IsLetter)).ToLowerInvariant();
            if (words is "endif" or "endselect" or "else" || words.StartsWith("elseif", StringComparison.Ordinal))
                Close();
            if (words.StartsWith("case", StringComparison.Ordinal))
                BeginCase(isDefault: words == "caseelse");
            else if (words is not ("endif" or "endselect"))
                Open(HeadOf(words), span.Start);
        }

        static Head HeadOf(string words) => words switch
        {
            "else" => Head.Else,
            ['e', ..] => Head.ElseIf,
            ['i', ..] => Head.If,
            _ => Head.Switch,
        };
    }

    private void Open(Head kind, int offset)
    {
        var continues = kind is Head.Else or Head.ElseIf;
        var choice = kind == Head.None ? null : (continues ? lastClosed : null) ?? new Choice(offset);
        if (choice is not null && kind != Head.Switch)
        {
            choice.MayTakeNone = kind != Head.Else || choice.ArmCount == 0;
            choice.ArmCount++;
        }
        open.Add((choice, kind == Head.Switch));
    }

    private void BeginCase(bool isDefault)
    {
        if (open is not [.., ({ } choice, true)])
            return;
        choice.ArmCount++;
        choice.MayTakeNone &= !isDefault;
    }

    private void Close()
    {
        IsIrregular |= open.Count == 0;
        lastClosed = open.Count == 0 ? null : open[^1].Choice;
        if (open.Count > 0)
            open.RemoveAt(open.Count - 1);
    }

    // An If with a statement after its Then has no block.
    [GeneratedRegex(@"\bEnd\s+(If|Select)\b|\b(Else ?)?If\b.*?\bThen(?=[ \t]*(%>|\r|\n))|\bSelect\s+Case\b"
        + @"|(?<=(<%|\n)\s*)(Case\b(\s+Else\b)?(?![^%\n]*:)|Else(?=[ \t]*%>))", RegexOptions.IgnoreCase)]
    private static partial Regex VisualBasic();
}
