namespace Lint.Rules.TypeScript;

/// <summary>Facts about syntax that rules with types share.</summary>
internal static class TypedSyntax
{
    public const string UntypedThisAdvice = "'this' has no type. Declare a 'this' parameter, or set 'noImplicitThis'.";

    extension(MemberExpression member)
    {
        /// <summary>The property's name, following a computed key to its constant value.</summary>
        public string? EvaluatedName(ScopeManager scopes) =>
            member.Computed ? Constants.StringOf(member.Property, scopes) : member.Property.PlainName;
    }

    extension(ForEachLoop loop)
    {
        /// <summary>From <c>for</c> to the closing parenthesis.</summary>
        public TextSpan LoopHead => loop.Through(loop.Body.TokenBefore);
    }

    extension(Node node)
    {
        /// <summary>The <c>this</c> that a chain of member accesses and calls starts with.</summary>
        public ThisExpression? LeadingThis
        {
            get
            {
                var start = node;
                while (OwnerOf(start) is { } owner)
                    start = owner;
                return start as ThisExpression;
            }
        }
    }

    /// <summary>Whether a chain is <c>any</c> because it starts with a <c>this</c> that nothing gives a type.</summary>
    public static bool StartsWithUntypedThis(this FileTypes types, Node chain) =>
        !types.Options.NoImplicitThis && chain.LeadingThis is { } self && types.ConstrainedOf(self).IsAny;

    /// <summary>Removes a word such as <c>await</c>, with the space up to the next token or comment.</summary>
    public static TextEdit RemoveKeyword(Token keyword) => Fix.Remove(keyword.Start, keyword.ItemAfter.Start);

    private static Node? OwnerOf(Node link) => link switch
    {
        CallExpression call => call.Callee,
        MemberExpression member => member.Object,
        ChainExpression chain => chain.Expression,
        _ => null,
    };
}
