namespace Lint.Syntax.Parsing;

/// <summary>Import and export declarations.</summary>
internal sealed class ModuleParser(Grammar grammar) : ParserPart(grammar)
{
    public Node ParseImport()
    {
        var start = BeginDeclaration();
        var node = new ImportDeclaration();
        if (TypeScript && Kind is Tok.Type or Tok.Defer && AtImportModifier())
        {
            if (TakeSpelling() == "type")
                node.ImportKind = "type";
            else
                node.Phase = "defer";
        }
        if (TypeScript && Kind.IsIdentifier() && Peek().Kind == Tok.Eq)
            return ParseImportEquals(start, node.ImportKind);
        if (Kind != Tok.String)
        {
            node.Specifiers = ParseImportBindings();
            Expect(Tok.From);
        }
        (node.Source, node.Attributes) = ParseSource();
        return Grammar.Statements.Terminated(start, node);
    }

    /// <param name="decorators">Those of a class, where they stand before <c>export</c>.</param>
    public Node ParseExport(Decorator[] decorators)
    {
        var start = BeginDeclaration();
        if (Eat(Tok.Default))
            return Finish(start, new ExportDefaultDeclaration { Declaration = Decorate(ParseDefaultExport(), decorators) });
        if (TypeScript && Eat(Tok.Eq))
            return Grammar.Statements.Terminated(start, new TSExportAssignment { Expression = Grammar.Expressions.ParseAssignment() });
        if (TypeScript && Eat(Tok.As))
        {
            Expect(Tok.Namespace);
            return Grammar.Statements.Terminated(start, new TSNamespaceExportDeclaration { Id = ParseIdentifier() });
        }
        var kind = TypeScript && Kind == Tok.Type && Peek().Kind is Tok.OpenBrace or Tok.Star ? TakeSpelling() : "value";
        if (Eat(Tok.Star))
            return ParseExportAll(start, kind);
        if (Kind == Tok.OpenBrace)
            return ParseExportList(start, kind);
        var declaration = TypeScript && Kind == Tok.Import
            ? ParseImport()
            : Grammar.Statements.TryParseDeclaration(Start) ?? Unexpected("a declaration, '{' or '*'");
        var isAmbient = declaration is VariableDeclaration { Declare: true } or FunctionLike { Declare: true }
            or Class { Declare: true } or TSEnumDeclaration { Declare: true } or TSModuleDeclaration { Declare: true };
        var isType = isAmbient || declaration is TSInterfaceDeclaration or TSTypeAliasDeclaration;
        var export = new ExportNamedDeclaration { Declaration = Decorate(declaration, decorators) };
        export.ExportKind = isType ? "type" : "value";
        return Finish(start, export);
    }

    private int BeginDeclaration()
    {
        var start = Start;
        if (!TypeScript && Grammar.Options.SourceType != SourceType.Module)
            Fail($"'{Kind.Spelling()}' can only be used in a module. Set languageOptions.sourceType to \"module\".",
                start);
        Next();
        return start;
    }

    private Node Decorate(Node declaration, Decorator[] decorators)
    {
        if (decorators.Length == 0)
            return declaration;
        if (declaration is not Class decorated)
            return Fail("Only a class can be decorated here.", decorators[0].Start);
        decorated.Decorators = [.. decorators, .. decorated.Decorators];
        return decorated;
    }

    // "import type from 'a'" imports something named type.
    private bool AtImportModifier() => Peek().Kind switch
    {
        Tok.OpenBrace or Tok.Star => true,
        Tok.From => Peek(2).Kind is Tok.From or Tok.Eq,
        var next => next.IsIdentifier(),
    };

    private TSImportEqualsDeclaration ParseImportEquals(int start, string kind)
    {
        var node = new TSImportEqualsDeclaration { Id = ParseIdentifier(), ImportKind = kind };
        Next();
        var referenceStart = Start;
        if (Kind == Tok.Require && Peek().Kind == Tok.OpenParen)
        {
            Next();
            Next();
            var source = Grammar.Primaries.ParseString();
            Expect(Tok.CloseParen);
            node.ModuleReference = Finish(referenceStart, new TSExternalModuleReference { Expression = source });
        }
        else
            node.ModuleReference = Grammar.Types.ParseEntityName();
        return Grammar.Statements.Terminated(start, node);
    }

    private ImportBinding[] ParseImportBindings()
    {
        var list = BeginList();
        if (Kind.IsWord())
        {
            Add(Finish(Start, new ImportDefaultSpecifier { Local = ParseIdentifier() }));
            if (!Eat(Tok.Comma))
                return EndList<ImportBinding>(list);
        }
        var start = Start;
        if (Eat(Tok.Star))
        {
            Expect(Tok.As);
            Add(Finish(start, new ImportNamespaceSpecifier { Local = ParseIdentifier() }));
            return EndList<ImportBinding>(list);
        }
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace); Separator(Tok.CloseBrace))
        {
            start = Start;
            var kind = ParseSpecifierKind();
            var canBeLocal = Kind.IsIdentifier();
            var imported = ParseModuleName();
            var local = Eat(Tok.As) ? ParseIdentifier() : canBeLocal ? (Identifier)Copy(imported) : Unexpected("'as'");
            Add(Finish(start, new ImportSpecifier { Imported = imported, Local = local, ImportKind = kind }));
        }
        return EndList<ImportBinding>(list);
    }

    /// <summary>
    /// Reads <c>type</c> in <c>{ type a }</c> and <c>{ type as }</c>, but not in <c>{ type }</c> or
    /// <c>{ type as a }</c>.
    /// </summary>
    private string ParseSpecifierKind()
    {
        if (!TypeScript || Kind != Tok.Type)
            return "value";
        var words = 1;
        while (words < 4 && Peek(words).Kind is var next && (next.IsWord() || next == Tok.String))
            words++;
        return words % 2 == 0 ? TakeSpelling() : "value";
    }

    private Node ParseModuleName() => Kind == Tok.String && Has(2022) ? Grammar.Primaries.ParseString() : ParseName();

    private static Node Copy(Node name) => name is StringLiteral text
        ? new StringLiteral { Value = text.Value, Start = name.Start, End = name.End }
        : new Identifier { Name = ((Identifier)name).Name, Start = name.Start, End = name.End };

    private (StringLiteral, ImportAttribute[]) ParseSource()
    {
        var source = Grammar.Primaries.ParseString();
        if (!(Kind == Tok.With && Has(2025)) && !(TypeScript && Kind == Tok.Assert && !NewlineBefore))
            return (source, []);
        Next();
        var list = BeginList();
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace); Separator(Tok.CloseBrace))
        {
            var (start, key) = (Start, ParseModuleName());
            Expect(Tok.Colon);
            Add(Finish(start, new ImportAttribute { Key = key, Value = Grammar.Primaries.ParseString() }));
        }
        return (source, EndList<ImportAttribute>(list));
    }

    private Node ParseDefaultExport()
    {
        var start = Start;
        if (Grammar.Statements.AtFunction())
            return Grammar.Functions.ParseFunctionDeclaration(start, needsName: false);
        var startsTypeScriptClass = TypeScript && (Kind == Tok.At || (Kind == Tok.Abstract && PeekOnLine() == Tok.Class));
        if (Kind == Tok.Class || startsTypeScriptClass)
        {
            var exported = new ClassDeclaration { Decorators = Grammar.Classes.ParseDecorators() };
            return Grammar.Classes.ParseClass(start, exported, needsName: false);
        }
        if (TypeScript && Kind == Tok.Interface && Grammar.Declarations.TryParse(start) is { } declaration)
            return declaration;
        var value = Grammar.Expressions.ParseAssignment();
        EndStatement();
        return value;
    }

    private ExportAllDeclaration ParseExportAll(int start, string kind)
    {
        var node = new ExportAllDeclaration { ExportKind = kind, Exported = Has(2020) && Eat(Tok.As) ? ParseModuleName() : null };
        Expect(Tok.From);
        (node.Source, node.Attributes) = ParseSource();
        return Grammar.Statements.Terminated(start, node);
    }

    private ExportNamedDeclaration ParseExportList(int start, string kind)
    {
        var list = BeginList();
        for (Next(); Until(Tok.CloseBrace); Separator(Tok.CloseBrace))
        {
            var (specifierStart, specifierKind, local) = (Start, ParseSpecifierKind(), ParseModuleName());
            var exported = Eat(Tok.As) ? ParseModuleName() : Copy(local);
            var specifier = new ExportSpecifier { Local = local, Exported = exported, ExportKind = specifierKind };
            Add(Finish(specifierStart, specifier));
        }
        var node = new ExportNamedDeclaration { Specifiers = EndList<ExportSpecifier>(list), ExportKind = kind };
        if (Eat(Tok.From))
            (node.Source, node.Attributes) = ParseSource();
        return Grammar.Statements.Terminated(start, node);
    }
}
