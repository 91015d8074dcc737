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

    /// <summary>The range from the start of the member that a function is the value of to its parameters, or else its own head.</summary>
    public static TextSpan HeadSpan(this Node function) =>
        function.Parent is Property or MethodDefinition or PropertyDefinition or AccessorProperty or TSPropertySignature or TSMethodSignature
            ? new(function.Parent.Start, function.OpeningParen().Start)
            : function.OwnHeadSpan();

    /// <summary>The range from a function's first word to its parameters, or an arrow function's arrow.</summary>
    public static TextSpan OwnHeadSpan(this Node function) =>
        function is ArrowFunctionExpression arrow ? arrow.Arrow().Span
        : function is TSFunctionType { ReturnType: { } result } ? result.FirstToken.Span
        : new(function.Start, function.OpeningParen().Start);

    /// <summary>The parenthesis before the parameters, or an arrow function's one parameter if it has none.</summary>
    public static Token OpeningParen(this Node function)
    {
        if (function is ArrowFunctionExpression { Params: [var only] })
            return only.TokenBefore.Is("(") && only.TokenBefore.Start >= function.Start ? only.TokenBefore : only.FirstToken;
        return ((Node?)(function as ISignature)?.TypeParameters ?? (function as FunctionLike)?.Id) is { } before ? before.FindAfter("(") : function.FindToken("(");
    }

    public static Token Arrow(this ArrowFunctionExpression function) => function.Body.FindBefore("=>");

    extension(KeyedMember member)
    {
        /// <summary>"get", "set", "constructor", "method", "init" or "field".</summary>
        public string MemberKind => member switch { Property property => property.Kind, ClassMethod method => method.Kind, TSMethodSignature method => method.Kind, _ => "field" };

        /// <summary>The key as a message shows it, with <c>#</c> if it is private, or null if it is not known.</summary>
        public string? DisplayName => member.Key is PrivateIdentifier name ? "#" + name.Name : member.StaticName;
    }
}
