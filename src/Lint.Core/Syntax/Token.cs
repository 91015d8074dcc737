namespace Lint.Syntax;

/// <summary>The names are ESTree's, apart from <see cref="Edge"/>.</summary>
internal enum TokenType : byte
{
    Edge,
    Boolean,
    Identifier,
    JSXIdentifier,
    JSXText,
    Keyword,
    Null,
    Numeric,
    PrivateIdentifier,
    Punctuator,
    RegularExpression,
    String,
    Template,

    /// <summary>A token from another parser whose type we do not know.</summary>
    Foreign,
    Line,
    Block,
    Shebang,
}

/// <summary>A token as the parser stores it. Most never need to become a <see cref="Token"/>.</summary>
internal record struct RawToken(int Start, int End, TokenType Type)
{
    public readonly bool IsComment => Type >= TokenType.Line;
}

/// <summary>A token or a comment, or an edge of the file.</summary>
internal sealed class Token(TokenType type, int index) : SyntaxElement
{
    public TokenType Type => type;

    /// <summary>The place in <see cref="SyntaxTree.Tokens"/>.</summary>
    public int Index => index;

    public bool Exists => type != TokenType.Edge;

    public bool IsComment => type >= TokenType.Line;

    /// <summary>
    /// ESTree's <c>value</c>: a comment without its delimiters, a private name without <c>#</c>, or else the text.
    /// </summary>
    public string Value
    {
        get => field ??= type switch
        {
            TokenType.Block => Tree.Text[(Start + 2)..(End - 2)],
            TokenType.Line =>
                Chars[(Chars[0] == '<' ? "<!--".Length : Chars[0] == '-' ? "-->".Length : 2)..].ToString(),
            TokenType.Shebang => Tree.Text[(Start + 2)..End],
            TokenType.PrivateIdentifier => Tree.Text[(Start + 1)..End],
            _ => Text,
        };
        set;
    }

    protected override int FirstItemIndex => index;

    protected override int NextItemIndex => index + 1;

    /// <summary>Whether this is the given punctuator or word.</summary>
    public bool Is(string text) => End - Start == text.Length && type != TokenType.JSXText && Chars.SequenceEqual(text);

    public override string ToString() => Text;
}
