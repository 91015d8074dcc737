namespace Lint.Syntax.Parsing;

/// <summary>Functions, arrow functions, methods and their parameters.</summary>
internal sealed class FunctionParser(Grammar grammar) : ParserPart(grammar)
{
    // Without this, parentheses within parentheses would each be tried twice as often as the ones around them.
    private HashSet<int>? notArrows;

    public FunctionLike ParseFunctionDeclaration(int start, bool needsName = true)
    {
        var node = new FunctionDeclaration();
        ParseHead(node, needsName);
        return ParseRest(start, node, TypeScript ? static () => new TSDeclareFunction() : null);
    }

    public FunctionLike ParseFunctionExpression()
    {
        var (start, node) = (Start, new FunctionExpression());
        ParseHead(node, needsName: false);
        return ParseRest(start, node, null);
    }

    /// <summary>
    /// Reads <c>async</c>, <c>*</c>, <c>get</c> or <c>set</c> before a key, unless the word is the key.
    /// </summary>
    public (bool Async, bool Generator, string? Accessor) ParseMethodPrefix()
    {
        if (Kind is Tok.Get or Tok.Set && Peek().Kind.StartsKey())
            return (false, false, TakeSpelling());
        var async = Kind == Tok.Async && Has(2017) && PeekOnLine() is var next && (next.StartsKey() || next == Tok.Star) && Eat(Tok.Async);
        return (async, ParseStar(async), null);
    }

    public FunctionLike ParseMethodValue(bool async, bool generator, bool needsBody)
    {
        var function = new FunctionExpression { Async = async, Generator = generator };
        return ParseRest(Start, function, needsBody ? null : static () => new TSEmptyBodyFunctionExpression());
    }

    /// <summary>Reads type parameters, parameters and the return type after a colon.</summary>
    public void ParseSignature(ISignature signature)
    {
        signature.TypeParameters = ParseTypeParameters();
        signature.Params = ParseParameters();
        if (TypeScript && Kind == Tok.Colon)
            signature.ReturnType = Grammar.Types.ParseReturnType();
    }

    public Node[] ParseParameters()
    {
        var list = BeginList();
        for (Expect(Tok.OpenParen); Until(Tok.CloseParen); ListSeparator())
            Add(ParseParameter());
        return EndList(list);
    }

    /// <summary>The comma after a parameter or an argument.</summary>
    public void ListSeparator()
    {
        if (!Has(2017) && Kind == Tok.Comma && Peek().Kind == Tok.CloseParen)
            Require(2017, "A trailing comma");
        Separator(Tok.CloseParen);
    }

    public Node ParseParameter()
    {
        if (!TypeScript)
        {
            var patterns = Grammar.Patterns;
            return Kind == Tok.Ellipsis ? patterns.ParseRest() : patterns.ParseDefault(Start, patterns.ParseBinding());
        }
        var start = Start;
        var decorators = Grammar.Classes.ParseDecorators();
        var modifiers = Grammar.Classes.ParseModifiers();
        var binding = Kind switch
        {
            Tok.Ellipsis => Grammar.Patterns.ParseRest(),
            Tok.This => ParseName(),
            _ => Grammar.Patterns.ParseBinding(),
        };
        if (binding.Optional = Eat(Tok.Question))
            Finish(binding.Start, binding);
        var parameter = Grammar.Patterns.ParseDefault(binding.Start, Grammar.Patterns.Annotate(binding));
        if (modifiers != default)
        {
            return Finish(start, new TSParameterProperty
            {
                Decorators = decorators,
                Parameter = parameter,
                Accessibility = modifiers.Accessibility,
                Override = modifiers.Override,
                Readonly = modifiers.Readonly,
                Static = modifiers.Static,
            });
        }
        parameter.Decorators = decorators;
        if (parameter is RestElement)
            parameter.Start = start;
        return parameter;
    }

    /// <summary>
    /// Reads an arrow function that starts with <c>(</c>, <c>&lt;</c> or <c>async</c>, or else reads nothing.
    /// </summary>
    public Node? TryParseArrow(Place place)
    {
        if ((Kind == Tok.Less && !TypeScript) || notArrows?.Contains(Start) == true)
            return null;
        var (saved, start) = (Scanner.State, Start);
        var node = new ArrowFunctionExpression { Async = Has(2017) && Eat(Tok.Async) };
        if (node.Async && !NewlineBefore && Kind.IsIdentifier() && Peek().Kind == Tok.Arrow)
        {
            node.Params = [ParseIdentifier()];
            return ParseArrowBody(start, node, place);
        }
        if (!(node.Async && NewlineBefore) && MayStartParameters())
        {
            var outer = Grammar.Allowed;
            Grammar.Allowed = (outer.Await || node.Async, outer.Yield);
            ParseSignature(node);
            Grammar.Allowed = outer;
            if (Kind == Tok.Arrow)
            {
                ParseArrowBody(start, node, place);
                // In "a ? (b) : c => d" the colon is the conditional's, unless another follows.
                if (node.ReturnType is null || (place & Place.Consequent) == 0 || Kind == Tok.Colon)
                    return node;
            }
            (notArrows ??= []).Add(start);
        }
        Scanner.State = saved;
        return null;
    }

    public ArrowFunctionExpression ParseArrowBody(int start, ArrowFunctionExpression node, Place place)
    {
        Require(2015, "An arrow function");
        if (NewlineBefore && !TypeScript)
            Fail("'=>' must be on the same line as the parameters.", Start);
        Next();
        var outer = Grammar.Allowed;
        Grammar.Allowed = (node.Async, false);
        node.Expression = Kind != Tok.OpenBrace;
        node.Body = node.Expression ? Grammar.Expressions.ParseAssignment(place) : Grammar.Statements.ParseBlock(directives: true);
        Grammar.Allowed = outer;
        return Finish(start, node);
    }

    /// <summary>
    /// Rules out most parentheses by their first tokens, which is cheaper than trying them as parameters.
    /// </summary>
    private bool MayStartParameters()
    {
        if (Kind == Tok.Less)
        {
            if (!TypeScript || !Grammar.Options.Jsx)
                return TypeScript;

            // What follows the first name tells type parameters from a JSX tag.
            var afterName = Peek(Peek().Kind == Tok.Const ? 3 : 2);
            return afterName.Kind is Tok.Comma or Tok.Eq or Tok.Extends;
        }
        if (Kind != Tok.OpenParen)
            return false;
        var first = Peek().Kind;
        if (!first.IsIdentifier() && first != Tok.This)
            return first is Tok.CloseParen or Tok.Ellipsis or Tok.OpenBracket or Tok.OpenBrace;
        var second = Peek(2).Kind;
        return second is Tok.Comma or Tok.CloseParen or Tok.Eq || (TypeScript && second is Tok.Colon or Tok.Question);
    }

    private bool ParseStar(bool async)
    {
        if (Kind == Tok.Star)
            Require(async ? 2018 : 2015, async ? "An async generator" : "A generator");
        return Eat(Tok.Star);
    }

    private void ParseHead(Function node, bool needsName)
    {
        node.Async = Eat(Tok.Async);
        Expect(Tok.Function);
        node.Generator = ParseStar(node.Async);
        if (needsName || Kind.IsWord())
            node.Id = ParseIdentifier();
    }

    private FunctionLike ParseRest(int start, Function node, Func<FunctionLike>? withoutBody)
    {
        var outer = Grammar.Allowed;
        Grammar.Allowed = (node.Async, node.Generator);
        ParseSignature(node);
        FunctionLike result = node;
        if (Kind == Tok.OpenBrace || withoutBody is null)
            node.Body = Grammar.Statements.ParseBlock(directives: true);
        else
        {
            EndStatement();
            result = withoutBody();
            (result.Id, result.Async, result.Generator) = (node.Id, node.Async, node.Generator);
            (result.TypeParameters, result.Params, result.ReturnType) = (node.TypeParameters, node.Params, node.ReturnType);
        }
        Grammar.Allowed = outer;
        return Finish(start, result);
    }
}
