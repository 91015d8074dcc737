namespace Lint.Rules;

/// <summary>How messages name a function and where they point.</summary>
internal static class FunctionFacts
{
    /// <summary>Words such as "static async method 'load'" or "arrow function".</summary>
    public static string DescribeFunction(this Node function)
    {
        var member = function as TSMethodSignature ?? function.Parent as KeyedMember;
        if (member is ClassMethod { Kind: "constructor" })
            return "constructor";
        var words = new List<string>();
        if (member is ClassMember { Static: true })
            words.Add("static");
        if (member?.Key is PrivateIdentifier)
            words.Add("private");
        if (function is FunctionLike { Async: true })
            words.Add("async");
        if (function is FunctionLike { Generator: true })
            words.Add("generator");
        words.Add(member?.MemberKind switch
        {
            "get" => "getter",
            "set" => "setter",
            not null => "method",
            null => function is ArrowFunctionExpression ? "arrow function" : "function",
        });
        if ((member?.DisplayName ?? (function as FunctionLike)?.Id?.Name) is { } name)
            words.Add($"'{name}'");
        return string.Join(' ', words);
    }

    /// <summary>
    /// The range from the start of the member that a function is the value of to its parameters, or else its own head.
    /// </summary>
    public static TextSpan HeadSpan(this Node function)
    {
        var isMember = function.Parent is Property or MethodDefinition or PropertyDefinition or AccessorProperty
            or TSPropertySignature or TSMethodSignature;
        return isMember ? new(function.Parent!.Start, function.OpeningParen().Start) : function.OwnHeadSpan();
    }

    /// <summary>The range from a function's first word to its parameters, or an arrow function's arrow.</summary>
    public static TextSpan OwnHeadSpan(this Node function) =>
        function is ArrowFunctionExpression arrow ? arrow.Arrow().Span
        : function is TSFunctionType { ReturnType: { } result } ? result.FirstToken.Span
        : new(function.Start, function.OpeningParen().Start);

    /// <summary>The parenthesis before the parameters, or an arrow function's one parameter if it has none.</summary>
    public static Token OpeningParen(this Node function)
    {
        if (function is ArrowFunctionExpression { Params: [var only] })
        {
            var hasParens = only.TokenBefore.Is("(") && only.TokenBefore.Start >= function.Start;
            return hasParens ? only.TokenBefore : only.FirstToken;
        }
        var before = (Node?)(function as ISignature)?.TypeParameters ?? (function as FunctionLike)?.Id;
        return before?.FindAfter("(") ?? function.FindToken("(");
    }

    /// <summary>Whether a function is written as a method or an accessor, and so has no word <c>function</c>.</summary>
    public static bool IsMethod(this Function function) =>
        function.Parent is MethodDefinition or Property { Method: true } or Property { Kind: not "init" };

    public static bool UsesOwnName(this Function function, ScopeManager scopes) =>
        function.Id is not null && scopes.DeclaredBy(function)[0].References.Count > 0;

    /// <summary>TypeScript's signatures of the same name, in the same block or switch.</summary>
    public static IEnumerable<TSDeclareFunction> Overloads(this FunctionDeclaration function)
    {
        var block = function.Ancestors.First(outer => outer is StatementList or SwitchStatement);
        return block.Once(static block => SignaturesIn(block))[function.Id?.Name];
    }

    public static Token Arrow(this ArrowFunctionExpression function) => function.Body.FindBefore("=>");

    private static ILookup<string?, TSDeclareFunction> SignaturesIn(Node block) =>
        (block.Statements ?? ((SwitchStatement)block).Cases.SelectMany(clause => clause.Consequent))
        .Select(statement => statement switch
        {
            ExportNamedDeclaration export => export.Declaration,
            ExportDefaultDeclaration export => export.Declaration,
            _ => statement,
        })
        .OfType<TSDeclareFunction>()
        .ToLookup(signature => signature.Id?.Name);

    extension(KeyedMember member)
    {
        /// <summary>"get", "set", "constructor", "method", "init" or "field".</summary>
        public string MemberKind => member switch
        {
            Property property => property.Kind,
            ClassMethod method => method.Kind,
            TSMethodSignature method => method.Kind,
            _ => "field",
        };

        /// <summary>
        /// The key as a message shows it, with <c>#</c> if it is private, or null if it is not known.
        /// </summary>
        public string? DisplayName => member.Key is PrivateIdentifier name ? "#" + name.Name : member.StaticName;
    }
}
