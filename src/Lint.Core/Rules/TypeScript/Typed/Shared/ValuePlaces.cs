namespace Lint.Rules.TypeScript;

/// <summary>Where values go, and what their places call for.</summary>
internal static class ValuePlaces
{
    extension(Node node)
    {
        /// <summary>Whether the syntax alone shows that the value is a primitive.</summary>
        public bool IsPlainlyPrimitive => node is (Literal and not RegExpLiteral) or TemplateLiteral or UnaryExpression;

        /// <summary>Whether the syntax alone leaves open that the value can be called.</summary>
        public bool MayBeFunction => !node.IsPlainlyPrimitive
            && node is not (ObjectExpression or ArrayExpression or BinaryExpression or JSXEmptyExpression);
    }

    extension(Function function)
    {
        /// <summary>The body of a concise arrow function, or else the arguments of the return statements.</summary>
        public IEnumerable<Node> ReturnedValues => function.Body is BlockStatement
            ? FunctionBodies.OwnNodes(function).OfType<ReturnStatement>().Select(exit => exit.Argument).OfType<Node>()
            : [function.Body];
    }

    /// <summary>Calls back with each value that a function returns, and with the function.</summary>
    public static void OnReturnedValue(this RuleContext context, Action<Node, Function> handler)
    {
        context.On<ReturnStatement>(exit =>
        {
            if (exit.Argument is { } value && exit.Enclosing<Function>() is { } function)
                handler(value, function);
        });
        context.On<ArrowFunctionExpression>(arrow =>
        {
            if (arrow.Body is not BlockStatement)
                handler(arrow.Body, arrow);
        });
    }

    /// <summary>
    /// The type of the parameter, variable or attribute that an expression goes straight into. Unlike a contextual
    /// type, it does not reach through operators, literals or parentheses.
    /// </summary>
    public static TsType? ReceiverTypeOf(this FileTypes types, Node value) => value.Parent switch
    {
        _ when value.IsParenthesized => null,
        Invocation call when call.Callee != value => types.ContextualTypeOf(value),
        JSXExpressionContainer or TemplateLiteral => types.ContextualTypeOf(value),
        VariableDeclarator { Id: Pattern { TypeAnnotation: { } annotation } } => types.Of(annotation),
        ClassField { TypeAnnotation: { } annotation } => types.Of(annotation),
        AssignmentPattern { Left: Pattern { TypeAnnotation: { } annotation } } => types.Of(annotation),
        AssignmentExpression { Operator: "=" } assignment when assignment.Right == value => types.Of(assignment.Left),
        _ => null,
    };

    /// <summary>The type that an object literal's place gives one of its methods.</summary>
    public static TsType? ExpectedTypeOfMethod(this FileTypes types, Property method)
    {
        if (method.Computed || method.StaticName is not { } name)
            return null;
        var owners = types.ContextualTypeOf(method.Parent!)?.UnionParts ?? [];
        return owners.Select(owner => owner.Property(name)).FirstOrDefault(found => found is not null)?.Type;
    }
}
