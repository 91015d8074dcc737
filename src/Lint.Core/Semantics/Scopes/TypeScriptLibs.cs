using System.Collections.Concurrent;

namespace Lint.Semantics;

/// <summary>The globals that a choice of TypeScript's <c>lib</c> files declares.</summary>
internal static class TypeScriptLibs
{
    private static readonly Dictionary<string, string[]> Libs = Load();
    private static readonly ConcurrentDictionary<string, IReadOnlyDictionary<string, Meaning>> Choices = new();

    public static IReadOnlyDictionary<string, Meaning> Globals(IReadOnlyList<string> libs) =>
        Choices.GetOrAdd(string.Join(' ', libs).ToLowerInvariant(), Collect);

    private static Dictionary<string, Meaning> Collect(string choice)
    {
        var globals = new Dictionary<string, Meaning>();
        var libs = choice.Split(' ').Distinct().ToList();
        for (var i = 0; i < libs.Count; i++)
        {
            if (!Libs.TryGetValue(libs[i], out var fields))
                continue;
            libs.AddRange(fields[1].Split(' ').Except(libs).ToList());
            foreach (var entry in fields[2].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                var name = entry.TrimEnd('+');
                globals[name] = globals.GetValueOrDefault(name) | (name == entry ? Meaning.Type : Meaning.Both);
            }
        }

        // 'as const' parses as a reference to a type of that name.
        globals["const"] = Meaning.Type;
        return globals;
    }

    private static Dictionary<string, string[]> Load()
    {
        using var reader =
            new StreamReader(typeof(TypeScriptLibs).Assembly.GetManifestResourceStream("TypeScriptLibs.txt")!);
        var libs = new Dictionary<string, string[]>();
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && line.Split(':') is var fields)
                libs[fields[0]] = fields;
        }
        return libs;
    }
}
