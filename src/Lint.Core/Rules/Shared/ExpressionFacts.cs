namespace Lint.Rules;

/// <summary>What an expression plainly is, from its syntax alone.</summary>
internal static class ExpressionFacts
{
    extension(Node node)
    {
        /// <summary>The call or member access inside an optional chain, or else the node itself.</summary>
        public Node SkipChain => node is ChainExpression chain ? chain.Expression : node;

        /// <summary>The chain that wraps this, or else the node itself.</summary>
        public Node WithChain => node.Parent as ChainExpression ?? node;

        /// <summary>The expression inside TypeScript's assertions, which do nothing at run time.</summary>
        public Node SkipAssertions => node is TSWrapperExpression wrapper ? wrapper.Expression.SkipAssertions : node;

        /// <summary>The outermost of TypeScript's assertions around this, or else the node itself.</summary>
        public Node WithAssertions => node.Parent is TSWrapperExpression wrapper ? wrapper.WithAssertions : node;

        /// <summary>A literal's value as a string, also of a template that inserts nothing.</summary>
        public string? StaticString => node switch
        {
            StringLiteral text => text.Value,
            NumberLiteral number => JsNumber.ToString(number.Value),
            BigIntLiteral big => big.Bigint,
            Literal other => other.Raw,
            TemplateLiteral { Quasis: [var only] } => only.Cooked,
            _ => null,
        };

        /// <summary>The key of a member or of a member access, if it is known. A private name is not a key.</summary>
        public string? StaticName => node.SkipChain switch
        {
            MemberExpression member => KeyName(member.Property, member.Computed),
            KeyedMember member => KeyName(member.Key, member.Computed),
            _ => null,
        };

        /// <summary>
        /// The name of an identifier, or the text of a string that stands for one in an import or export.
        /// </summary>
        public string? PlainName => node switch
        {
            Identifier id => id.Name,
            PrivateIdentifier id => id.Name,
            StringLiteral text => text.Value,
            _ => null,
        };

        public bool IsStringLike => node is StringLiteral or TemplateLiteral;

        public bool IsNullOrUndefined =>
            node is NullLiteral or Identifier { Name: "undefined" } or UnaryExpression { Operator: "void" };

        public bool IsCallee => node.Parent is CallExpression call && call.Callee == node;

        /// <summary>Whether this is digits alone, so that a dot after it would be its decimal point.</summary>
        public bool IsDecimalInteger => node is NumberLiteral && IsDecimalDigits(node.Chars);

        /// <summary>
        /// Whether this is <c>owner.name</c>, with or without <c>?.</c> or brackets. Null matches any.
        /// </summary>
        public bool IsMember(string? owner, string? name) => node.SkipChain is MemberExpression member
            && (owner is null || (member.Object as Identifier)?.Name == owner)
            && (name is null || member.StaticName == name);
    }

    public static bool IsDecimalDigits(ReadOnlySpan<char> raw) =>
        raw.TrimStart("0123456789_").IsEmpty && (raw.Length == 1 || raw[0] != '0' || raw.ContainsAny('8', '9'));

    /// <summary>Whether two expressions name the same variable or property.</summary>
    /// <param name="exactKeys">Keeps <c>a.b</c> and <c>a["b"]</c> apart.</param>
    public static bool IsSameReference(Node left, Node right, bool exactKeys = false) => (left.SkipChain, right.SkipChain) switch
    {
        (Super, Super) or (ThisExpression, ThisExpression) => true,
        (Identifier a, Identifier b) => a.Name == b.Name,
        (PrivateIdentifier a, PrivateIdentifier b) => a.Name == b.Name,
        (Literal a, Literal b) => a.NodeKind == b.NodeKind && a.StaticString == b.StaticString,
        (MemberExpression a, MemberExpression b) =>
            IsSameReference(a.Object, b.Object, exactKeys) && HaveSameKey(a, b, exactKeys),
        _ => false,
    };

    /// <summary>Whether two nodes are written alike, apart from white space and comments.</summary>
    public static bool HasSameTokens(this Node left, Node right)
    {
        var (list, text) = (left.Tree.Tokens, left.Tree.Text);
        for (int i = list.IndexAt(left.Start), j = list.IndexAt(right.Start); ; i++, j++)
        {
            var (a, b) = (list.Raw[i = list.SkipComments(i)], list.Raw[j = list.SkipComments(j)]);
            if (a.Type != b.Type || !text.AsSpan(a.Start..a.End).SequenceEqual(text.AsSpan(b.Start..b.End)))
                return false;
            if (a.End >= left.End || b.End >= right.End)
                return a.End >= left.End && b.End >= right.End;
        }
    }

    /// <summary>Whether an expression's value may be an Error, and not plainly a primitive or a literal.</summary>
    public static bool CouldBeError(this Node node) => node switch
    {
        Identifier or Invocation or MemberExpression or ChainExpression or TaggedTemplateExpression => true,
        YieldExpression or AwaitExpression => true,
        InfixExpression { Operator: "=" or "&&=" or "&&" } last => last.Right.CouldBeError(),
        InfixExpression { Operator: "||=" or "??=" or "||" or "??" } either =>
            either.Left.CouldBeError() || either.Right.CouldBeError(),
        SequenceExpression sequence => sequence.Expressions[^1].CouldBeError(),
        ConditionalExpression choice => choice.Consequent.CouldBeError() || choice.Alternate.CouldBeError(),
        _ => false,
    };

    private static bool HaveSameKey(MemberExpression a, MemberExpression b, bool exactKeys) =>
        !exactKeys && a.StaticName is { } name
            ? name == b.StaticName
            : a.Computed == b.Computed && IsSameReference(a.Property, b.Property, exactKeys);

    private static string? KeyName(Node key, bool computed) =>
        key is Identifier id ? (computed ? null : id.Name) : key.StaticString;
}
