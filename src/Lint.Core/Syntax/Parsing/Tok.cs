namespace Lint.Syntax.Parsing;

/// <summary>
/// The scanner's kinds of token. The order matters: ranges of it are tested, and a word's name in lower case is its
/// text.
/// </summary>
internal enum Tok : byte
{
    End,
    Number, BigInt, String, RegExp, TemplateTail, TemplateHead, PrivateName, JsxName, JsxText,

    OpenBrace, CloseBrace, OpenParen, CloseParen, OpenBracket, CloseBracket, Dot, Ellipsis, Semicolon, Comma, Colon, Question, QuestionDot,
    Arrow, At, Bang, Tilde, PlusPlus, MinusMinus,

    QuestionQuestion, PipePipe, AmpAmp, Pipe, Caret, Amp, EqEq, BangEq, EqEqEq, BangEqEq, Less, Greater, LessEq, GreaterEq,
    ShiftLeft, ShiftRight, ShiftRightUnsigned, Plus, Minus, Star, Slash, Percent, StarStar,

    Eq, PlusEq, MinusEq, StarEq, SlashEq, PercentEq, ShiftLeftEq, ShiftRightEq, ShiftRightUnsignedEq, AmpEq, PipeEq, CaretEq,
    StarStarEq, AmpAmpEq, PipePipeEq, QuestionQuestionEq,

    // Reserved everywhere.
    Break, Case, Catch, Class, Const, Continue, Debugger, Default, Delete, Do, Else, Enum, Export, Extends, False, Finally, For, Function,
    If, Import, In, Instanceof, New, Null, Return, Super, Switch, This, Throw, True, Try, Typeof, Var, Void, While, With,

    // Reserved in strict code.
    Implements, Interface, Package, Private, Protected, Public, Let, Static, Yield,

    // Special in some places.
    Abstract, Accessor, As, Assert, Asserts, Async, Await, Declare, Defer, From, Get, Global, Infer, Is, Keyof, Module, Namespace, Of, Out,
    Override, Readonly, Require, Satisfies, Set, Type, Unique, Using,

    Name,
}

internal static class Toks
{
    private static readonly string[] Texts = (
        "{ } ( ) [ ] . ... ; , : ? ?. => @ ! ~ ++ -- ?? || && | ^ & == != === !== < > <= >= << >> >>> + - * / % ** "
        + "= += -= *= /= %= <<= >>= >>>= &= |= ^= **= &&= ||= ??= "
        + "break case catch class const continue debugger default delete do else enum export extends false finally for function "
        + "if import in instanceof new null return super switch this throw true try typeof var void while with "
        + "implements interface package private protected public let static yield "
        + "abstract accessor as assert asserts async await declare defer from get global infer is keyof module namespace of out "
        + "override readonly require satisfies set type unique using").Split(' ');

    /// <summary>The text of a punctuator or a known word.</summary>
    public static string Spelling(this Tok kind) => Texts[kind - Tok.OpenBrace];

    public static bool IsWord(this Tok kind) => kind >= Tok.Break;

    /// <summary>A word that can name a variable, at least outside strict code.</summary>
    public static bool IsIdentifier(this Tok kind) => kind >= Tok.Implements;

    public static bool IsAssignment(this Tok kind) => kind is >= Tok.Eq and <= Tok.QuestionQuestionEq;

    public static bool IsTemplate(this Tok kind) => kind is Tok.TemplateHead or Tok.TemplateTail;

    public static bool StartsKey(this Tok kind) =>
        kind.IsWord() || kind is Tok.String or Tok.Number or Tok.BigInt or Tok.OpenBracket or Tok.PrivateName;

    public static bool StartsExpression(this Tok kind) => kind.IsIdentifier()
        || kind is (>= Tok.Number and <= Tok.PrivateName) or (>= Tok.At and <= Tok.MinusMinus)
        || kind is Tok.OpenBrace or Tok.OpenParen or Tok.OpenBracket
        || kind is Tok.Plus or Tok.Minus or Tok.Less or Tok.Slash or Tok.SlashEq
        || kind is Tok.Class or Tok.Function or Tok.Import or Tok.New or Tok.Delete or Tok.Typeof or Tok.Void
        || kind is Tok.False or Tok.True or Tok.Null or Tok.Super or Tok.This;

    /// <summary>How tightly a binary operator binds, or 0 for any other token.</summary>
    public static int BinaryPrecedence(this Tok kind) => kind switch
    {
        Tok.QuestionQuestion or Tok.PipePipe => 1,
        Tok.AmpAmp => 2,
        Tok.Pipe => 3,
        Tok.Caret => 4,
        Tok.Amp => 5,
        Tok.EqEq or Tok.BangEq or Tok.EqEqEq or Tok.BangEqEq => 6,
        Tok.Less or Tok.Greater or Tok.LessEq or Tok.GreaterEq or Tok.In or Tok.Instanceof or Tok.As or Tok.Satisfies =>
            7,
        Tok.ShiftLeft or Tok.ShiftRight or Tok.ShiftRightUnsigned => 8,
        Tok.Plus or Tok.Minus => 9,
        Tok.Star or Tok.Slash or Tok.Percent => 10,
        Tok.StarStar => 11,
        _ => 0,
    };
}
