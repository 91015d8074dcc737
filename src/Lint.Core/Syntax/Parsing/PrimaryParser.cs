using Lint.Syntax.RegExp;

namespace Lint.Syntax.Parsing;

/// <summary>Expressions without operators: names, literals, templates, arrays and objects.</summary>
internal sealed class PrimaryParser(Grammar grammar) : ParserPart(grammar)
{
    public Node ParsePrimary()
    {
        switch (Kind)
        {
            case Tok.Async when Has(2017) && PeekOnLine() == Tok.Function:
            case Tok.Function:
                return Grammar.Functions.ParseFunctionExpression();
            case >= Tok.Implements:
                return ParseIdentifier();
            case Tok.This:
                return Take(new ThisExpression());
            case Tok.Number or Tok.BigInt or Tok.String or Tok.True or Tok.False or Tok.Null:
                return ParseLiteral();
            case Tok.OpenParen:
                Next();
                var inner = Grammar.Expressions.ParseExpression();
                Expect(Tok.CloseParen);
                inner.InParens = true;
                return inner;
            case Tok.OpenBracket:
                return ParseArray();
            case Tok.OpenBrace:
                return ParseObject();
            case Tok.New:
                return Grammar.Expressions.ParseNew();
            case Tok.TemplateHead or Tok.TemplateTail:
                return ParseTemplate(tagged: false);
            case Tok.Slash or Tok.SlashEq:
                return ParseRegExp();
            case Tok.Class:
            case Tok.At when TypeScript:
                var classStart = Start;
                var expression = new ClassExpression { Decorators = Grammar.Classes.ParseDecorators() };
                return Grammar.Classes.ParseClass(classStart, expression, needsName: false);
            case Tok.Super:
                var super = Take(new Super());
                var isUsed = Kind is Tok.Dot or Tok.OpenBracket or Tok.OpenParen || (TypeScript && Kind == Tok.Less);
                return isUsed ? super : Unexpected("'.', '[' or '('");
            case Tok.Import:
                return Peek().Kind == Tok.Dot ? ParseMetaProperty("meta", 2020) : ParseImportCall();
            case Tok.Less when Grammar.Options.Jsx:
                return Grammar.Jsx.ParseElement(inChildren: false);
            case Tok.Less:
                return Fail(
                    "Found '<' where an expression should be. "
                    + "For JSX, set languageOptions.parserOptions.ecmaFeatures.jsx.", Start);
            default:
                return Unexpected("an expression");
        }
    }

    public Node ParseLiteral() => Kind switch
    {
        Tok.Number => Take(new NumberLiteral { Value = LiteralValues.Number(Scanner.Current) }),
        Tok.BigInt => Take(new BigIntLiteral { Bigint = LiteralValues.BigInt(Scanner.Current) }),
        Tok.True or Tok.False => Take(new BooleanLiteral { Value = Kind == Tok.True }),
        Tok.Null => Take(new NullLiteral()),
        _ => ParseString(),
    };

    public StringLiteral ParseString()
    {
        if (Kind != Tok.String)
        {
            Unexpected("a string");
            return new();
        }
        var value = LiteralValues.Unescape(Scanner.Current[1..^1], template: false, Grammar.EcmaVersion, out var bad);
        if (value is null)
            Fail("This escape sequence is not valid.", Start + 1 + bad);
        return Take(new StringLiteral { Value = value ?? "" });
    }

    public PrivateIdentifier ParsePrivateName()
    {
        Require(2022, "A private name");
        return Take(new PrivateIdentifier { Name = Scanner.State.Name });
    }

    public MetaProperty ParseMetaProperty(string property, int ecmaVersion)
    {
        Require(ecmaVersion, $"'.{property}'");
        var start = Start;
        var node = new MetaProperty { Meta = Take(new Identifier { Name = Scanner.State.Name }) };
        Expect(Tok.Dot);
        node.Property = Scanner.Current.SequenceEqual(property) || TypeScript ? ParseName() : Unexpected($"'{property}'");
        return Finish(start, node);
    }

    public TemplateLiteral ParseTemplate(bool tagged)
    {
        Require(2015, "A template literal");
        var start = Start;
        var (quasis, expressions) = ParseTemplateParts(tagged, types: false);
        return Finish(start, new TemplateLiteral { Quasis = quasis, Expressions = expressions });
    }

    public (TemplateElement[] Quasis, Node[] Inserts) ParseTemplateParts(bool tagged, bool types)
    {
        var quasis = new List<TemplateElement>(2);
        var inserts = BeginList();
        while (Kind.IsTemplate())
        {
            var raw = Scanner.Current[1..^(Kind == Tok.TemplateTail ? 1 : 2)];
            var cooked = LiteralValues.Unescape(raw, template: true, Grammar.EcmaVersion, out var bad);
            if (cooked is null && !(tagged && Has(2018)))
                Fail("This escape sequence is not valid in a template.", Start + 1 + bad);
            var normalized = raw.SequenceEqual(cooked) && cooked is not null ? cooked
                : TypeScript ? raw.ToString() : raw.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
            quasis.Add(Take(new TemplateElement { Raw = normalized, Cooked = cooked, Tail = Kind == Tok.TemplateTail }));
            if (quasis[^1].Tail)
                break;
            Add(types ? Grammar.Types.ParseType() : Grammar.Expressions.ParseExpression());
            if (Kind == Tok.CloseBrace)
                Scanner.ScanTemplate();
            else
                Unexpected("'}'");
        }
        return ([.. quasis], EndList(inserts));
    }

    /// <summary>Reads the key of a property or a member into it.</summary>
    public void ParseKey(KeyedMember member)
    {
        if (Kind == Tok.OpenBracket)
        {
            Require(2015, "A computed key");
            Next();
            (member.Key, member.Computed) = (Grammar.Expressions.ParseAssignment(), true);
            Expect(Tok.CloseBracket);
        }
        else if (Kind == Tok.PrivateName && (TypeScript || member is ClassMember))
            member.Key = ParsePrivateName();
        else
            member.Key = Kind is Tok.String or Tok.Number or Tok.BigInt ? ParseLiteral() : ParseName();
    }

    /// <summary>
    /// Reads the rest of <c>{ a }</c> or <c>{ a = 1 }</c>. The latter is an error unless the object turns out to be a
    /// pattern.
    /// </summary>
    public void ParseShorthand(Property property, bool keyCanBeVariable)
    {
        if (!keyCanBeVariable || property.Key is not Identifier key)
        {
            property.Value = Unexpected("':'");
            return;
        }
        Require(2015, "A shorthand property");
        property.Shorthand = true;
        property.Value = Grammar.Patterns.ParseDefault(key.Start, new Identifier { Name = key.Name, Start = key.Start, End = key.End });
    }

    public ObjectExpression ParseObject()
    {
        var start = Start;
        var list = BeginList();
        for (Expect(Tok.OpenBrace); Until(Tok.CloseBrace);)
        {
            if (Kind == Tok.Ellipsis)
                Require(2018, "'...' in an object");
            Add(Kind == Tok.Ellipsis ? Grammar.Expressions.ParseSpreadOrAssignment() : ParseProperty());
            if (Kind == Tok.Comma && !Has(5) && Peek().Kind == Tok.CloseBrace)
                Require(5, "A trailing comma");
            Separator(Tok.CloseBrace);
        }
        return Finish(start, new ObjectExpression { Properties = EndList(list) });
    }

    private Property ParseProperty()
    {
        var start = Start;
        var property = new Property();
        var (async, generator, accessor) = Grammar.Functions.ParseMethodPrefix();
        var keyCanBeVariable = Kind.IsIdentifier() && !Scanner.State.EscapedReserved;
        ParseKey(property);
        if (async || generator || accessor is not null || Kind == Tok.OpenParen || (TypeScript && Kind == Tok.Less))
        {
            Require(accessor is null ? 2015 : 5, accessor is null ? "A method" : "An accessor");
            (property.Kind, property.Method) = (accessor ?? "init", accessor is null);
            property.Value = Grammar.Functions.ParseMethodValue(async, generator, needsBody: true);
        }
        else if (Eat(Tok.Colon))
            property.Value = Grammar.Expressions.ParseAssignment();
        else
            ParseShorthand(property, keyCanBeVariable);
        return Finish(start, property);
    }

    private ArrayExpression ParseArray()
    {
        var start = Start;
        var list = BeginList();
        for (Next(); Until(Tok.CloseBracket); Separator(Tok.CloseBracket))
            Add(Kind == Tok.Comma ? null : Grammar.Expressions.ParseSpreadOrAssignment());
        return Finish(start, new ArrayExpression { Elements = EndList<Node?>(list) });
    }

    private Node ParseRegExp()
    {
        Scanner.RescanAsRegExp();
        if (Failed)
            return Fail("", 0);
        var close = Scanner.Current.LastIndexOf('/');
        var node = new RegExpLiteral { Pattern = Scanner.Current[1..close].ToString(), Flags = Scanner.Current[(close + 1)..].ToString() };
        if (!TypeScript && RegExpValidator.FindError(node.Pattern, node.Flags, Grammar.EcmaVersion) is { } error)
            return Fail(error, Start + 1);
        return Take(node);
    }

    private ImportExpression ParseImportCall()
    {
        var start = Start;
        Require(2020, "import()");
        Next();
        Expect(Tok.OpenParen);
        var node = new ImportExpression { Source = Grammar.Expressions.ParseAssignment() };
        if (Has(2025) && Eat(Tok.Comma) && Kind != Tok.CloseParen)
        {
            node.Options = Grammar.Expressions.ParseAssignment();
            Eat(Tok.Comma);
        }
        Expect(Tok.CloseParen);
        return Finish(start, node);
    }
}
