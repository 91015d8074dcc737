namespace Lint.Syntax.Parsing;

/// <summary>What is declared or assigned to: names and destructuring patterns.</summary>
internal sealed class PatternParser(Grammar grammar) : ParserPart(grammar)
{
    public Pattern ParseBinding()
    {
        if (Kind is not (Tok.OpenBracket or Tok.OpenBrace))
            return ParseIdentifier();
        Require(2015, "Destructuring");
        Enter();
        var (start, list) = (Start, BeginList());
        if (Eat(Tok.OpenBracket))
        {
            for (; Until(Tok.CloseBracket); Separator(Tok.CloseBracket))
                Add(Kind == Tok.Comma ? null : Kind == Tok.Ellipsis ? ParseRest() : ParseElement());
            return Leave(Finish(start, new ArrayPattern { Elements = EndList<Node?>(list) }));
        }
        for (Next(); Until(Tok.CloseBrace); Separator(Tok.CloseBrace))
        {
            if (Kind == Tok.Ellipsis)
                Require(2018, "'...' in an object");
            Add(Kind == Tok.Ellipsis ? ParseRest() : ParseProperty());
        }
        return Leave(Finish(start, new ObjectPattern { Properties = EndList(list) }));
    }

    public RestElement ParseRest()
    {
        var start = Start;
        Require(2015, "'...'");
        Next();
        return Finish(start, new RestElement { Argument = ParseBinding() });
    }

    /// <summary>Reads the type that may follow a binding, whose range then takes it in.</summary>
    public Pattern Annotate(Pattern binding) =>
        (binding.TypeAnnotation = ParseAnnotation()) is null ? binding : Finish(binding.Start, binding);

    public Pattern ParseDefault(int start, Pattern target)
    {
        if (Kind != Tok.Eq)
            return target;
        Require(2015, "A default value");
        Next();
        return Finish(start, new AssignmentPattern { Left = target, Right = Grammar.Expressions.ParseAssignment() });
    }

    /// <summary>
    /// Turns an expression into a pattern, now that it has turned out to stand left of <c>=</c>, <c>in</c> or
    /// <c>of</c>.
    /// </summary>
    public Node ToTarget(Node node)
    {
        if (node.InParens || !Has(2015))
            return ToSimpleTarget(node);
        switch (node)
        {
            case ArrayExpression array:
                var elements = Array.ConvertAll(array.Elements, item => item is null ? null : ToElement(item));
                return SameRange(node, new ArrayPattern { Elements = elements });
            case ObjectExpression literal:
                return SameRange(node, new ObjectPattern { Properties = Array.ConvertAll(literal.Properties, ToElement) });
            default:
                return ToSimpleTarget(node);
        }
    }

    // TypeScript leaves a wrong target to its type checker.
    public Node ToSimpleTarget(Node node)
    {
        var isOperation = node is InfixExpression or UnaryExpression or UpdateExpression or AwaitExpression;
        var isLeftToChecker = TypeScript && (node.InParens || !isOperation);
        var isTarget = node is Identifier or MemberExpression || isLeftToChecker;
        return isTarget ? node : Fail("This cannot be assigned to.", node.Start);
    }

    public Node ToUpdateTarget(Node node)
    {
        var inner = node;
        while (inner is TSWrapperExpression wrapper)
            inner = wrapper.Expression;
        return inner is Identifier or MemberExpression ? node : Fail(
            "This cannot be incremented or decremented.", node.Start);
    }

    private Pattern ParseElement() => ParseDefault(Start, ParseBinding());

    private Property ParseProperty()
    {
        var start = Start;
        var property = new Property();
        var keyCanBeVariable = Kind.IsIdentifier() && !Scanner.State.EscapedReserved;
        Grammar.Primaries.ParseKey(property);
        if (Eat(Tok.Colon))
            property.Value = ParseElement();
        else
            Grammar.Primaries.ParseShorthand(property, keyCanBeVariable);
        return Finish(start, property);
    }

    private Node ToElement(Node node)
    {
        switch (node)
        {
            case Property { Kind: "init", Method: false } property:
                property.Value = ToElement(property.Value);
                return property;
            case SpreadElement spread:
                return SameRange(node, new RestElement { Argument = ToTarget(spread.Argument) });
            case AssignmentExpression { Operator: "=", InParens: false } assignment:
                return SameRange(node, new AssignmentPattern { Left = assignment.Left, Right = assignment.Right });
            case AssignmentPattern:
                return node;
            default:
                return ToTarget(node);
        }
    }

    private static Node SameRange(Node old, Node replacement)
    {
        (replacement.Start, replacement.End) = (old.Start, old.End);
        return replacement;
    }
}
