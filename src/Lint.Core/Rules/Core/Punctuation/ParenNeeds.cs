namespace Lint.Rules.Core;

/// <summary>How many pairs of parentheses the grammar, or the rule's options, allow around an expression.</summary>
internal sealed class ParenNeeds(Option options)
{
    private const int Any = int.MaxValue;

    private readonly bool allowsInCondition = !options["conditionalAssign"].Bool(true);
    private readonly bool allowsInReturn = !options["returnAssign"].Bool(true);
    private readonly bool allowsNestedBinary = !options["nestedBinaryExpressions"].Bool(true);
    private readonly bool allowsInTernary = !options["ternaryOperandBinaryExpressions"].Bool(true);
    private readonly bool allowsArrowConditional = !options["enforceForArrowConditionals"].Bool(true);
    private readonly bool allowsNewInMember = !options["enforceForNewInMemberExpressions"].Bool(true);
    private readonly bool allowsCallAndApply = !options["enforceForFunctionPrototypeMethods"].Bool(true);

    public int PairsAllowedAround(Node node) => node.Parent switch
    {
        _ when node is TemplateElement => Any,
        _ when allowsInCondition && node is AssignmentExpression && node.IsCondition => Any,
        ArrayPattern or RestElement => AsTarget(node),
        Property { Parent: ObjectPattern } property when property.Value == node => AsTarget(node),
        AssignmentPattern pattern when pattern.Left == node => AsTarget(node),
        AssignmentExpression assignment when assignment.Left == node =>
            WouldNameFunction(assignment) ? 1 : AsTarget(node),
        AssignmentExpression or ConditionalExpression or ArrowFunctionExpression or ReturnStatement
            when IsReturnedAssignment(node.Parent) => Any,
        ArrowFunctionExpression when allowsArrowConditional && node is ConditionalExpression => Any,
        ArrowFunctionExpression arrow => arrow.Body == node ? Needs(node, Precedence.Assignment) : Any,
        ConditionalExpression when allowsInTernary && node is BinaryExpression or LogicalExpression => Any,
        ConditionalExpression choice when choice.Test == node => Needs(node, Precedence.Of("||")),
        BinaryExpression or LogicalExpression => AsOperand(node, (InfixExpression)node.Parent),
        Invocation call when call.Callee == node => NeedsAsCallee(node, call) ? 1 : Needs(node, Precedence.Of(call)),
        MemberExpression member => member.Object == node ? AsObject(node, member) : 0,
        Class type => type.SuperClass == node ? Needs(node, Precedence.Call) : Any,
        VariableDeclarator or ReturnStatement when node is RegExpLiteral => Any,
        ReturnStatement or ThrowStatement => node.Parent.FirstToken.OnSameLine(node) ? 0 : 1,
        YieldExpression => node.Parent.FirstToken.OnSameLine(node) ? Needs(node, Precedence.Assignment) : 1,
        UpdateExpression { Prefix: false } update when !node.OnSameLine(update.LastToken) => 1,
        UnaryExpression or UpdateExpression or AwaitExpression => Needs(node, Precedence.Of(node.Parent)),
        ForOfStatement loop when loop.Right == node => Needs(node, Precedence.Assignment),
        ImportExpression import => import.Source != node ? Any : node is SequenceExpression ? 1 : 0,
        SequenceExpression => Needs(node, Precedence.Sequence),
        ArrayExpression or Property or MethodDefinition or PropertyDefinition or AssignmentPattern
            or AssignmentExpression or ConditionalExpression or Invocation or SpreadElement or VariableDeclarator
            or ExportDefaultDeclaration => Needs(node, Precedence.Assignment),
        ExpressionStatement or IfStatement or Loop or SwitchStatement or SwitchCase or WithStatement
            or TemplateLiteral => 0,
        _ => Any,
    };

    /// <summary>Whether this is <c>(function () {}).call()</c> or the like, and the options allow that.</summary>
    public bool IsExemptFunctionCall(Node? node) =>
        allowsCallAndApply
        && node?.SkipChain is CallExpression call
        && call.Callee.SkipChain is MemberExpression { Object: FunctionExpression, StaticName: "call" or "apply" };

    /// <summary>
    /// Whether a node's first token would be misread at the start of a statement, an arrow's body or a loop's head.
    /// </summary>
    public static bool GuardsFirstToken(Node node)
    {
        var first = node.FirstToken;
        var leadsIndex = first.Is("let") && first.TokenAfterParens.Is("[");
        var outer = LargestExpressionStartingWith(node);
        return outer.Parent switch
        {
            ExpressionStatement or ExportDefaultDeclaration => first.Is("{") || leadsIndex || StartsDeclaration(first),
            ArrowFunctionExpression => first.Is("{"),
            ForOfStatement loop => loop.Left == outer && first.Is("let"),
            ForInStatement loop => loop.Left == outer && leadsIndex,
            ForStatement loop => loop.Init == outer && leadsIndex,
            _ => false,
        };
    }

    /// <summary>Whether a parent has brackets of its own around a child.</summary>
    public static bool Encloses(Node parent, Node child) => parent switch
    {
        Function function => function.Body != child,
        Invocation call => call.Callee != child,
        MemberExpression member => member.Property == child,
        ConditionalExpression choice => choice.Consequent == child,
        _ => parent is ArrayExpression or ArrayPattern or BlockStatement or ObjectExpression or ObjectPattern
            or TemplateLiteral,
    };

    private static Node LargestExpressionStartingWith(Node node)
    {
        var opener = node.FirstToken.TokenBeforeParens;
        while (node.Parent is { } parent and not (ExpressionStatement or ExportDefaultDeclaration or Loop)
            && parent.Start >= opener.End)
            node = parent;
        return node;
    }

    private static bool StartsDeclaration(Token first) =>
        first.Is("function")
        || first.Is("class")
        || (first.Is("let") && first.TokenAfterParens.Type == TokenType.Identifier)
        || (first.Is("async") && first.TokenAfter.Is("function"));

    private static int Needs(Node node, int precedence) => Precedence.Of(node) >= precedence ? 0 : 1;

    private static int AsTarget(Node node) => node is Identifier or MemberExpression ? 0 : Any;

    // "(a) = function () {}" leaves the function without a name.
    private static bool WouldNameFunction(AssignmentExpression node) =>
        node is { Left: Identifier, Operator: "=" or "&&=" or "||=" or "??=" }
        && node.Right is Function { Id: null } or Class { Id: null };

    private static bool AssignsAtTop(Node? value) => value
        is AssignmentExpression
        or ConditionalExpression { Consequent: AssignmentExpression }
        or ConditionalExpression { Alternate: AssignmentExpression }
        or InfixExpression { Left: AssignmentExpression }
        or InfixExpression { Right: AssignmentExpression };

    private static bool Returns(Node node) =>
        node is ReturnStatement or ArrowFunctionExpression { Body: not BlockStatement };

    private bool IsReturnedAssignment(Node node)
    {
        var value = node switch
        {
            ReturnStatement statement => statement.Argument,
            ArrowFunctionExpression arrow => arrow.Body,
            _ => node,
        };
        return allowsInReturn && AssignsAtTop(value) && node.Ancestors.Prepend(node).Any(Returns);
    }

    private int AsOperand(Node node, InfixExpression parent)
    {
        if (allowsNestedBinary && node is BinaryExpression or LogicalExpression)
            return Any;
        var (isLeft, isPower) = (parent.Left == node, parent.Operator == "**");
        var isUnaryBase = isLeft && isPower && node is UnaryExpression or AwaitExpression;
        if (isUnaryBase || Operators.MixesNullish(node, parent))
            return 1;

        // ** groups from the right, and the others from the left.
        var goesWithGrouping = isPower ? !isLeft : isLeft;
        return Needs(node, Precedence.Of(parent) + (goesWithGrouping ? 0 : 1));
    }

    private static bool NeedsAsCallee(Node node, Invocation call) => node switch
    {
        FunctionExpression => call is CallExpression,
        NewExpression inner => !inner.HasArgumentList() && !(call is NewExpression outer && !outer.HasArgumentList()),
        MemberExpression member => call is NewExpression && StartsWithCall(member),
        _ => node is ChainExpression && call is not CallExpression { Optional: true },
    };

    private int AsObject(Node node, MemberExpression member)
    {
        var isPlain = node switch
        {
            NewExpression creation => !allowsNewInMember && creation.HasArgumentList(),
            ChainExpression => member.Optional,
            CallExpression => true,
            RegExpLiteral or { IsDecimalInteger: true } => member.Computed,
            _ => Precedence.Of(node) == Precedence.Primary,
        };
        if (!isPlain)
            return Any;

        // In new (load()).Cart(), the call's own arguments would go to 'new'.
        Node path = member;
        while ((path.Parent as MemberExpression)?.Object == path)
            path = path.Parent!;
        if ((path.Parent as NewExpression)?.Callee == path && StartsWithCall(member))
            return 1;
        return member.IsCallee && IsExemptFunctionCall(member.Parent) ? Any : 0;
    }

    private static bool StartsWithCall(MemberExpression member) =>
        member.Object is CallExpression || (member.Object is MemberExpression inner && StartsWithCall(inner));
}
