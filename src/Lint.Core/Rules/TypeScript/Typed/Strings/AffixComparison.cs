namespace Lint.Rules.TypeScript;

/// <param name="Text">What is tested, which has yet to prove a string.</param>
/// <param name="Edits">Empty if the method could give another result.</param>
internal sealed record AffixTest(Node Text, string Method, TextEdit[] Edits)
{
    /// <summary>Where to report, if not at the whole comparison.</summary>
    public Node? Place { get; init; }
}

/// <summary>Reads a comparison that may be a roundabout <c>startsWith</c> or <c>endsWith</c>.</summary>
internal readonly struct AffixComparison(BinaryExpression node, ScopeManager scopes)
{
    private const string Starts = "startsWith";
    private const string Ends = "endsWith";

    private bool IsInequality => node.Operator[0] == '!';

    /// <summary>The method and its argument for a pattern such as <c>/^abc/</c>.</summary>
    public static (string Method, string Argument)? ReadPattern(Node pattern, ScopeManager scopes)
    {
        var regex = KnownRegExp.Of(pattern, scopes);
        if (regex?.AsPlainText() is not var (text, atStart, atEnd) || atStart == atEnd || regex.Flags.Contains('m'))
            return null;
        return (atStart ? Starts : Ends, new DataString(text).ToJson());
    }

    public AffixTest? Read(bool allowsCharacters)
    {
        if (node.Left.SkipChain is MemberExpression { Computed: true } item)
            return allowsCharacters ? null : ReadCharacter(item, item.Property);
        if (node.Left.SkipChain is not CallExpression { Callee: MemberExpression { Computed: false } member } call)
            return null;
        return (member.Property.PlainName, call.Arguments) switch
        {
            ("charAt", [var index]) when !allowsCharacters => ReadCharacter(member, index),
            ("indexOf", [_]) when IsNumber(node.Right, 0) => Renamed(member, Starts, IsInequality),
            ("lastIndexOf", [var affix]) when IsLengthDifference(node.Right, member.Object, affix) =>
                Renamed(member, Ends, IsInequality),
            ("match", [var pattern]) when Constants.Evaluate(node.Right, scopes) is { Value: null }
                && ReadPattern(pattern, scopes) is var (method, affix) =>
                Renamed(member, method, !IsInequality, Fix.Replace(pattern, affix)) with { Place = call },
            ("slice" or "substring", _) => ReadSlice(member, call.Arguments),
            _ => null,
        };
    }

    private static string Access(MemberExpression member, string method) => (member.Optional ? "?." : ".") + method;

    private AffixTest? ReadCharacter(MemberExpression member, Node index)
    {
        var isLast = index is BinaryExpression { Operator: "-" } difference
            && IsLengthOf(difference.Left, member.Object)
            && IsNumber(difference.Right, 1);
        if (!isLast && !IsNumber(index, 0))
            return null;
        var isOneCharacter = Constants.Evaluate(node.Right, scopes)?.Value is string { Length: 1 };
        return WithRightSide(member, isLast ? Ends : Starts, isSafe: isOneCharacter);
    }

    private AffixTest? ReadSlice(MemberExpression member, Node[] bounds)
    {
        var mayCoerce = node.Operator is "==" or "!=" && node.Right is not StringLiteral;
        if (bounds is [var zero, var length] && IsNumber(zero, 0))
            return IsLengthOf(length, node.Right) ? WithRightSide(member, Starts, !mayCoerce) : null;
        var reachesEnd = bounds is [_]
            || (bounds is [_, var end] && (IsLengthOf(end, member.Object) || IsNumber(end, 0)));
        if (!reachesEnd)
            return null;
        if (bounds[0] is UnaryExpression { Operator: "-" } negative && IsLengthOf(negative.Argument, node.Right))
            return WithRightSide(member, Ends, !mayCoerce && member.Property.PlainName == "slice");
        var startsAtSuffix = IsLengthDifference(bounds[0], member.Object, node.Right);
        return startsAtSuffix ? WithRightSide(member, Ends, !mayCoerce) : null;
    }

    /// <summary>The right side of the comparison becomes the argument.</summary>
    private AffixTest WithRightSide(MemberExpression member, string method, bool isSafe) =>
        new(member.Object, method, !isSafe ? [] :
        [
            Fix.Before(node, IsInequality ? "!" : ""),
            Fix.Replace(member.Object.TokenAfterParens.Start, node.Right.Start, Access(member, method) + "("),
            Fix.Replace(node.Right.End, node.End, ")"),
        ]);

    /// <summary>The call stays, and the comparison goes.</summary>
    private AffixTest Renamed(MemberExpression member, string method, bool negates, params TextEdit[] others) =>
        new(member.Object, method,
        [
            Fix.Before(node, negates ? "!" : ""),
            Fix.Replace(member.Object.TokenAfterParens.Start, member.End, Access(member, method)),
            Fix.Remove(node.Left.SpanWithParens.End, node.End),
            .. others,
        ]);

    private bool IsNumber(Node value, double expected) =>
        Constants.Evaluate(value, scopes)?.Value is double number && number == expected;

    private bool IsLengthOf(Node length, Node text) => length is MemberExpression member
        ? member.EvaluatedName(scopes) == "length" && member.Object.HasSameTokens(text)
        : Constants.Evaluate(text, scopes)?.Value is string known && IsNumber(length, known.Length);

    private bool IsLengthDifference(Node value, Node text, Node affix) =>
        value is BinaryExpression { Operator: "-" } difference
        && IsLengthOf(difference.Left, text)
        && IsLengthOf(difference.Right, affix);
}
