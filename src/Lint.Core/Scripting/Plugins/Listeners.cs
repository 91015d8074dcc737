using System.Collections.Concurrent;
using Jint;
using Jint.Native;

namespace Lint.Scripting;

/// <summary>What a file's rules listen to, by selector or by the name of an event.</summary>
internal sealed class Listeners
{
    private static readonly ConcurrentDictionary<string, Selector> ParsedSelectors = new();

    private readonly Dictionary<string, Group> groups = [];
    private readonly Dictionary<string, List<Group>> byType = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Group> forAnyType = [];
    private readonly Dictionary<string, (Group[] Enter, Group[] Exit)> sorted = [];

    /// <summary>The node that is being visited, for the methods that ESLint 8 had on a context.</summary>
    public JsValue? CurrentNode { get; set; }

    public bool NeedsCodePaths { get; private set; }

    public bool IsEmpty => groups.Count == 0;

    /// <exception cref="SelectorException">A key is not a valid selector.</exception>
    public void Add(IListenerOwner rule, JsValue visitor)
    {
        foreach (var key in visitor.Keys())
        {
            var listener = visitor.At(key);
            if (listener.IsNullish())
                continue;
            if (!listener.IsCallable())
                throw new InvalidOperationException($"Its listener for '{key}' must be a function.");
            if (!groups.TryGetValue(key, out var group))
                groups[key] = group = CreateGroup(key);
            group.Members.Add((rule, listener));
        }
    }

    /// <summary>Those whose selectors may match a type of node, from the least specific to the most.</summary>
    public (Group[] Enter, Group[] Exit) For(string type)
    {
        if (sorted.TryGetValue(type, out var known))
            return known;
        List<Group> all = [.. forAnyType, .. byType.GetValueOrDefault(type) ?? []];
        all.Sort((left, right) => Selector.CompareSpecificity(left.Selector, right.Selector));
        return sorted[type] = ([.. all.Where(group => !group.Selector.IsExit)], [.. all.Where(group => group.Selector.IsExit)]);
    }

    public void Emit(string name, JsValue[] arguments) => groups.GetValueOrDefault(name)?.Emit(arguments);

    private Group CreateGroup(string key)
    {
        var group = new Group(ParsedSelectors.GetOrAdd(key, Selector.Parse));
        NeedsCodePaths |= key.StartsWith("onCodePath", StringComparison.Ordinal)
            || key.StartsWith("onUnreachableCodePath", StringComparison.Ordinal);
        if (group.Selector.NodeTypes is null)
            forAnyType.Add(group);
        foreach (var type in group.Selector.NodeTypes ?? [])
        {
            if (!byType.TryGetValue(type, out var list))
                byType[type] = list = [];
            list.Add(group);
        }
        return group;
    }

    /// <summary>The listeners that share a key, in the order of their rules.</summary>
    internal sealed class Group(Selector selector)
    {
        private readonly bool isJustType =
            selector.NodeTypes is [var type] && (selector.Text == type || selector.Text == type + ":exit");

        public Selector Selector => selector;

        public List<(IListenerOwner Rule, JsValue Listener)> Members { get; } = [];

        public bool Matches(object node, SelectorTree tree)
        {
            try
            {
                return isJustType || selector.Matches(node, tree);
            }
            catch (SelectorException e)
            {
                Members.ForEach(member => member.Rule.Fail(e));
                return false;
            }
        }

        public void Emit(JsValue[] arguments)
        {
            foreach (var (rule, listener) in Members)
                rule.Call(listener, JsValue.Undefined, arguments);
        }
    }
}
