namespace Lint.Rules;

/// <summary>Guesses from how a function is written and passed on whether its callers give it a <c>this</c>.</summary>
internal static class ThisBinding
{
    /// <summary>The scope that decides what <c>this</c> is at a node.</summary>
    public static Scope ScopeOf(Node node, ScopeManager scopes)
    {
        var scope = scopes.ScopeOf(node).VariableScope;
        while (scope is { Kind: ScopeKind.Function, Block: ArrowFunctionExpression } or { Kind: ScopeKind.TSModule })
            scope = scope.Upper!.VariableScope;
        return scope;
    }

    public static bool IsUnbound(Function function, bool capIsConstructor, ScopeManager scopes)
    {
        var declaresThis = function.Params.Any(parameter => parameter is Identifier { Name: "this" });
        if (declaresThis || IsConstructorName(function.Id) || HasThisTag(function))
            return false;
        var value = ValueHolding(function);
        return value.Parent switch
        {
            Property or ClassMember => ((KeyedMember)value.Parent).Key == value,
            AssignmentExpression assignment => !Binds(assignment.Left.SkipAssertions),
            AssignmentPattern pattern => !Binds(pattern.Left.SkipAssertions),
            VariableDeclarator declarator => !Binds(declarator.Id),
            MemberExpression { StaticName: "bind" or "call" or "apply" } member when member.Object == value =>
                IsMissing(CallOf(member)?.Arguments.FirstOrDefault()),
            CallExpression call => IsMissing(ReceiverFor(value, call)) && !IsJsonCallback(value, call, scopes),
            _ => true,
        };

        bool IsConstructorName(Node? name) =>
            capIsConstructor && name is Identifier identifier && Wording.StartsWithCapital(identifier.Name);

        bool Binds(Node target) => target is MemberExpression || (function.Id is null && IsConstructorName(target));
    }

    /// <summary>
    /// The outermost expression whose value may be the function, looking through functions that are called at once.
    /// </summary>
    private static Node ValueHolding(Node value)
    {
        while (true)
        {
            var outer = value.Parent switch
            {
                LogicalExpression or ConditionalExpression or ChainExpression or TSWrapperExpression => value.Parent,
                ReturnStatement => value.Enclosing<Function>() is { } function ? CallOf(function) : null,
                ArrowFunctionExpression arrow when arrow.Body == value => CallOf(arrow),
                _ => null,
            };
            if (outer is null)
                return value;
            value = outer;
        }
    }

    private static CallExpression? CallOf(Node callee) => callee.WithChain.WithAssertions.Call();

    private static bool IsMissing(Node? receiver) => receiver is null || receiver.SkipAssertions.IsNullOrUndefined;

    // A reviver and a replacer are called on the object that holds the value.
    private static bool IsJsonCallback(Node callback, CallExpression call, ScopeManager scopes) =>
        call.Arguments.ElementAtOrDefault(1) == callback
        && call.Callee.SkipAssertions.SkipChain is MemberExpression { StaticName: "parse" or "stringify" } method
        && scopes.IsGlobal(method.Object, "JSON");

    private static Node? ReceiverFor(Node callback, CallExpression call) =>
        call.Callee.SkipAssertions.SkipChain is not MemberExpression callee ? null
        : ((callee.Object.SkipChain as Identifier)?.Name, callee.StaticName, call.Arguments) switch
        {
            ("Reflect", "apply", [var function, var receiver, _]) when function == callback => receiver,
            ({ } owner, "from", [_, var function, var receiver])
                when function == callback && owner.EndsWith("Array", StringComparison.Ordinal) => receiver,
            ("Array", "fromAsync", [_, var function, var receiver]) when function == callback => receiver,
            (_, var method, [var function, var receiver]) when function == callback && TakesReceiver(method) =>
                receiver,
            _ => null,
        };

    private static bool TakesReceiver(string? arrayMethod) => arrayMethod is "every" or "filter" or "find" or "findIndex"
        or "findLast" or "findLastIndex" or "flatMap" or "forEach" or "map" or "some";

    private static bool HasThisTag(Function function)
    {
        var documented =
            function.Parent is ExportNamedDeclaration or ExportDefaultDeclaration ? function.Parent : function;
        if (function is not FunctionDeclaration && function.Parent is not Invocation)
        {
            documented = function.Ancestors.First(node => node.ItemBefore.IsComment || node is Function or MethodDefinition or Property or Program);
            if (documented is FunctionDeclaration or Program)
                documented = function;
        }
        var comment = documented.ItemBefore;
        var isDocumentation =
            comment is { Type: TokenType.Block, Value: ['*', ..] } && documented.Line - comment.EndLine <= 1;
        return function.CommentsBefore.Exists(MentionsThis) || (isDocumentation && MentionsThis(comment));
    }

    private static bool MentionsThis(Token comment) =>
        comment.Value.Split('\n', '\r').Any(line => line.AsSpan().TrimStart(" \t*").StartsWith("@this", StringComparison.Ordinal));
}
