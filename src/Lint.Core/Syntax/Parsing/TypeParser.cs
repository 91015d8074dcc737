namespace Lint.Syntax.Parsing;

/// <summary>TypeScript's types.</summary>
internal sealed class TypeParser(Grammar grammar) : ParserPart(grammar)
{
    // After "extends" in a conditional type, a further "extends" needs brackets around it.
    private bool inExtendsClause;

    public Node ParseType() => ParseType(isExtendsClause: false);

    /// <summary>Reads a colon and a type.</summary>
    public TSTypeAnnotation ParseAnnotated()
    {
        var start = Start;
        Next();
        return Finish(start, new TSTypeAnnotation { TypeAnnotation = ParseType() });
    }

    /// <summary>Reads a colon or an arrow, and a type or a type predicate.</summary>
    public TSTypeAnnotation ParseReturnType()
    {
        var start = Start;
        Next();
        return Finish(start, new TSTypeAnnotation { TypeAnnotation = TryParsePredicate() ?? ParseType() });
    }

    public TSTypeParameterDeclaration ParseParameters()
    {
        var (start, list) = (Start, BeginList());
        for (Next(); Until(Tok.Greater); Separator(Tok.Greater))
        {
            var (parameterStart, parameter) = (Start, new TSTypeParameter());
            while (Kind is Tok.Const or Tok.In or Tok.Out && FollowsModifier(Peek().Kind))
            {
                parameter.Const |= Kind == Tok.Const;
                parameter.In |= Kind == Tok.In;
                parameter.Out |= Kind == Tok.Out;
                Next();
            }
            static bool FollowsModifier(Tok next) => next.IsIdentifier() || next is Tok.In or Tok.Const;
            parameter.Name = ParseIdentifier();
            parameter.Constraint = Eat(Tok.Extends) ? ParseType() : null;
            parameter.Default = Eat(Tok.Eq) ? ParseType() : null;
            Add(Finish(parameterStart, parameter));
        }
        if (BeginList() == list)
            Fail("A list of type parameters cannot be empty.", start);
        return Finish(start, new TSTypeParameterDeclaration { Params = EndList<TSTypeParameter>(list) });
    }

    public TSTypeParameterInstantiation ParseArguments()
    {
        var (start, list) = (Start, BeginList());
        Scanner.Shorten(Tok.Less);
        for (Next(); Until(Tok.Greater); Separator(Tok.Greater))
            Add(ParseType());
        if (BeginList() == list)
            Fail("A list of type arguments cannot be empty.", start);
        return Finish(start, new TSTypeParameterInstantiation { Params = EndList(list) });
    }

    /// <summary>Reads <c>a.b.c</c>.</summary>
    public Node ParseEntityName(Node? first = null)
    {
        var name = first ?? ParseName();
        while (Eat(Tok.Dot))
            name = Finish(name.Start, new TSQualifiedName { Left = name, Right = ParseName() });
        return name;
    }

    private Node ParseType(bool isExtendsClause)
    {
        Enter();
        var (start, outer) = (Start, inExtendsClause);
        inExtendsClause = isExtendsClause;
        var type = AtFunctionType() ? ParseFunctionType() : ParseList(Tok.Pipe);
        if (!isExtendsClause && !NewlineBefore && Eat(Tok.Extends))
        {
            var conditional =
                new TSConditionalType { CheckType = type, ExtendsType = ParseType(isExtendsClause: true) };
            Expect(Tok.Question);
            conditional.TrueType = ParseType();
            Expect(Tok.Colon);
            conditional.FalseType = ParseType();
            type = Finish(start, conditional);
        }
        inExtendsClause = outer;
        return Leave(type);
    }

    private TSTypePredicate? TryParsePredicate()
    {
        if (!Kind.IsIdentifier() && Kind != Tok.This)
            return null;
        var (start, next) = (Start, PeekOnLine());
        var asserts = Kind == Tok.Asserts && next != Tok.Is && (next.IsIdentifier() || next == Tok.This) && Eat(Tok.Asserts);
        if (!asserts && next != Tok.Is)
            return null;
        var node = new TSTypePredicate { Asserts = asserts, ParameterName = Kind == Tok.This ? Take(new TSThisType()) : ParseIdentifier() };
        if (!NewlineBefore && Eat(Tok.Is))
        {
            var type = ParseType();
            node.TypeAnnotation = new() { TypeAnnotation = type, Start = type.Start, End = type.End };
        }
        return Finish(start, node);
    }

    private bool AtFunctionType()
    {
        if (Kind != Tok.OpenParen)
            return Kind is Tok.Less or Tok.New || (Kind == Tok.Abstract && Peek().Kind == Tok.New);
        var saved = Scanner.State;
        Next();
        var found = Kind is Tok.CloseParen or Tok.Ellipsis;
        if (!found && (Kind.IsIdentifier() || Kind is Tok.This or Tok.OpenBracket or Tok.OpenBrace))
        {
            if (!Eat(Tok.This))
                Grammar.Patterns.ParseBinding();
            found = Kind is Tok.Colon or Tok.Comma or Tok.Question or Tok.Eq || (Eat(Tok.CloseParen) && Kind == Tok.Arrow);
        }
        Scanner.State = saved;
        return found;
    }

    private TSSignature ParseFunctionType()
    {
        var start = Start;
        var isAbstract = Eat(Tok.Abstract);
        TSSignature node = Eat(Tok.New) ? new TSConstructorType { Abstract = isAbstract } : new TSFunctionType();
        node.TypeParameters = ParseTypeParameters();
        node.Params = Grammar.Functions.ParseParameters();
        if (Kind != Tok.Arrow)
            Unexpected("'=>'");
        node.ReturnType = ParseReturnType();
        return Finish(start, node);
    }

    /// <summary>Reads a union or an intersection.</summary>
    private Node ParseList(Tok separator)
    {
        var start = Start;
        var leads = Eat(separator);
        var first = separator == Tok.Pipe ? ParseList(Tok.Amp) : ParseOperatorType();
        if (!leads && Kind != separator)
            return first;
        var list = BeginList();
        Add(first);
        while (Eat(separator))
            Add(separator == Tok.Pipe ? ParseList(Tok.Amp) : ParseOperatorType());
        return separator == Tok.Pipe
            ? Finish(start, new TSUnionType { Types = EndList(list) })
            : Finish(start, new TSIntersectionType { Types = EndList(list) });
    }

    private Node ParseOperatorType()
    {
        var start = Start;
        if (Kind is Tok.Keyof or Tok.Unique or Tok.Readonly)
        {
            Enter();
            return Leave(Finish(start, new TSTypeOperator { Operator = TakeSpelling(), TypeAnnotation = ParseOperatorType() }));
        }
        if (Eat(Tok.Infer))
        {
            var nameStart = Start;
            var parameter = new TSTypeParameter { Name = ParseIdentifier(), Constraint = TryParseInferConstraint() };
            return Finish(start, new TSInferType { TypeParameter = Finish(nameStart, parameter) });
        }
        var type = ParsePrimaryType();
        while (!NewlineBefore && Eat(Tok.OpenBracket))
        {
            var index = Kind == Tok.CloseBracket ? null : ParseType();
            Expect(Tok.CloseBracket);
            type = index is null
                ? Finish(start, new TSArrayType { ElementType = type })
                : Finish(start, new TSIndexedAccessType { ObjectType = type, IndexType = index });
        }
        return type;
    }

    private Node? TryParseInferConstraint()
    {
        var saved = Scanner.State;
        if (!Eat(Tok.Extends))
            return null;
        var constraint = ParseType(isExtendsClause: true);
        if (inExtendsClause || Kind != Tok.Question)
            return constraint;
        Scanner.State = saved;
        return null;
    }

    private Node ParsePrimaryType()
    {
        var start = Start;
        switch (Kind)
        {
            case Tok.String or Tok.Number or Tok.BigInt or Tok.True or Tok.False:
                return Finish(start, new TSLiteralType { Literal = Grammar.Primaries.ParseLiteral() });
            case Tok.Minus when Peek().Kind is Tok.Number or Tok.BigInt:
                var negative = Finish(start, new UnaryExpression { Operator = TakeSpelling(), Argument = Grammar.Primaries.ParseLiteral() });
                return Finish(start, new TSLiteralType { Literal = negative });
            case Tok.TemplateTail:
                return Finish(start, new TSLiteralType { Literal = Grammar.Primaries.ParseTemplate(tagged: false) });
            case Tok.TemplateHead:
                var (quasis, types) = Grammar.Primaries.ParseTemplateParts(tagged: false, types: true);
                return Finish(start, new TSTemplateLiteralType { Quasis = quasis, Types = types });
            case Tok.Void:
                return Take(new TSVoidKeyword());
            case Tok.Null:
                return Take(new TSNullKeyword());
            case Tok.This:
                return TryParsePredicate() ?? (Node)Take(new TSThisType());
            case Tok.Typeof:
                Next();
                return Finish(start, Kind == Tok.Import
                    ? new TSTypeQuery { ExprName = ParseImportType() }
                    : new TSTypeQuery { ExprName = ParseEntityName(Kind == Tok.This ? Take(new ThisExpression()) : null), TypeArguments = ParseArgumentsOnLine() });
            case Tok.Import:
                return ParseImportType();
            case Tok.OpenBrace:
                return Grammar.TypeMembers.ParseObjectType();
            case Tok.OpenBracket:
                return ParseTuple();
            case Tok.OpenParen:
                Next();
                var inner = ParseType();
                Expect(Tok.CloseParen);
                return inner;
            case Tok.Name when KeywordType(Scanner.State.Name) is { } keyword && Peek().Kind != Tok.Dot:
                return Take(keyword);
            case >= Tok.Break and not (Tok.Function or Tok.New):
                return Finish(start, new TSTypeReference { TypeName = ParseEntityName(), TypeArguments = ParseArgumentsOnLine() });
            default:
                return Unexpected("a type");
        }
    }

    private TSTypeParameterInstantiation? ParseArgumentsOnLine() => NewlineBefore ? null : ParseTypeArguments();

    private static TSKeywordType? KeywordType(string name) => name switch
    {
        "any" => new TSAnyKeyword(),
        "bigint" => new TSBigIntKeyword(),
        "boolean" => new TSBooleanKeyword(),
        "never" => new TSNeverKeyword(),
        "number" => new TSNumberKeyword(),
        "object" => new TSObjectKeyword(),
        "string" => new TSStringKeyword(),
        "symbol" => new TSSymbolKeyword(),
        "undefined" => new TSUndefinedKeyword(),
        "unknown" => new TSUnknownKeyword(),
        _ => null,
    };

    private TSImportType ParseImportType()
    {
        var start = Start;
        Next();
        Expect(Tok.OpenParen);
        var node = new TSImportType { Source = Grammar.Primaries.ParseString() };
        if (Eat(Tok.Comma) && Kind != Tok.CloseParen)
        {
            node.Options = Grammar.Primaries.ParseObject();
            Eat(Tok.Comma);
        }
        Expect(Tok.CloseParen);
        node.Qualifier = Eat(Tok.Dot) ? ParseEntityName() : null;
        node.TypeArguments = ParseArgumentsOnLine();
        return Finish(start, node);
    }

    private TSTupleType ParseTuple()
    {
        var (start, list) = (Start, BeginList());
        for (Next(); Until(Tok.CloseBracket); Separator(Tok.CloseBracket))
        {
            var elementStart = Start;
            Add(Eat(Tok.Ellipsis) ? Finish(elementStart, new TSRestType { TypeAnnotation = ParseTupleElement() }) : ParseTupleElement());
        }
        return Finish(start, new TSTupleType { ElementTypes = EndList(list) });
    }

    private Node ParseTupleElement()
    {
        var start = Start;
        if (Kind.IsWord() && Peek().Kind is var next && (next == Tok.Colon || (next == Tok.Question && Peek(2).Kind == Tok.Colon)))
        {
            var member = new TSNamedTupleMember { Label = ParseName(), Optional = Eat(Tok.Question) };
            Next();
            member.ElementType = ParseType();
            return Finish(start, member);
        }
        var type = ParseType();
        return Eat(Tok.Question) ? Finish(start, new TSOptionalType { TypeAnnotation = type }) : type;
    }
}
