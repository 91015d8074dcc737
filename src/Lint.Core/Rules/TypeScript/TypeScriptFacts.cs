namespace Lint.Rules.TypeScript;

/// <summary>Questions about TypeScript's syntax that several rules ask.</summary>
internal static class TypeScriptFacts
{
    extension(Identifier identifier)
    {
        /// <summary>The name without a type annotation.</summary>
        public TextSpan NameSpan => new(identifier.Start, identifier.Start + identifier.Name.Length);
    }

    extension(TSParameterProperty property)
    {
        public Identifier? Name =>
            ((property.Parameter as AssignmentPattern)?.Left ?? property.Parameter) as Identifier;
    }

    extension(KeyedMember member)
    {
        /// <summary>The key as a name, or else its code.</summary>
        public string KeyName =>
            (member.Key as Identifier)?.Name ?? (member.Key as Literal)?.StaticString ?? member.Key.Text;

        /// <summary>The members of its class or type that have the same <c>KeyName</c>, itself included.</summary>
        public IEnumerable<KeyedMember> Namesakes => member.Parent!
            .Once(static owner => owner.Members.OfType<KeyedMember>().ToLookup(other => other.KeyName))[member.KeyName];

        /// <summary>The key with its brackets, if it is computed.</summary>
        public string KeyText => member.Computed ? $"[{member.Key.Text}]" : member.Key.Text;

        /// <summary>The last token of the key or its brackets.</summary>
        public Token KeyEnd => member.Computed ? member.Key.FindAfter("]") : member.Key.LastToken;
    }

    extension(Node node)
    {
        /// <summary>The declaration in an export statement, or else the node itself.</summary>
        public Node SkipExport =>
            (node as ExportNamedDeclaration)?.Declaration ?? (node as ExportDefaultDeclaration)?.Declaration ?? node;

        /// <summary>The statements or members in a block, a class body, an interface body or an object type.</summary>
        public Node[] Members => node switch
        {
            StatementList list => list.Body,
            ClassBody body => body.Body,
            TSInterfaceBody body => body.Body,
            TSTypeLiteral literal => literal.Members,
            _ => [],
        };

        /// <summary>The type that an <c>as</c> or an angle-bracket assertion names.</summary>
        public Node? AssertedType =>
            (node as TSAsExpression)?.TypeAnnotation ?? (node as TSTypeAssertion)?.TypeAnnotation;

        /// <summary>The name of a type that is referred to by one identifier.</summary>
        public string? ReferencedName => ((node as TSTypeReference)?.TypeName as Identifier)?.Name;

        public Token FirstTokenAfterDecorators
        {
            get
            {
                var decorators = (node as ClassMember)?.Decorators ?? (node as TSParameterProperty)?.Decorators;
                return decorators is [.., var last] ? last.TokenAfter : node.FirstToken;
            }
        }

        /// <summary>
        /// Where typescript-eslint's own rules point at a function: from after its decorators to the first
        /// parenthesis, be that in a type parameter.
        /// </summary>
        public TextSpan UndecoratedHead
        {
            get
            {
                var head = node.Parent switch
                {
                    AccessorProperty => node.OwnHeadSpan(),
                    ClassMember member => node.HeadSpan() with { Start = member.FirstTokenAfterDecorators.Start },
                    _ => node.HeadSpan(),
                };
                var endsAtParenthesis = node is Function and not ArrowFunctionExpression { Params.Length: 1 };
                return endsAtParenthesis && ((Function)node).TypeParameters is { } types && head.Contains(types.Start)
                    ? head with { End = types.FindToken("(").Start }
                    : head;
            }
        }

        /// <summary>Whether a function declaration or a method has signatures without a body beside it.</summary>
        public bool HasOverloads => node switch
        {
            FunctionDeclaration function => function.Overloads().Any(),
            MethodDefinition method => method.Namesakes.Any(other => other is MethodDefinition { Value: not Function }),
            _ => false,
        };
    }
}
