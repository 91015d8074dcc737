namespace Lint.Configuration;

/// <summary>
/// A plugin that a config names. One that cannot be found is an error only for the files that the config covers.
/// </summary>
internal sealed record DeclaredPlugin(string Name, EslintrcNode Owner, Lazy<ScriptValue> Plugin);

/// <summary>One config object in ESLint 8's format, with those that it extends and its overrides.</summary>
internal sealed class EslintrcNode(EslintrcNode? parent, ConfigEntry entry)
{
    /// <summary>The config that extends this one or has it as an override.</summary>
    public EslintrcNode? Parent { get; } = parent;

    /// <summary>Its data is as written.</summary>
    public ConfigEntry Entry { get; } = entry;

    /// <summary>What stands before <c>::</c> in a rule id to mean the plugins reached through this config.</summary>
    public string? Scope { get; init; }

    /// <summary>Set for a config that is extended by its path, whose scope need not be written.</summary>
    public bool IsScopeOptional { get; init; }

    /// <summary>A file must meet them all: an override's own, and those of the overrides around it.</summary>
    public IReadOnlyList<OverrideCriteria> Criteria { get; init; } = [];

    public List<EslintrcNode> Extended { get; } = [];

    public List<EslintrcNode> Overrides { get; } = [];

    public List<DeclaredPlugin> Plugins { get; } = [];

    public Lazy<ScriptValue>? Parser { get; set; }

    /// <summary>This config and all below it, from the weakest to the strongest.</summary>
    public IEnumerable<EslintrcNode> Flatten() =>
        Extended.SelectMany(node => node.Flatten()).Append(this).Concat(Overrides.SelectMany(node => node.Flatten()));

    public IEnumerable<EslintrcNode> SelfAndAncestors()
    {
        for (var node = this; node is not null; node = node.Parent)
            yield return node;
    }

    public bool Covers(string path) => Criteria.All(criteria => criteria.Matches(path));
}
