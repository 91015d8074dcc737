namespace Lint.Syntax.Parsing;

/// <summary>The program, its statements and its variable declarations.</summary>
internal sealed class StatementParser(Grammar grammar) : ParserPart(grammar)
{
    public Program ParseProgram()
    {
        var sourceType = Grammar.Options.SourceType;
        Grammar.Allowed = (sourceType == SourceType.Module && Has(2022), false);
        Scanner.Begin();
        var list = BeginList();
        ParseDirectives();
        while (Kind != Tok.End)
            Add(ParseStatement());
        return new()
        {
            Body = EndList(list),
            End = Scanner.Text.Length,
            SourceType = sourceType == SourceType.Module ? "module" : sourceType == SourceType.CommonJs && !TypeScript ? "commonjs" : "script",
        };
    }

    public BlockStatement ParseBlock(bool directives = false)
    {
        var (start, list) = (Start, BeginList());
        Expect(Tok.OpenBrace);
        if (directives)
            ParseDirectives();
        while (Until(Tok.CloseBrace))
            Add(ParseStatement());
        return Finish(start, new BlockStatement { Body = EndList(list) });
    }

    /// <param name="isBody">
    /// It is the body of <c>if</c>, a loop or a label, where <c>let</c> starts no declaration.
    /// </param>
    public Node ParseStatement(bool isBody = false)
    {
        Enter();
        var start = Start;
        return Leave(Kind switch
        {
            Tok.OpenBrace => ParseBlock(),
            Tok.Semicolon => Take(new EmptyStatement()),
            Tok.If => ParseIf(start),
            Tok.Return => ParseReturn(start),
            Tok.For => ParseFor(start),
            Tok.While =>
                Finish(start, new WhileStatement { Test = ParseCondition(), Body = ParseStatement(isBody: true) }),
            Tok.With =>
                Finish(start, new WithStatement { Object = ParseCondition(), Body = ParseStatement(isBody: true) }),
            Tok.Do => ParseDoWhile(start),
            Tok.Switch => ParseSwitch(start),
            Tok.Break => ParseJump(start, new BreakStatement()),
            Tok.Continue => ParseJump(start, new ContinueStatement()),
            Tok.Throw => ParseThrow(start),
            Tok.Try => ParseTry(start),
            Tok.Debugger => Terminated(start, Take(new DebuggerStatement())),
            Tok.Import when Peek().Kind is not (Tok.OpenParen or Tok.Dot) => Grammar.Modules.ParseImport(),
            Tok.Export => Grammar.Modules.ParseExport([]),
            Tok.Name or Tok.This => ParseExpressionOrLabel(start),
            _ => TryParseDeclaration(start, isBody) ?? ParseExpressionOrLabel(start),
        });
    }

    /// <summary>Reads what can follow <c>export</c> or <c>declare</c>, if that is next.</summary>
    public Node? TryParseDeclaration(int start, bool isBody = false)
    {
        if (TypeScript && Grammar.Declarations.TryParse(start) is { } declaration)
            return declaration;
        if (AtFunction())
            return Grammar.Functions.ParseFunctionDeclaration(start);
        if (Kind == Tok.Class)
            return Grammar.Classes.ParseClass(start, new ClassDeclaration(), needsName: true);
        return AtVariables(isBody, inFor: false) ? Terminated(start, ParseVariables(Place.Anywhere)) : null;
    }

    public bool AtFunction() => Kind == Tok.Function || (Kind == Tok.Async && Has(2017) && PeekOnLine() == Tok.Function);

    public T Terminated<T>(int start, T node) where T : Node
    {
        EndStatement();
        return Finish(start, node);
    }

    private void ParseDirectives()
    {
        while (Kind == Tok.String && Has(5))
        {
            var statement = ParseStatement();
            Add(statement);
            if (statement is not ExpressionStatement { Expression: StringLiteral text } directive || Failed)
                break;
            directive.Directive = Scanner.Text[(text.Start + 1)..(text.End - 1)];
        }
    }

    private Node ParseExpressionOrLabel(int start)
    {
        var expression = Grammar.Expressions.ParseExpression();
        return expression is Identifier { InParens: false } label && Eat(Tok.Colon)
            ? Finish(start, new LabeledStatement { Label = label, Body = ParseStatement(isBody: true) })
            : Terminated(start, new ExpressionStatement { Expression = expression });
    }

    private bool AtVariables(bool isBody, bool inFor)
    {
        switch (Kind)
        {
            case Tok.Var or Tok.Const:
                return true;
            case Tok.Let when Has(2015):
                var next = Peek().Kind;
                var startsBinding = next == Tok.OpenBrace || (next.IsWord() && next is not (Tok.In or Tok.Instanceof));
                return next == Tok.OpenBracket || (startsBinding && (TypeScript || !isBody));
            case Tok.Using when Has(2026):
                var name = PeekOnLine();
                return name.IsIdentifier() && (!inFor || name != Tok.Of || Peek(2).Kind is Tok.Eq or Tok.Semicolon or Tok.Colon);
            case Tok.Await when Has(2026) && (Grammar.Allowed.Await || TypeScript):
                return PeekOnLine() == Tok.Using && Peek(2) is { NewlineBefore: false } after && after.Kind.IsIdentifier();
            default:
                return false;
        }
    }

    private VariableDeclaration ParseVariables(Place place)
    {
        var (start, list) = (Start, BeginList());
        if (Kind == Tok.Const)
            Require(2015, "'const'");
        var awaits = Eat(Tok.Await);
        var kind = TakeSpelling();
        do
        {
            var declaratorStart = Start;
            var binding = Grammar.Patterns.ParseBinding();
            Add(Finish(declaratorStart, new VariableDeclarator
            {
                Definite = TypeScript && !NewlineBefore && Eat(Tok.Bang),
                Id = Grammar.Patterns.Annotate(binding),
                Init = Eat(Tok.Eq) ? Grammar.Expressions.ParseAssignment(place) : null,
            }));
        }
        while (Eat(Tok.Comma));
        var declarators = EndList<VariableDeclarator>(list);
        return Finish(start, new VariableDeclaration { Kind = awaits ? "await using" : kind, Declarations = declarators });
    }

    /// <summary>Reads a keyword and the expression in parentheses after it.</summary>
    private Node ParseCondition()
    {
        Next();
        Expect(Tok.OpenParen);
        var test = Grammar.Expressions.ParseExpression();
        Expect(Tok.CloseParen);
        return test;
    }

    private IfStatement ParseIf(int start) => Finish(start, new IfStatement
    {
        Test = ParseCondition(),
        Consequent = ParseStatement(isBody: true),
        Alternate = Eat(Tok.Else) ? ParseStatement(isBody: true) : null,
    });

    private ReturnStatement ParseReturn(int start)
    {
        Next();
        return Terminated(start, new ReturnStatement { Argument = CanEndStatement ? null : Grammar.Expressions.ParseExpression() });
    }

    private ThrowStatement ParseThrow(int start)
    {
        Next();
        if (NewlineBefore)
            Fail("What is thrown must start on the same line as 'throw'.", Scanner.State.PreviousEnd);
        return Terminated(start, new ThrowStatement { Argument = Grammar.Expressions.ParseExpression() });
    }

    private Jump ParseJump(int start, Jump node)
    {
        Next();
        node.Label = CanEndStatement ? null : ParseIdentifier();
        return Terminated(start, node);
    }

    private DoWhileStatement ParseDoWhile(int start)
    {
        Next();
        var node = new DoWhileStatement { Body = ParseStatement(isBody: true) };
        node.Test = Kind == Tok.While ? ParseCondition() : Unexpected("'while'");
        if (!Has(2015))
            return Terminated(start, node);
        Eat(Tok.Semicolon);
        return Finish(start, node);
    }

    private Loop ParseFor(int start)
    {
        Next();
        var awaits = Has(2018) && (Grammar.Allowed.Await || TypeScript) && Eat(Tok.Await);
        Expect(Tok.OpenParen);
        var first = Kind;
        var init = Kind == Tok.Semicolon ? null
            : AtVariables(isBody: false, inFor: true) ? ParseVariables(Place.ForHead)
            : Grammar.Expressions.ParseExpression(Place.ForHead);
        Loop loop;
        if (init is not null && (Kind == Tok.In || (Kind == Tok.Of && Has(2015))))
        {
            var startsAmbiguously = first == Tok.Let || (first == Tok.Async && init is Identifier && !awaits);
            if (Kind == Tok.Of && !TypeScript && init is not VariableDeclaration && startsAmbiguously)
                Fail($"The target of a for-of loop cannot start with '{first.Spelling()}'.", init.Start);
            ForEachLoop each = Kind == Tok.In ? new ForInStatement() : new ForOfStatement { Await = awaits };
            each.Left = init is VariableDeclaration ? init : Grammar.Patterns.ToTarget(init);
            Next();
            each.Right = each is ForInStatement ? Grammar.Expressions.ParseExpression() : Grammar.Expressions.ParseAssignment();
            loop = each;
        }
        else
        {
            Expect(Tok.Semicolon);
            var test = Kind == Tok.Semicolon ? null : Grammar.Expressions.ParseExpression();
            Expect(Tok.Semicolon);
            var update = Kind == Tok.CloseParen ? null : Grammar.Expressions.ParseExpression();
            loop = new ForStatement { Init = init, Test = test, Update = update };
        }
        if (awaits && loop is not ForOfStatement)
            Fail("Only a for-of loop can have 'await'.", start);
        Expect(Tok.CloseParen);
        loop.Body = ParseStatement(isBody: true);
        return Finish(start, loop);
    }

    private SwitchStatement ParseSwitch(int start)
    {
        var discriminant = ParseCondition();
        var cases = BeginList();
        var hasDefault = false;
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace);)
        {
            var caseStart = Start;
            var test = Eat(Tok.Case) ? Grammar.Expressions.ParseExpression() : Eat(Tok.Default) ? null : Unexpected("'case' or 'default'");
            if (test is null && hasDefault)
                Fail("A switch can have only one 'default'.", caseStart);
            hasDefault |= test is null;
            Expect(Tok.Colon);
            var body = BeginList();
            while (Kind is not (Tok.Case or Tok.Default or Tok.CloseBrace or Tok.End))
                Add(ParseStatement());
            Add(Finish(caseStart, new SwitchCase { Test = test, Consequent = EndList(body) }));
        }
        return Finish(start, new SwitchStatement { Discriminant = discriminant, Cases = EndList<SwitchCase>(cases) });
    }

    private TryStatement ParseTry(int start)
    {
        Next();
        var node = new TryStatement { Block = ParseBlock() };
        var catchStart = Start;
        if (Eat(Tok.Catch))
        {
            Node? parameter = null;
            if (Eat(Tok.OpenParen))
            {
                parameter = Grammar.Patterns.Annotate(Grammar.Patterns.ParseBinding());
                Expect(Tok.CloseParen);
            }
            else
                Require(2019, "'catch' without a parameter");
            node.Handler = Finish(catchStart, new CatchClause { Param = parameter, Body = ParseBlock() });
        }
        if (Eat(Tok.Finally))
            node.Finalizer = ParseBlock();
        else if (node.Handler is null)
            Fail("This 'try' needs a 'catch' or a 'finally'.", start);
        return Finish(start, node);
    }
}
