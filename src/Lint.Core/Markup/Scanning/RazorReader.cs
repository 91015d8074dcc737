using System.Runtime.CompilerServices;

namespace Lint.Markup;

/// <summary>
/// Tells Razor's C# from its markup. Razor's own parser keeps its syntax tree internal, and its package stops at the
/// syntax of .NET 6. This one never rejects a view: the compiler does that.
/// </summary>
internal sealed class RazorReader
{
    private readonly string text;
    private readonly ServerCode code = new();
    private int position;

    // The server span that is being read.
    private int spanStart;
    private ServerKind spanKind;

    private RazorReader(string text) => this.text = text;

    private char Current => At(position);

    public static ServerCode Read(string text)
    {
        var reader = new RazorReader(text);
        while (reader.position < text.Length)
            reader.StepInMarkup();
        return reader.code;
    }

    private char At(int offset) => offset >= 0 && offset < text.Length ? text[offset] : '\0';

    private static bool IsWordChar(char c) => char.IsLetterOrDigit(c) || c == '_';

    private ReadOnlySpan<char> WordAt(int offset)
    {
        var end = offset;
        while (IsWordChar(At(end)))
            end++;
        return text.AsSpan(offset..end);
    }

    private int AfterSpace(int offset)
    {
        while (char.IsWhiteSpace(At(offset)))
            offset++;
        return offset;
    }

    private void Open(ServerKind kind) => (spanStart, spanKind) = (position, kind);

    private void Close()
    {
        position = Math.Min(position, text.Length);
        if (position > spanStart)
            code.Spans.Add(new(spanStart, position, spanKind));
    }

    private void Take(int length, ServerKind kind)
    {
        Open(kind);
        position += length;
        Close();
    }

    private void StepInMarkup()
    {
        if (Current != '@')
        {
            position++;
        }
        else if (At(position + 1) == '@')
        {
            Take(1, ServerKind.Escape);
            position++;
        }
        else if (At(position + 1) == '*')
        {
            Take(NoteComment() - position, ServerKind.Comment);
        }
        else if (char.IsLetterOrDigit(At(position - 1)) && char.IsLetterOrDigit(At(position + 1)) && !(code.Spans is [.., var last] && last.End == position))
        {
            // An e-mail address.
            position++;
        }
        else
        {
            ReadTransition();
        }
    }

    /// <summary>Returns the end of the Razor comment that starts here.</summary>
    private int NoteComment()
    {
        var close = text.IndexOf("*@", position + 2, StringComparison.Ordinal);
        if (close < 0)
            return text.Length;
        code.Comments.Add(new(new(position, close + 2), new(position + 2, close)));
        return close + 2;
    }

    private void ReadTransition()
    {
        var word = WordAt(position + 1);
        var next = At(AfterSpace(position + 1 + word.Length));
        Open(ServerKind.Code);
        position++;
        if (Current is '{' or '(')
        {
            spanKind = Current == '(' ? ServerKind.Value : ServerKind.Code;
            ReadBrackets();
        }
        else if (word.IsEmpty || char.IsDigit(word[0]))
        {
            return;
        }
        else if (word is "if" or "for" or "foreach" or "while" or "switch" or "lock" or "using" && next == '('
            || word is "do" or "try" or "code" or "functions" && next == '{'
            || word is "helper" && char.IsLetter(next) && StartsLine()
            || word is "await" && WordAt(AfterSpace(position + word.Length)) is "foreach" or "using")
        {
            ReadStatement();
        }
        else if (word is "using" or "inject" or "model" or "inherits" or "implements" or "attribute" or "page" or "namespace" or "layout" or "typeparam"
            or "addTagHelper" or "removeTagHelper" or "tagHelperPrefix" && At(position + word.Length) is ' ' or '\t' && StartsLine())
        {
            position = CSharpLiterals.EndOfLine(text, position);
        }
        else
        {
            spanKind = ServerKind.Value;
            ReadImplicitExpression();
        }
        Close();
    }

    private bool StartsLine() => text.AsSpan(0, spanStart).TrimEnd(" \t") is [] or [.., '\r' or '\n'];

    private void ReadImplicitExpression()
    {
        if (WordAt(position) is "await" && At(position + "await".Length) == ' ')
            position = AfterSpace(position + "await".Length);
        position += WordAt(position).Length;
        while (true)
        {
            var access = Current is '?' or '!' ? position + 1 : position;
            if (At(access) == '[' || At(access) == '(' && Current != '?')
            {
                position = access;
                ReadBrackets();
            }
            else if (At(access) == '.' && (char.IsLetter(At(access + 1)) || At(access + 1) == '_'))
            {
                position = access + 1 + WordAt(access + 1).Length;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Reads a statement's head and its block, and then each <c>else</c>, <c>catch</c> or the like that follows.</summary>
    private void ReadStatement()
    {
        var isDo = WordAt(position) is "do";
        while (true)
        {
            while (position < text.Length && Current is not ('{' or ';' or '<' or '@'))
            {
                if (Current == '(')
                    ReadBrackets();
                else
                    position = Math.Max(code.Skip(text, position), position + 1);
            }
            if (Current != '{')
            {
                position += Current == ';' ? 1 : 0;
                return;
            }
            ReadBrackets();
            var next = AfterComments(position);
            if (!(WordAt(next) is "else" or "catch" or "finally" || isDo && WordAt(next) is "while"))
                return;
            position = next;
        }
    }

    private int AfterComments(int offset)
    {
        while (true)
        {
            offset = AfterSpace(offset);
            if (text.AsSpan(offset).StartsWith("//"))
                offset = CSharpLiterals.EndOfLine(text, offset);
            else if (text.AsSpan(offset).StartsWith("@*") && text.IndexOf("*@", offset + 2, StringComparison.Ordinal) is >= 0 and var close)
                offset = close + 2;
            else
                return offset;
        }
    }

    /// <summary>Reads C# from an opening bracket to its partner, with the markup inside it.</summary>
    private void ReadBrackets()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var startsStatement = Current == '{';
        for (position++; position < text.Length && Current is not (')' or ']' or '}');)
        {
            var c = Current;
            var isTrivia = char.IsWhiteSpace(c) || text.AsSpan(position) is ['/', '/' or '*', ..] or ['@', '*', ..];
            var after = code.Skip(text, position);
            if (after > position)
            {
                position = after;
            }
            else if (c == '@' && At(position + 1) == '*')
            {
                position = NoteComment();
            }
            else if (c is '(' or '[' or '{')
            {
                ReadBrackets();
            }
            else if (TryReadMarkup(startsStatement))
            {
                startsStatement = true;
                continue;
            }
            else
            {
                position++;
            }
            startsStatement = isTrivia ? startsStatement : c is ';' or '{' or ':';
        }
        position = Math.Min(position + 1, text.Length);
    }

    private bool TryReadMarkup(bool startsStatement)
    {
        var next = At(position + 1);
        var isLine = Current == '@' && next == ':';
        var isTemplate = Current == '@' && next == '<';
        var isElement = startsStatement && Current == '<' && (char.IsLetter(next) || next is '!' or '/' or '@');
        var isValue = startsStatement && Current == '@' && (IsWordChar(next) || next is '(' or '{');
        if (!isLine && !isTemplate && !isElement && !isValue)
            return false;

        position += isLine ? 2 : isTemplate ? 1 : 0;
        Close();
        if (isLine)
        {
            var start = position;
            while (position < text.Length && Current is not ('\r' or '\n'))
                StepInMarkup();
            position = Math.Min(position + 1, text.Length);
            code.Lines.Add(new(start, position));
        }
        else if (isValue)
        {
            ReadTransition();
        }
        else
        {
            ReadElement();
        }
        Open(ServerKind.Code);
        return true;
    }

    /// <summary>Markup inside code goes on to the end of the element that began it.</summary>
    private void ReadElement()
    {
        if (text.AsSpan(position).StartsWith("<!--"))
        {
            while (position < text.Length && !text.AsSpan(position).StartsWith("-->"))
                StepInMarkup();
            position = Math.Min(position + "-->".Length, text.Length);
            return;
        }

        var start = position;
        var name = HtmlNames.NameAt(text, position + 1);
        var isText = name == "text" && At(position + "<text".Length) == '>';
        if (isText)
            Take("<text>".Length, ServerKind.Code);
        else if (!ReadTag() || name.Length == 0 || name[0] == '!' && !HtmlNames.OptsOut(name)
            || HtmlNames.IsVoid(name.TrimStart('!')))
            return;

        for (var depth = 1; depth > 0 && position < text.Length;)
        {
            if (Current == '<' && At(position + 1) == '/' && HtmlNames.IsNameAt(text, position + 2, name))
            {
                if (--depth == 0 && isText)
                    Take("</text>".Length, ServerKind.Code);
                else
                    ReadTag();
            }
            else if (Current == '<' && HtmlNames.IsNameAt(text, position + 1, name) && !HtmlNames.HoldsRawText(name))
            {
                depth += ReadTag() ? 1 : 0;
            }
            else
            {
                StepInMarkup();
            }
        }
        if (isText)
            code.TextBlocks.Add(new(start, position));
    }

    /// <summary>Returns false for a tag that closes itself.</summary>
    private bool ReadTag()
    {
        var quote = '\0';
        while (position < text.Length && (quote != '\0' || Current != '>'))
        {
            if (Current == quote)
                quote = '\0';
            else if (quote == '\0' && Current is '"' or '\'' && text.AsSpan(0, position).TrimEnd() is [.., '='])
                quote = Current;
            StepInMarkup();
        }
        var isOpen = At(position - 1) != '/';
        position = Math.Min(position + 1, text.Length);
        return isOpen;
    }
}
