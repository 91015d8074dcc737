namespace Lint.Markup;

/// <summary>A class with all its parts and what it inherits.</summary>
/// <param name="Name">Without its namespace.</param>
/// <param name="Levels">Its parts, then those of each base class in turn.</param>
/// <param name="ForeignBase">The base class at which the application's own code ends, if any.</param>
/// <param name="IsClassic">See <see cref="ServerTraits.Classic"/>.</param>
internal sealed record WholeClass(string Name, List<List<CodeClass>> Levels, string? ForeignBase, bool IsClassic)
{
    public string Namespace => Levels[0][0].Namespace;

    public bool IsAbstract => Levels[0].Exists(part => part.IsAbstract);

    public IEnumerable<CodeMethod> Methods => Levels.SelectMany(parts => parts).SelectMany(part => part.Methods);

    /// <summary>Those of the nearest level that has any.</summary>
    public List<CodeAttribute> Attributes(Func<string, bool> isNamed) => Levels
        .Select(parts => parts.SelectMany(part => part.Attributes).Where(attribute => isNamed(attribute.Name)).ToList())
        .FirstOrDefault(found => found.Count > 0) ?? [];
}

/// <summary>An application's classes. Nothing is compiled, so a base class is every class of its name.</summary>
internal sealed class ClassIndex(IReadOnlyList<ServerFacts> files)
{
    private readonly ILookup<string, CodeClass> byName = files.SelectMany(file => file.Classes)
        .ToLookup(type => type.Name);

    private readonly HashSet<string> classic =
    [
        .. files.Where(file => file.Traits.HasFlag(ServerTraits.Classic))
            .SelectMany(file => file.Classes).Select(type => type.Name),
    ];

    public IEnumerable<string> Names => byName.Select(group => group.Key);

    public IEnumerable<WholeClass> Named(string name) =>
        byName[name].GroupBy(part => part.Namespace).Select(parts => Complete([.. parts]));

    private WholeClass Complete(List<CodeClass> parts)
    {
        var levels = new List<List<CodeClass>> { parts };
        var seen = parts.ToHashSet();
        string? foreign = null;
        for (var i = 0; i < levels.Count; i++)
        {
            foreach (var name in levels[i].Select(part => part.Base).OfType<string>().Distinct())
            {
                if (byName[name].Where(seen.Add).ToList() is [_, ..] level)
                    levels.Add(level);
                else if (!levels.Skip(1).Any(other => other[0].Name == name))
                    foreign ??= name;
            }
        }
        return new(parts[0].Name, levels, foreign, classic.Contains(parts[0].Name));
    }
}
