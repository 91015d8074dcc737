namespace Lint.Rules;

internal static class FunctionBodies
{
    /// <summary>The nodes below one, without what is inside the functions below it.</summary>
    /// <param name="throughArrows">
    /// Goes into arrow functions, which share <c>this</c>, but not into class fields and static blocks, which do not.
    /// </param>
    public static IEnumerable<Node> OwnNodes(Node owner, bool throughArrows = false)
    {
        var all = owner.Subtree;
        for (var i = 1; i < all.Count;)
        {
            var node = all[i];
            var isInitializer = throughArrows && (node is StaticBlock || (node.Parent as ClassField)?.Value == node);
            if (!isInitializer)
                yield return node;
            var isOtherFunction = node is Function && !(throughArrows && node is ArrowFunctionExpression);
            i += isInitializer || isOtherFunction ? node.Subtree.Count : 1;
        }
    }
}
