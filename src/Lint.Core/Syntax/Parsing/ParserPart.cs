using System.Runtime.CompilerServices;

namespace Lint.Syntax.Parsing;

/// <summary>What each part of the parser needs to read tokens and build nodes.</summary>
internal abstract class ParserPart(Grammar grammar)
{
    protected Grammar Grammar { get; } = grammar;

    protected Scanner Scanner { get; } = grammar.Scanner;

    protected bool TypeScript { get; } = grammar.Options.TypeScript;

    protected Tok Kind => Scanner.State.Kind;

    protected int Start => Scanner.State.Start;

    protected bool NewlineBefore => Scanner.State.NewlineBefore;

    protected bool Failed => Scanner.State.Error is not null;

    protected bool CanEndStatement => Kind is Tok.Semicolon or Tok.CloseBrace or Tok.End || NewlineBefore;

    protected void Next() => Scanner.Next();

    protected bool Eat(Tok kind)
    {
        if (Kind != kind)
            return false;
        Next();
        return true;
    }

    /// <summary>Moves past an operator or a known word, and gives its text.</summary>
    protected string TakeSpelling()
    {
        var kind = Kind;
        Next();
        return kind == Tok.End ? "" : kind.Spelling();
    }

    protected void Expect(Tok kind)
    {
        if (!Eat(kind))
            Unexpected($"'{kind.Spelling()}'");
    }

    protected void EndStatement()
    {
        if (!Eat(Tok.Semicolon) && !CanEndStatement)
            Unexpected("the end of the statement");
    }

    /// <summary>
    /// The condition of a loop over items: moves past the closing token if it is next, and stops after an error.
    /// </summary>
    protected bool Until(Tok close)
    {
        if (Kind != close && Kind != Tok.End)
            return true;
        Expect(close);
        return false;
    }

    /// <summary>Moves past the comma after an item, unless the list closes here.</summary>
    protected void Separator(Tok close)
    {
        if (Kind != close && !Eat(Tok.Comma))
            Unexpected($"',' or '{close.Spelling()}'");
    }

    protected ScanState Peek(int distance = 1)
    {
        var saved = Scanner.State;
        for (var i = 0; i < distance; i++)
            Next();
        var found = Scanner.State;
        Scanner.State = saved;
        return found;
    }

    /// <summary>The kind of the next token if it is on this line.</summary>
    protected Tok PeekOnLine() => Peek() is { NewlineBefore: false } next ? next.Kind : Tok.End;

    /// <summary>Notes an error, and gives a node to go on with.</summary>
    protected Identifier Fail(string message, int offset)
    {
        Scanner.Fail(message, offset);
        return new();
    }

    protected Identifier Unexpected(string expected)
    {
        if (Failed)
            return Fail("", 0);
        var text = Scanner.Current;
        var shown =
            Math.Min(30, text.IndexOfAny(SourceText.LineBreaks) is >= 0 and var lineEnd ? lineEnd : text.Length);
        var found = Kind == Tok.End ? "The file ends" : $"Found '{text[..shown]}'";
        return Fail($"{found} where {expected} should be.", Start);
    }

    protected bool Has(int ecmaVersion) => Grammar.EcmaVersion >= ecmaVersion;

    protected void Require(int ecmaVersion, string feature)
    {
        if (!Has(ecmaVersion))
            Fail($"{feature} needs ecmaVersion {ecmaVersion}, and the config sets {Grammar.EcmaVersion}.", Start);
    }

    protected T Finish<T>(int start, T node) where T : Node
    {
        (node.Start, node.End) = (start, Scanner.State.PreviousEnd);
        return node;
    }

    /// <summary>Makes a node of the current token alone.</summary>
    protected T Take<T>(T node) where T : Node
    {
        (node.Start, node.End) = (Start, Scanner.State.End);
        Next();
        return node;
    }

    protected int BeginList() => Grammar.Pending.Count;

    protected void Add(Node? item) => Grammar.Pending.Add(item);

    protected Node[] EndList(int mark) => EndList<Node>(mark);

    protected T[] EndList<T>(int mark) where T : Node?
    {
        var pending = Grammar.Pending;
        if (pending.Count == mark)
            return [];
        var items = new T[pending.Count - mark];
        for (var i = 0; i < items.Length; i++)
            items[i] = (T)pending[mark + i]!;
        pending.RemoveRange(mark, items.Length);
        return items;
    }

    /// <summary>Goes before each step that can recurse, and <see cref="Leave"/> after it.</summary>
    protected void Enter()
    {
        if (++Grammar.Depth > Parser.MaxNesting || (Grammar.Depth % 16 == 0 && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            throw SyntaxException.TooDeep(Start);
    }

    protected T Leave<T>(T result)
    {
        Grammar.Depth--;
        return result;
    }

    /// <summary>A variable's name.</summary>
    protected Identifier ParseIdentifier() =>
        Kind.IsIdentifier() && !Scanner.State.EscapedReserved ? ParseName() : Unexpected("a name");

    /// <summary>A name that may be a reserved word, such as a property's.</summary>
    protected Identifier ParseName()
    {
        if (!Kind.IsWord())
            return Unexpected("a name");
        var name = new Identifier { Name = Scanner.State.Name, Start = Start, End = Scanner.State.End };
        Scanner.NextAsName();
        return name;
    }

    protected TSTypeAnnotation? ParseAnnotation() =>
        TypeScript && Kind == Tok.Colon ? Grammar.Types.ParseAnnotated() : null;

    protected TSTypeParameterDeclaration? ParseTypeParameters() =>
        TypeScript && Kind == Tok.Less ? Grammar.Types.ParseParameters() : null;

    protected TSTypeParameterInstantiation? ParseTypeArguments() =>
        TypeScript && Kind is Tok.Less or Tok.ShiftLeft ? Grammar.Types.ParseArguments() : null;
}
