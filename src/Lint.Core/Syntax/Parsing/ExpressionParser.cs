namespace Lint.Syntax.Parsing;

/// <summary>Where an expression stands, as far as that changes how it is read.</summary>
[Flags]
internal enum Place
{
    Anywhere = 0,

    /// <summary>The head of a <c>for</c> loop, where <c>in</c> is not an operator.</summary>
    ForHead = 1,

    /// <summary>Between <c>?</c> and <c>:</c>, where a colon may not be an arrow function's return type.</summary>
    Consequent = 2,
}

/// <summary>Operators, calls and member accesses.</summary>
internal sealed class ExpressionParser(Grammar grammar) : ParserPart(grammar)
{
    public Node ParseExpression(Place place = Place.Anywhere)
    {
        var start = Start;
        var first = ParseAssignment(place);
        if (Kind != Tok.Comma)
            return first;
        var list = BeginList();
        Add(first);
        while (Eat(Tok.Comma))
            Add(ParseAssignment(place));
        return Finish(start, new SequenceExpression { Expressions = EndList(list) });
    }

    public Node ParseAssignment(Place place = Place.Anywhere)
    {
        Enter();
        if (Kind == Tok.Yield && (Grammar.Allowed.Yield || OperandFollowsInTypeScript()))
            return Leave(ParseYield(place));
        if (Kind is Tok.OpenParen or Tok.Async or Tok.Less && Grammar.Functions.TryParseArrow(place) is { } arrow)
            return Leave(arrow);

        var start = Start;
        var left = ParseBinary(0, place);
        if (Kind == Tok.Arrow && left is Identifier { InParens: false } parameter)
            left = Grammar.Functions.ParseArrowBody(start, new() { Params = [parameter] }, place);
        else if (Eat(Tok.Question))
        {
            var consequent = ParseAssignment(Place.Consequent);
            Expect(Tok.Colon);
            left = Finish(start, new ConditionalExpression { Test = left, Consequent = consequent, Alternate = ParseAssignment(place) });
        }
        else if (Kind.IsAssignment())
        {
            if (Kind >= Tok.StarStarEq)
                Require(Kind == Tok.StarStarEq ? 2016 : 2021, $"'{Kind.Spelling()}'");
            var target = Kind == Tok.Eq ? Grammar.Patterns.ToTarget(left) : Grammar.Patterns.ToSimpleTarget(left);
            left = Finish(start, new AssignmentExpression { Left = target, Operator = TakeSpelling(), Right = ParseAssignment(place) });
        }
        return Leave(left);
    }

    /// <summary>A primary expression with its calls and member accesses.</summary>
    /// <param name="inDecorator">A bracket then starts the decorated member's key.</param>
    public Node ParseLeftHandSide(bool inDecorator = false) =>
        ParseSuffixes(Start, Grammar.Primaries.ParsePrimary(), calls: true, inDecorator);

    public Node ParseNew()
    {
        var start = Start;
        if (Peek().Kind == Tok.Dot)
            return Grammar.Primaries.ParseMetaProperty("target", 2015);
        Enter();
        Next();
        var node = new NewExpression { Callee = ParseSuffixes(Start, Grammar.Primaries.ParsePrimary(), calls: false, inDecorator: false) };
        if (node.Callee is ImportExpression { InParens: false })
            Fail("'new' cannot be used with import().", node.Callee.Start);
        if (node.Callee is TSInstantiationExpression { InParens: false } generic)
            (node.Callee, node.TypeArguments) = (generic.Expression, generic.TypeArguments);
        if (Kind == Tok.OpenParen)
            node.Arguments = ParseArguments();
        return Leave(Finish(start, node));
    }

    public Node ParseSpreadOrAssignment()
    {
        if (Kind != Tok.Ellipsis)
            return ParseAssignment();
        var start = Start;
        Require(2015, "'...'");
        Next();
        return Finish(start, new SpreadElement { Argument = ParseAssignment() });
    }

    // TypeScript reads "await x" and "yield x" as operators anywhere, and leaves the complaint to its type checker.
    private bool OperandFollowsInTypeScript() =>
        TypeScript && PeekOnLine() is var next && (next.IsWord() || next is Tok.Number or Tok.BigInt or Tok.String);

    private YieldExpression ParseYield(Place place)
    {
        var start = Start;
        Next();
        var node = new YieldExpression { Delegate = !NewlineBefore && Eat(Tok.Star) };
        if (node.Delegate || (!NewlineBefore && Kind.StartsExpression()))
            node.Argument = ParseAssignment(place & Place.ForHead);
        return Finish(start, node);
    }

    private Node ParseBinary(int tighterThan, Place place)
    {
        var start = Start;
        var left = Kind == Tok.PrivateName && tighterThan < Tok.In.BinaryPrecedence() && place != Place.ForHead && Peek().Kind == Tok.In
            ? Grammar.Primaries.ParsePrivateName()
            : ParseUnary();
        while (true)
        {
            if (Kind == Tok.Greater)
                Scanner.RescanGreater();
            var kind = Kind;
            var precedence = kind.BinaryPrecedence();
            if (precedence <= tighterThan || (kind == Tok.In && (place & Place.ForHead) != 0))
                return left;
            if (kind is Tok.As or Tok.Satisfies)
            {
                if (!TypeScript || NewlineBefore)
                    return left;
                Next();
                var type = Grammar.Types.ParseType();
                left = Finish<Node>(start, kind == Tok.As
                    ? new TSAsExpression { Expression = left, TypeAnnotation = type }
                    : new TSSatisfiesExpression { Expression = left, TypeAnnotation = type });
            }
            else
                left = Finish(start, ParseRightOperand(left, place));
        }
    }

    private InfixExpression ParseRightOperand(Node left, Place place)
    {
        var (kind, offset) = (Kind, Start);
        if (kind == Tok.QuestionQuestion)
            Require(2020, "'??'");
        if (kind == Tok.StarStar)
        {
            Require(2016, "'**'");
            if (left is UnaryExpression or AwaitExpression or TSTypeAssertion && !left.InParens)
                Fail("Put the left side of '**' in parentheses.", offset);
        }
        var isLogical = kind is Tok.QuestionQuestion or Tok.PipePipe or Tok.AmpAmp;
        InfixExpression node = isLogical ? new LogicalExpression() : new BinaryExpression();
        Enter();
        (node.Left, node.Operator) = (left, TakeSpelling());
        node.Right = ParseBinary(kind.BinaryPrecedence() - (kind == Tok.StarStar ? 1 : 0), place);
        if (node is LogicalExpression && !TypeScript && (MixesNullish(kind, left) || MixesNullish(kind, node.Right)))
            Fail("'??' cannot be mixed with '&&' or '||' without parentheses.", offset);
        return Leave(node);
    }

    private static bool MixesNullish(Tok kind, Node operand) =>
        operand is LogicalExpression { InParens: false } inner && (inner.Operator == "??") != (kind == Tok.QuestionQuestion);

    private Node ParseUnary()
    {
        var start = Start;
        switch (Kind)
        {
            case Tok.Bang or Tok.Tilde or Tok.Plus or Tok.Minus or Tok.Typeof or Tok.Void or Tok.Delete:
                return Finish(start, new UnaryExpression { Operator = TakeSpelling(), Argument = ParseOperand() });
            case Tok.PlusPlus or Tok.MinusMinus:
                var update = new UpdateExpression { Operator = TakeSpelling(), Prefix = true };
                update.Argument = Grammar.Patterns.ToUpdateTarget(ParseOperand());
                return Finish(start, update);
            case Tok.Await when Grammar.Allowed.Await || OperandFollowsInTypeScript():
                Next();
                return Finish(start, new AwaitExpression { Argument = ParseOperand() });
            case Tok.Less when TypeScript && !Grammar.Options.Jsx:
                Next();
                var type = Grammar.Types.ParseType();
                Expect(Tok.Greater);
                return Finish(start, new TSTypeAssertion { TypeAnnotation = type, Expression = ParseOperand() });
        }
        var operand = ParseLeftHandSide();
        return Kind is Tok.PlusPlus or Tok.MinusMinus && !NewlineBefore
            ? Finish(start, new UpdateExpression { Argument = Grammar.Patterns.ToUpdateTarget(operand), Operator = TakeSpelling() })
            : operand;
    }

    private Node ParseOperand()
    {
        Enter();
        return Leave(ParseUnary());
    }

    private Node ParseSuffixes(int start, Node node, bool calls, bool inDecorator)
    {
        var inChain = false;
        while (true)
        {
            switch (Kind)
            {
                case Tok.Dot:
                    Next();
                    node = Finish(start, new MemberExpression { Object = node, Property = ParsePropertyName() });
                    break;
                case Tok.OpenBracket when !inDecorator:
                    node = ParseIndex(start, node, optional: false);
                    break;
                case Tok.OpenParen when calls:
                    node = Finish(start, new CallExpression { Callee = node, Arguments = ParseArguments() });
                    break;
                case Tok.QuestionDot:
                    Require(2020, "'?.'");
                    if (!calls)
                        Fail("'?.' cannot be used in what 'new' constructs.", Start);
                    Next();
                    inChain = true;
                    node = ParseOptionalSuffix(start, node);
                    break;
                case Tok.TemplateHead or Tok.TemplateTail:
                    if (inChain && !TypeScript)
                        Fail("An optional chain cannot tag a template.", Start);
                    node = ParseTagged(start, node, null);
                    break;
                case Tok.Bang when TypeScript && !NewlineBefore:
                    Next();
                    node = Finish(start, new TSNonNullExpression { Expression = node });
                    break;
                case Tok.Less or Tok.ShiftLeft when TypeScript && TryParseTypeArguments() is { } arguments:
                    if (Kind == Tok.OpenParen && calls)
                        node = Finish(start, new CallExpression { Callee = node, TypeArguments = arguments, Arguments = ParseArguments() });
                    else if (Kind.IsTemplate())
                        node = ParseTagged(start, node, arguments);
                    else
                    {
                        node = Instantiate(start, inChain ? Chain(node) : node, arguments);
                        inChain = false;
                    }
                    break;
                default:
                    return inChain ? Chain(node) : node;
            }
        }
    }

    private static ChainExpression Chain(Node node) => new() { Expression = node, Start = node.Start, End = node.End };

    private Node ParseOptionalSuffix(int start, Node node)
    {
        if (Kind == Tok.OpenBracket)
            return ParseIndex(start, node, optional: true);
        var typeArguments = ParseTypeArguments();
        if (typeArguments is null && Kind != Tok.OpenParen)
            return Finish(start, new MemberExpression { Object = node, Property = ParsePropertyName(), Optional = true });
        if (node is TSInstantiationExpression { InParens: false } generic && typeArguments is null)
            (node, typeArguments) = (generic.Expression, generic.TypeArguments);
        var call = new CallExpression { Callee = node, TypeArguments = typeArguments, Optional = true };
        call.Arguments = ParseArguments();
        return Finish(start, call);
    }

    private TaggedTemplateExpression ParseTagged(int start, Node tag, TSTypeParameterInstantiation? typeArguments)
    {
        var template = Grammar.Primaries.ParseTemplate(tagged: true);
        return Finish(start, new TaggedTemplateExpression { Tag = tag, TypeArguments = typeArguments, Quasi = template });
    }

    private TSInstantiationExpression Instantiate(int start, Node generic, TSTypeParameterInstantiation typeArguments)
    {
        return Finish(start, new TSInstantiationExpression { Expression = generic, TypeArguments = typeArguments });
    }

    private Node ParsePropertyName() => Kind == Tok.PrivateName ? Grammar.Primaries.ParsePrivateName() : ParseName();

    private MemberExpression ParseIndex(int start, Node owner, bool optional)
    {
        Next();
        var index = ParseExpression();
        Expect(Tok.CloseBracket);
        return Finish(start, new MemberExpression { Object = owner, Property = index, Computed = true, Optional = optional });
    }

    private Node[] ParseArguments()
    {
        var list = BeginList();
        for (Expect(Tok.OpenParen); Until(Tok.CloseParen); Grammar.Functions.ListSeparator())
            Add(ParseSpreadOrAssignment());
        return EndList(list);
    }

    /// <summary>Reads <c>&lt;T&gt;</c> unless it is two comparisons.</summary>
    private TSTypeParameterInstantiation? TryParseTypeArguments()
    {
        var saved = Scanner.State;
        var arguments = Grammar.Types.ParseArguments();
        var closedAlone = !Failed && !(Start == arguments.End && Scanner.Current is ['=' or '>', ..]);
        if (closedAlone && Kind switch
        {
            Tok.OpenParen or Tok.TemplateHead or Tok.TemplateTail => true,
            Tok.Plus or Tok.Minus or Tok.Less or Tok.Greater => false,
            _ => NewlineBefore || Kind.BinaryPrecedence() > 0 || !Kind.StartsExpression(),
        })
        {
            return arguments;
        }
        Scanner.State = saved;
        return null;
    }
}
