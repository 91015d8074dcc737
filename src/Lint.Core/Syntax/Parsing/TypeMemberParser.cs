namespace Lint.Syntax.Parsing;

/// <summary>What stands in the braces of an interface, an object type or a mapped type.</summary>
internal sealed class TypeMemberParser(Grammar grammar) : ParserPart(grammar)
{
    public Node ParseObjectType() =>
        AtMappedType() ? ParseMappedType() : Finish(Start, new TSTypeLiteral { Members = ParseMembers() });

    public Node[] ParseMembers()
    {
        var list = BeginList();
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace);)
            Add(ParseMember());
        return EndList(list);
    }

    public bool AtIndexSignature() => Kind == Tok.OpenBracket && Peek().Kind switch
    {
        Tok.CloseBracket or Tok.Ellipsis => true,
        var first => first.IsIdentifier() && Peek(2).Kind is var second
            && (second is Tok.Colon or Tok.Comma || (second == Tok.Question && Peek(3).Kind is Tok.Colon or Tok.Comma or Tok.CloseBracket)),
    };

    public TSIndexSignature ParseIndexSignature(int start, Modifiers modifiers)
    {
        var list = BeginList();
        for (Next(); Until(Tok.CloseBracket); Separator(Tok.CloseBracket))
            Add(Grammar.Functions.ParseParameter());
        return EndMember(start, new TSIndexSignature
        {
            Parameters = EndList(list),
            TypeAnnotation = ParseAnnotation(),
            Accessibility = modifiers.Accessibility,
            Readonly = modifiers.Readonly,
            Static = modifiers.Static,
        });
    }

    private T EndMember<T>(int start, T member) where T : Node
    {
        if (!Eat(Tok.Comma))
            EndStatement();
        return Finish(start, member);
    }

    private Node ParseMember()
    {
        var start = Start;
        if (Kind is Tok.OpenParen or Tok.Less || (Kind == Tok.New && Peek().Kind is Tok.OpenParen or Tok.Less))
        {
            TSSignature signature =
                Eat(Tok.New) ? new TSConstructSignatureDeclaration() : new TSCallSignatureDeclaration();
            Grammar.Functions.ParseSignature(signature);
            return EndMember(start, signature);
        }
        var modifiers = Grammar.Classes.ParseModifiers();
        if (modifiers with { Readonly = false } != default)
            Fail("A member of a type can have no modifier but 'readonly'.", start);
        if (AtIndexSignature())
            return ParseIndexSignature(start, modifiers);

        var accessor = Kind is Tok.Get or Tok.Set && Peek().Kind.StartsKey() ? TakeSpelling() : null;
        var property = new TSPropertySignature { Readonly = modifiers.Readonly };
        Grammar.Primaries.ParseKey(property);
        property.Optional = Eat(Tok.Question);
        if (accessor is null && Kind is not (Tok.OpenParen or Tok.Less))
        {
            property.TypeAnnotation = ParseAnnotation();
            return EndMember(start, property);
        }
        var method = new TSMethodSignature
        {
            Key = property.Key,
            Computed = property.Computed,
            Optional = property.Optional,
            Readonly = property.Readonly,
            Kind = accessor ?? "method",
        };
        Grammar.Functions.ParseSignature(method);
        return EndMember(start, method);
    }

    private bool AtMappedType()
    {
        var saved = Scanner.State;
        Next();
        var signed = Eat(Tok.Plus) || Eat(Tok.Minus);
        var found = (Eat(Tok.Readonly) || !signed) && Eat(Tok.OpenBracket) && Kind.IsIdentifier() && Peek().Kind == Tok.In;
        Scanner.State = saved;
        return found;
    }

    private TSMappedType ParseMappedType()
    {
        var start = Start;
        Next();
        var node = new TSMappedType { Readonly = ParseMappedModifier(Tok.Readonly) };
        Expect(Tok.OpenBracket);
        node.Key = ParseIdentifier();
        Expect(Tok.In);
        node.Constraint = Grammar.Types.ParseType();
        node.NameType = Eat(Tok.As) ? Grammar.Types.ParseType() : null;
        Expect(Tok.CloseBracket);
        node.Optional = ParseMappedModifier(Tok.Question) ?? false;
        node.TypeAnnotation = Eat(Tok.Colon) ? Grammar.Types.ParseType() : null;
        Eat(Tok.Semicolon);
        Expect(Tok.CloseBrace);
        return Finish(start, node);
    }

    private object? ParseMappedModifier(Tok modifier)
    {
        if (Kind is not (Tok.Plus or Tok.Minus))
            return Eat(modifier) ? true : null;
        var sign = TakeSpelling();
        Expect(modifier);
        return sign;
    }
}
