using Lint.Rules.TypeScript;
using Lint.Types.Protocol;

namespace Lint.Configuration;

/// <summary>The code that rules with types came to report only in later versions.</summary>
internal static class OlderTypedVerdicts
{
    public static bool IsStringCallOrList(Site site) =>
        site.Node.Parent is CallExpression { Callee: Identifier { Name: "String" } }
        || site.Types.ConstrainedOf(site.Node).UnionParts.Any(part => part.IsArrayOrTuple);

    public static bool LoopsOverArrayLike(Site site) => site.Node is ForInStatement loop
        && !site.Types.ConstrainedOf(loop.Right).IsAlways(part => part.IsArray || part.Is(TypeFlags.StringLike));

    /// <summary>An assertion was needless only where it named the very type that the value had.</summary>
    public static bool AssertsAnotherType(Site site)
    {
        if (site.Node is not (TSWrapperExpression assertion and (TSAsExpression or TSTypeAssertion)))
            return false;
        var asserted = site.Types.Of(assertion);
        var mayWiden = asserted.Is(TypeFlags.Literal) && assertion.Parent is not VariableDeclarator;
        return mayWiden || asserted.Regular != site.Types.Of(assertion.Expression).Regular;
    }

    /// <summary>
    /// A ternary had to compare a plain reference with null, and <c>||</c> had to follow a nullable type.
    /// </summary>
    public static bool OnlyHintsAtNullish(Site site) => site.Node switch
    {
        ConditionalExpression { Test: var test } => test is not (BinaryExpression or LogicalExpression)
            || test.Subtree.Any(node => node is ChainExpression),
        LogicalExpression { Left: var left } => site.Types.Of(left).Is(TypeFlags.Any | TypeFlags.Unknown),
        AssignmentExpression { Left: var left } => site.Types.Of(left).Is(TypeFlags.Any | TypeFlags.Unknown),
        _ => false,
    };

    /// <summary>As in <c>user &amp;&amp; user.age === 18</c>.</summary>
    public static bool EndsByComparingValues(Site site)
    {
        var last = site.Node.Subtree.OfType<BinaryExpression>().FirstOrDefault(test => test.End == site.Span.End);
        return last is not null && !IsNothing(last.Left) && !IsNothing(last.Right);

        static bool IsNothing(Node side) => side.Text is "null" or "undefined" or "'undefined'" or "\"undefined\"";
    }

    public static bool IsInThenCallback(Site site) =>
        site.Node.Ancestors.OfType<CallExpression>().FirstOrDefault()?.Callee
            is MemberExpression { Property: Identifier { Name: "then" } };

    public static TextSpan? Interpolated(Site site) =>
        (site.Node as TemplateLiteral)?.Expressions.FirstOrDefault(value => site.Span.Contains(value.Span))?.Span;

    public static TextSpan? WithoutNegation(Site site)
    {
        var node = site.Node;
        while (node is UnaryExpression { Operator: "!" } negation)
            node = negation.Argument;
        return node == site.Node ? null : node.Span;
    }
}
