namespace Lint.Configuration;

/// <summary>
/// The plugins of the configs that cover one file. Where they bring different copies of a plugin,
/// each copy gets a name of its own, such as <c>foo::react</c> for the one reached through eslint-config-foo.
/// </summary>
internal sealed class PluginScopes
{
    private const string Separator = "::";

    private readonly IReadOnlyList<EslintrcNode> nodes;
    private readonly List<DeclaredPlugin> declared;
    private readonly Dictionary<DeclaredPlugin, string> names = [];

    public PluginScopes(IReadOnlyList<EslintrcNode> nodes)
    {
        this.nodes = nodes;
        declared = [.. nodes.SelectMany(node => node.Plugins)];
        foreach (var sameName in declared.GroupBy(plugin => plugin.Name))
        {
            // The copy that the user's own config names comes first, and keeps the bare name.
            var copies =
                sameName.Reverse().OrderBy(plugin => ScopesOf(plugin.Owner, all: true).Count).GroupBy(CopyOf).ToList();
            foreach (var copy in copies)
            {
                var name = copies.Count == 1 ? sameName.Key : Spell(copy.First(), all: false);
                if (Plugins.ContainsKey(name))
                    name = Spell(copy.First(), all: true);
                Plugins.TryAdd(name, copy.First().Plugin.Value);
                foreach (var plugin in copy)
                    names[plugin] = name;
            }
        }
    }

    public Dictionary<string, ScriptValue> Plugins { get; } = [];

    public string NameOf(DeclaredPlugin plugin) => names[plugin];

    /// <summary>
    /// The ids that a rule, processor or environment stands for in one config. An id of no known plugin stays as it is.
    /// </summary>
    /// <param name="node">The config that has the id, or null for the options and comments.</param>
    /// <param name="id">As written.</param>
    /// <param name="turnsOff">
    /// A shareable config without the plugin, such as Prettier's, may turn a rule off in every copy.
    /// </param>
    /// <exception cref="ConfigException">
    /// The id could mean more than one copy, or has a scope that no config has.
    /// </exception>
    public IReadOnlyList<string> Resolve(EslintrcNode? node, string id, bool turnsOff = false)
    {
        if (RuleFinder.Split(id) is not ({ } written, var member))
            return [id];
        var parts = written.Split(Separator);
        var config = node?.SelfAndAncestors().FirstOrDefault(outer => outer is { Scope: not null, IsScopeOptional: false } or { Parent: null });
        var found = Find(node, parts);
        if (found.Count == 0)
            found = Find(config, parts);
        var isOwn = found.Count > 0 || config?.Parent is null;
        if (found.Count == 0)
            found = Find(null, parts);

        if (found.Count == 1 || (found.Count > 1 && turnsOff && !isOwn))
            return found.ConvertAll(name => $"{name}/{member}");
        if (found.Count == 0 && (parts.Length == 1 || turnsOff))
            return [id];
        var namesakes = declared.Where(plugin => plugin.Name == parts[^1]);
        var spellings = string.Join(", ", namesakes.Select(plugin => $"'{names[plugin]}/{member}'").Distinct());
        var advice = spellings.Length > 0 ? $" Write one of {spellings}." : "";
        var message = found.Count > 1
            ? $"'{id}' is ambiguous, as the configs bring different copies of the plugin '{parts[^1]}'.{advice}"
            : $"'{id}' names a plugin that no extended config brings under that scope.{advice}";
        throw node?.Entry.Error(message, id) ?? new ConfigException(message);
    }

    /// <summary>
    /// The names of the copies that scopes and a plugin's name lead to, from a config or from the top.
    /// </summary>
    private List<string> Find(EslintrcNode? start, ReadOnlySpan<string> parts)
    {
        var first = parts[0];
        if (parts.Length > 1)
        {
            var rest = parts[1..].ToArray();
            var inner = nodes.Where(node => node != start && node.Scope == first && IsDirectlyIn(node.Parent, start));
            return [.. inner.SelectMany(node => Find(node, rest)).Distinct()];
        }
        var below = declared.FindAll(plugin => plugin.Name == first && (start is null || plugin.Owner.SelfAndAncestors().Contains(start)));
        var direct = below.FindLast(plugin => IsDirectlyIn(plugin.Owner, start, throughPaths: false));
        var byPath = below.FindAll(plugin => IsDirectlyIn(plugin.Owner, start));
        return direct is not null ? [names[direct]] : [.. (byPath.Count > 0 ? byPath : below).Select(plugin => names[plugin]).Distinct()];
    }

    /// <summary>The built-in plugin is one copy, whichever versions of it the configs see.</summary>
    private static ScriptValue CopyOf(DeclaredPlugin declared) =>
        declared.Plugin.Value.TypeScriptMajor is null ? declared.Plugin.Value : ScriptValue.TypeScriptPlugin;

    private static bool IsDirectlyIn(EslintrcNode? node, EslintrcNode? config, bool throughPaths = true)
    {
        for (; node is not null && node != config; node = node.Parent)
        {
            if (node.Scope is not null && !(throughPaths && node.IsScopeOptional))
                return false;
        }
        return node == config;
    }

    private static List<string> ScopesOf(EslintrcNode node, bool all) =>
        [.. node.SelfAndAncestors().Where(outer => all || !outer.IsScopeOptional).Select(outer => outer.Scope).OfType<string>().Reverse()];

    private static string Spell(DeclaredPlugin plugin, bool all) =>
        string.Join(Separator, ScopesOf(plugin.Owner, all).Append(plugin.Name));
}
