namespace Lint.Syntax.Parsing;

/// <summary>
/// The declarations that TypeScript adds: interfaces, aliases, enums, namespaces, and ambient or decorated ones.
/// </summary>
internal sealed class TypeScriptDeclarationParser(Grammar grammar) : ParserPart(grammar)
{
    /// <summary>Reads nothing where the word that would start a declaration is only a name.</summary>
    public Node? TryParse(int start) => Kind switch
    {
        Tok.At => ParseDecorated(start),
        Tok.Enum => ParseEnum(start),
        Tok.Const when Peek().Kind == Tok.Enum => ParseEnum(start),
        Tok.Interface when PeekOnLine().IsIdentifier() => ParseInterface(start),
        Tok.Type when PeekOnLine().IsIdentifier() => ParseAlias(start),
        Tok.Abstract when PeekOnLine() == Tok.Class =>
            Grammar.Classes.ParseClass(start, new ClassDeclaration(), needsName: true),
        Tok.Namespace or Tok.Module when PeekOnLine() is var name && (name.IsIdentifier() || name == Tok.String) =>
            ParseModule(start),
        Tok.Global when Peek().Kind == Tok.OpenBrace => ParseModule(start),
        Tok.Declare when PeekOnLine() is Tok.Var or Tok.Let or Tok.Const or Tok.Using or Tok.Await
            or Tok.Function or Tok.Async or Tok.Class or Tok.Abstract
            or Tok.Enum or Tok.Interface or Tok.Type or Tok.Namespace or Tok.Module or Tok.Global =>
                ParseAmbient(start),
        _ => null,
    };

    /// <summary>Reads the list after an interface's <c>extends</c> or a class's <c>implements</c>.</summary>
    public T[] ParseHeritage<T>(Func<T> create) where T : TSHeritage
    {
        var list = BeginList();
        do
        {
            var (start, node) = (Start, create());
            for (node.Expression = ParseIdentifier(); Eat(Tok.Dot);)
                node.Expression = Finish(start, new MemberExpression { Object = node.Expression, Property = ParseName() });
            node.TypeArguments = ParseTypeArguments();
            Add(Finish(start, node));
        }
        while (Eat(Tok.Comma) || Eat(Tok.Extends));
        return EndList<T>(list);
    }

    private Node ParseDecorated(int start)
    {
        var decorators = Grammar.Classes.ParseDecorators();
        if (Kind == Tok.Export)
            return Grammar.Modules.ParseExport(decorators);
        var declaration = new ClassDeclaration { Decorators = decorators, Declare = Eat(Tok.Declare) };
        return Grammar.Classes.ParseClass(start, declaration, needsName: true);
    }

    private Node ParseAmbient(int start)
    {
        Next();
        var declaration = Grammar.Statements.TryParseDeclaration(start) ?? Unexpected("a declaration");
        declaration.TrySetField(Array.FindIndex(declaration.Fields, field => field.Name == "declare"), true);
        return declaration;
    }

    private TSInterfaceDeclaration ParseInterface(int start)
    {
        Next();
        return Finish(start, new TSInterfaceDeclaration
        {
            Id = ParseIdentifier(),
            TypeParameters = ParseTypeParameters(),
            Extends = Eat(Tok.Extends) ? ParseHeritage(static () => new TSInterfaceHeritage()) : [],
            Body = Finish(Start, new TSInterfaceBody { Body = Grammar.TypeMembers.ParseMembers() }),
        });
    }

    private TSTypeAliasDeclaration ParseAlias(int start)
    {
        Next();
        var node = new TSTypeAliasDeclaration { Id = ParseIdentifier(), TypeParameters = ParseTypeParameters() };
        Expect(Tok.Eq);
        var isIntrinsic = Kind == Tok.Name && Scanner.State.Name == "intrinsic" && Peek().Kind != Tok.Dot;
        node.TypeAnnotation = isIntrinsic ? Take(new TSIntrinsicKeyword()) : Grammar.Types.ParseType();
        return Grammar.Statements.Terminated(start, node);
    }

    private TSEnumDeclaration ParseEnum(int start)
    {
        var node = new TSEnumDeclaration { Const = Eat(Tok.Const) };
        Next();
        node.Id = ParseIdentifier();
        var (bodyStart, list) = (Start, BeginList());
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace); Separator(Tok.CloseBrace))
        {
            Add(Finish(Start, new TSEnumMember
            {
                Id = Kind == Tok.String ? Grammar.Primaries.ParseString() : ParseName(),
                Initializer = Eat(Tok.Eq) ? Grammar.Expressions.ParseAssignment() : null,
            }));
        }
        node.Body = Finish(bodyStart, new TSEnumBody { Members = EndList<TSEnumMember>(list) });
        return Finish(start, node);
    }

    private TSModuleDeclaration ParseModule(int start)
    {
        var node = new TSModuleDeclaration { Kind = Kind.Spelling(), Global = Kind == Tok.Global };
        if (!node.Global)
            Next();
        var isQuoted = Kind == Tok.String && node.Kind == "module";
        node.Id = isQuoted ? Grammar.Primaries.ParseString() : Grammar.Types.ParseEntityName(ParseIdentifier());
        if (node.Id is StringLiteral && Kind != Tok.OpenBrace)
            return Grammar.Statements.Terminated(start, node);
        node.Body = Finish(Start, new TSModuleBlock { Body = Grammar.Statements.ParseBlock(directives: true).Body });
        return Finish(start, node);
    }
}
