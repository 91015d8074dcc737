using Lint.Rules;

namespace Lint.Configuration;

/// <summary>
/// The places and the kinds of code that <see cref="RuleHistory"/> names, from the node around a finding.
/// </summary>
internal static class OlderVerdicts
{
    public static Node Whole(Node node) => node;

    public static Node? ValueOf(Node node) => node switch
    {
        Property property => property.Value,
        ClassMethod method => method.Value,
        ClassField field => field.Value,
        _ => node,
    };

    public static Node? MethodOrValue(Node node) =>
        node is ClassMethod or Property { Method: true } or Property { Kind: not "init" } ? node : ValueOf(node);

    public static Node? WholeRegExp(Node node) => node is RegExpLiteral
        ? node
        : node.Ancestors.FirstOrDefault(outer => outer is CallExpression or NewExpression);

    public static Node? MemberAround(Node node) =>
        node.Ancestors.Prepend(node).FirstOrDefault(outer => outer is ClassMember or TSParameterProperty);

    /// <summary>From a function's start, or its method's, to its body.</summary>
    public static TextSpan? WholeHead(Site site)
    {
        if (site.Finding.MessageId != "missingReturnType"
            || ValueOf(site.Node) is not Function { Body: { } body } function)
            return null;
        var start = MethodOrValue(site.Node)!.Start;
        return new(start, function is ArrowFunctionExpression arrow ? arrow.Arrow().End : body.TokenBefore.End);
    }

    public static bool IsAmbient(Node node) =>
        node.IsInAmbientModule || node.Parent is ClassDeclaration { Declare: true };

    public static bool IsInFromAsyncCallback(Node node) =>
        node.Ancestors.Prepend(node).OfType<Function>().FirstOrDefault()?.Parent
            is CallExpression { Callee: MemberExpression { Property: Identifier { Name: "fromAsync" } } };

    public static bool IsCallOnSelf(Node node) =>
        node is CallExpression { Callee: MemberExpression { Object: Identifier { Name: "self" } } };

    /// <summary>The inner name in <c>const Card = memo(function Card() {})</c>.</summary>
    public static bool NamesItsOwnInitializer(Node node)
    {
        var isName = node.Parent is FunctionExpression function ? function.Id == node : node.Parent is ClassExpression;
        if (!isName || node is not Identifier name)
            return false;
        return node.Parent!.Ancestors.TakeWhile(outer => outer is not Function)
            .Select(outer => (outer as VariableDeclarator)?.Id ?? (outer as AssignmentPattern)?.Left)
            .Any(target => target is Identifier declared && declared.Name == name.Name);
    }
}
