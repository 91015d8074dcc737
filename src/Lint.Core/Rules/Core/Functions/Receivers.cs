namespace Lint.Rules.Core;

/// <summary>Tells when <c>call</c> or <c>apply</c> passes the <c>this</c> that a plain call would.</summary>
internal static class Receivers
{
    public static bool IsImplied(Node function, Node receiver) =>
        function.SkipChain is MemberExpression member ? member.Object.HasSameTokens(receiver) : receiver.IsNullOrUndefined;
}
