namespace Lint.Rules;

/// <summary>
/// Works out a fact about a node once, where asking again for each of its children would take quadratic time.
/// </summary>
internal static class Remembered
{
    /// <param name="node">What the fact is about.</param>
    /// <param name="compute">A static lambda, since it also names the fact.</param>
    public static T Once<TNode, T>(this TNode node, Func<TNode, T> compute) where TNode : Node =>
        Once(node, compute, () => compute(node));

    /// <param name="node">What the fact is about.</param>
    /// <param name="name">Tells the fact from the others about that node.</param>
    /// <param name="compute">Works it out.</param>
    public static T Once<T>(this Node node, object name, Func<T> compute)
    {
        var (facts, key) = (node.Tree.Facts, Tuple.Create(node, name));
        return (T)(facts.TryGetValue(key, out var known) ? known : facts[key] = compute())!;
    }
}
