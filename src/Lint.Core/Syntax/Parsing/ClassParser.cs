namespace Lint.Syntax.Parsing;

internal record struct Modifiers(
    string? Accessibility, bool Static, bool Abstract, bool Override, bool Readonly, bool Declare, bool Accessor, bool Async);

/// <summary>Classes, their members and decorators.</summary>
internal sealed class ClassParser(Grammar grammar) : ParserPart(grammar)
{
    public Decorator[] ParseDecorators()
    {
        var list = BeginList();
        while (TypeScript && Kind == Tok.At)
        {
            var start = Start;
            Enter();
            Next();
            Add(Leave(Finish(start, new Decorator { Expression = Grammar.Expressions.ParseLeftHandSide(inDecorator: true) })));
        }
        return EndList<Decorator>(list);
    }

    public Class ParseClass(int start, Class node, bool needsName)
    {
        Require(2015, "A class");
        Enter();
        node.Abstract = Eat(Tok.Abstract);
        Expect(Tok.Class);
        if (needsName || (Kind.IsIdentifier() && !(TypeScript && Kind == Tok.Implements && Peek().Kind.IsWord())))
            node.Id = ParseIdentifier();
        node.TypeParameters = ParseTypeParameters();
        if (Eat(Tok.Extends))
        {
            node.SuperClass = Grammar.Expressions.ParseLeftHandSide();
            if (node.SuperClass is TSInstantiationExpression { InParens: false } generic)
                (node.SuperClass, node.SuperTypeArguments) = (generic.Expression, generic.TypeArguments);
            else
                node.SuperTypeArguments = ParseTypeArguments();
        }
        if (TypeScript && Eat(Tok.Implements))
            node.Implements = Grammar.Declarations.ParseHeritage(static () => new TSClassImplements());

        var (bodyStart, members) = (Start, BeginList());
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace);)
        {
            if (!Eat(Tok.Semicolon))
                Add(ParseMember());
        }
        node.Body = Finish(bodyStart, new ClassBody { Body = EndList(members) });
        return Leave(Finish(start, node));
    }

    /// <summary>Reads the words before a member or a parameter, but not one that is its name.</summary>
    public Modifiers ParseModifiers()
    {
        var found = default(Modifiers);
        while (IsModifier(found))
        {
            var (kind, offset) = (Kind, Start);
            var more = kind switch
            {
                Tok.Static => found with { Static = true },
                Tok.Abstract => found with { Abstract = true },
                Tok.Override => found with { Override = true },
                Tok.Readonly => found with { Readonly = true },
                Tok.Declare => found with { Declare = true },
                Tok.Accessor => found with { Accessor = true },
                Tok.Async => found with { Async = true },
                _ => found with { Accessibility = kind.Spelling() },
            };
            Next();
            if (kind is Tok.Public or Tok.Protected or Tok.Private && found.Accessibility is not null)
                Fail("A member can have only one of public, protected and private.", offset);
            found = more;
        }
        return found;
    }

    private bool IsModifier(Modifiers found)
    {
        var isOfTypeScript = Kind is Tok.Public or Tok.Protected or Tok.Private
            or Tok.Abstract or Tok.Override or Tok.Readonly or Tok.Declare or Tok.Accessor or Tok.Async;
        var candidate = Kind == Tok.Static ? !found.Static : TypeScript && isOfTypeScript;
        if (!candidate)
            return false;
        var next = Kind == Tok.Static ? Peek().Kind : PeekOnLine();
        return next.StartsKey() || next is Tok.Star or Tok.OpenBrace or Tok.Ellipsis;
    }

    private Node ParseMember()
    {
        var start = Start;
        if (Kind == Tok.Static && Peek().Kind == Tok.OpenBrace)
            return ParseStaticBlock();
        var decorators = ParseDecorators();
        var modifiers = ParseModifiers();
        if (TypeScript && Grammar.TypeMembers.AtIndexSignature())
            return Grammar.TypeMembers.ParseIndexSignature(start, modifiers);

        var (async, generator, accessor) = Grammar.Functions.ParseMethodPrefix();
        var head = new PropertyDefinition();
        Grammar.Primaries.ParseKey(head);
        var optional = TypeScript && Eat(Tok.Question);
        ClassMember member;
        if (async || generator || accessor is not null || Kind == Tok.OpenParen || (TypeScript && Kind == Tok.Less))
        {
            ClassMethod method = modifiers.Abstract ? new TSAbstractMethodDefinition() : new MethodDefinition();
            var isNamedSo = head.Key is Identifier { Name: "constructor" } or StringLiteral { Value: "constructor" };
            var constructs = isNamedSo && !modifiers.Static && !head.Computed;
            if (constructs && !TypeScript && (async || generator || accessor is not null))
                Fail("A constructor cannot be async, a generator or an accessor.", head.Key.Start);
            method.Kind = accessor ?? (constructs ? "constructor" : "method");
            method.Value = Grammar.Functions.ParseMethodValue(async || modifiers.Async, generator, needsBody: !TypeScript);
            member = method;
        }
        else
            member = ParseField(head, modifiers);
        (member.Key, member.Computed, member.Optional, member.Decorators) = (head.Key, head.Computed, optional, decorators);
        (member.Static, member.Accessibility, member.Override) = (modifiers.Static, modifiers.Accessibility, modifiers.Override);
        return Finish(start, member);
    }

    private ClassField ParseField(PropertyDefinition plain, Modifiers modifiers)
    {
        Require(2022, "A class field");
        ClassField field = modifiers switch
        {
            { Abstract: true, Accessor: true } => new TSAbstractAccessorProperty(),
            { Abstract: true } => new TSAbstractPropertyDefinition(),
            { Accessor: true } => new AccessorProperty(),
            _ => plain,
        };
        (field.Declare, field.Readonly) = (modifiers.Declare, modifiers.Readonly);
        field.Definite = TypeScript && !NewlineBefore && Eat(Tok.Bang);
        field.TypeAnnotation = ParseAnnotation();
        if (Eat(Tok.Eq))
        {
            var outer = Grammar.Allowed;
            Grammar.Allowed = default;
            field.Value = Grammar.Expressions.ParseAssignment();
            Grammar.Allowed = outer;
        }
        EndStatement();
        return field;
    }

    private StaticBlock ParseStaticBlock()
    {
        var (start, outer) = (Start, Grammar.Allowed);
        Require(2022, "A static block");
        Next();
        Grammar.Allowed = default;
        var body = Grammar.Statements.ParseBlock(directives: TypeScript).Body;
        Grammar.Allowed = outer;
        return Finish(start, new StaticBlock { Body = body });
    }
}
