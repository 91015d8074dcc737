namespace Lint.Syntax.Parsing;

/// <summary>JSX elements and fragments.</summary>
internal sealed class JsxParser(Grammar grammar) : ParserPart(grammar)
{
    /// <param name="inChildren">Text and not code follows the element.</param>
    public Node ParseElement(bool inChildren)
    {
        Enter();
        var start = Start;
        Next();
        if (Kind == Tok.Greater)
        {
            CloseTag(textFollows: true);
            var fragment = new JSXFragment { OpeningFragment = Finish(start, new JSXOpeningFragment()), Children = ParseChildren() };
            var closeStart = BeginClosingTag();
            CloseTag(inChildren);
            fragment.ClosingFragment = Finish(closeStart, new JSXClosingFragment());
            return Leave(Finish(start, fragment));
        }

        var opening = new JSXOpeningElement
        {
            Name = ParseTagName(),
            TypeArguments = ParseTypeArguments(),
            Attributes = ParseAttributes(),
            SelfClosing = Eat(Tok.Slash),
        };
        CloseTag(inChildren || !opening.SelfClosing);
        var element = new JSXElement { OpeningElement = Finish(start, opening) };
        if (!opening.SelfClosing)
        {
            element.Children = ParseChildren();
            var closeStart = BeginClosingTag();
            var name = ParseTagName();
            if (NameOf(name) != NameOf(opening.Name))
                Fail($"This tag should close <{NameOf(opening.Name)}>.", closeStart);
            CloseTag(inChildren);
            element.ClosingElement = Finish(closeStart, new JSXClosingElement { Name = name });
        }
        return Leave(Finish(start, element));
    }

    private static string NameOf(Node name)
    {
        var suffix = "";
        for (; name is JSXMemberExpression member; name = member.Object)
            suffix = "." + member.Property.Name + suffix;
        return (name is JSXNamespacedName spaced ? spaced.Namespace.Name + ":" + spaced.Name.Name : ((JSXIdentifier)name).Name) + suffix;
    }

    private int BeginClosingTag()
    {
        var start = Start;
        Expect(Tok.Less);
        Expect(Tok.Slash);
        return start;
    }

    private void CloseTag(bool textFollows) => Close(Tok.Greater, textFollows);

    private void Close(Tok kind, bool textFollows)
    {
        if (textFollows && Kind == kind)
            Scanner.NextInJsxChildren();
        else
            Expect(kind);
    }

    private Node[] ParseChildren()
    {
        var list = BeginList();
        while (Kind != Tok.End && !(Kind == Tok.Less && Peek().Kind == Tok.Slash))
        {
            if (Kind == Tok.JsxText)
            {
                var (start, raw) = (Start, Scanner.Current.ToString());
                Scanner.NextInJsxChildren();
                var written = TypeScript ? raw : raw.Replace("\r\n", "\n", StringComparison.Ordinal);
                Add(Finish(start, new JSXText { Raw = raw, Value = LiteralValues.JsxText(written) }));
            }
            else
                Add(Kind == Tok.Less ? ParseElement(inChildren: true) : ParseContainer(inChildren: true));
        }
        return EndList(list);
    }

    private Node ParseContainer(bool inChildren)
    {
        var start = Start;
        Next();
        Node node;
        if (inChildren && TypeScript && Eat(Tok.Ellipsis))
            node = new JSXSpreadChild { Expression = Grammar.Expressions.ParseExpression() };
        else if (Kind == Tok.CloseBrace && (inChildren || TypeScript))
            node = new JSXExpressionContainer { Expression = new JSXEmptyExpression { Start = start + 1, End = Start } };
        else
            node = new JSXExpressionContainer { Expression = Grammar.Expressions.ParseExpression() };
        Close(Tok.CloseBrace, inChildren);
        return Finish(start, node);
    }

    private JSXIdentifier ParseJsxIdentifier()
    {
        if (!Kind.IsWord())
        {
            Unexpected("a JSX name");
            return new();
        }
        Scanner.RescanAsJsxName();
        return Take(new JSXIdentifier { Name = Scanner.Current.ToString() });
    }

    private Node ParseNamespacedName()
    {
        var name = ParseJsxIdentifier();
        return Eat(Tok.Colon) ? Finish(name.Start, new JSXNamespacedName { Namespace = name, Name = ParseJsxIdentifier() }) : name;
    }

    private Node ParseTagName()
    {
        var name = ParseNamespacedName();
        while (name is not JSXNamespacedName && Eat(Tok.Dot))
            name = Finish(name.Start, new JSXMemberExpression { Object = name, Property = ParseJsxIdentifier() });
        return name;
    }

    private Node[] ParseAttributes()
    {
        var list = BeginList();
        while (Kind is not (Tok.Slash or Tok.Greater or Tok.End))
        {
            var start = Start;
            if (Eat(Tok.OpenBrace))
            {
                Expect(Tok.Ellipsis);
                var argument = Grammar.Expressions.ParseAssignment();
                Expect(Tok.CloseBrace);
                Add(Finish(start, new JSXSpreadAttribute { Argument = argument }));
            }
            else
            {
                var name = ParseNamespacedName();
                var value = Kind == Tok.Eq ? ParseAttributeValue() : null;
                Add(Finish(start, new JSXAttribute { Name = name, Value = value }));
            }
        }
        return EndList(list);
    }

    private Node ParseAttributeValue()
    {
        Scanner.NextInJsxValue();
        return Kind switch
        {
            Tok.JsxText => Take(new StringLiteral { Value = LiteralValues.JsxText(Scanner.Current[1..^1]) }),
            Tok.OpenBrace => ParseContainer(inChildren: false),
            Tok.Less => ParseElement(inChildren: false),
            _ => Unexpected("a string or '{'"),
        };
    }
}
