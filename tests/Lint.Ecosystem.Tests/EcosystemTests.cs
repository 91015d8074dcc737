using System.Text.Json;
using Lint.Text;

namespace Lint.Tests;

[Collection(Node.Packages)]
[Trait("Category", "Long")]
public class EcosystemTests
{
    private static readonly string[] Names = ["a", "b", "ab", "ba", "a.js", "b.min.js", ".a", "1", "a-b"];

    private static readonly string[] Atoms =
        ["a", "b", "a", "b", ".js", ".", "-", "1", "*", "*", "?", "[ab]", "[!a]", "[a-c]", "[[:digit:]]", "\\*", "{a,b}", "{,a}", "{a,b/*}", "{0..2}", "{a,{b,ab}}"];

    [SkippableTheory]
    [InlineData("config: flat")]
    [InlineData("config: (modules|TypeScript)")]
    [InlineData("config: eslintrc")]
    [InlineData("plugin: probe")]
    [InlineData("plugin: (?!probe)")]
    [InlineData("starter")]
    public void The_findings_are_ESLint_s(string cases) =>
        Assert.Contains("ok  ", Node.Run("run.mjs", "--only", "^" + cases, "--", "dotnet", Path.Combine(AppContext.BaseDirectory, "Lint.Cli.dll")));

    [SkippableTheory]
    [InlineData("(config: (modules|TypeScript)|plugin: (@eslint/markdown|eslint-plugin-(html|prettier)))")]
    [InlineData("starter: (Vue|Create)")]
    public void So_they_are_with_plugins_on_Node(string cases) => Assert.Contains(
        "ok  ",
        Node.Run("run.mjs", "--host", "node", "--only", "^" + cases, "--", "dotnet", Path.Combine(AppContext.BaseDirectory, "Lint.Cli.dll")));

    [SkippableFact]
    public void Patterns_match_what_minimatch_matches()
    {
        var random = new Random(2026);
        var pairs = Enumerable.Range(0, 4_000).Select(_ => Pattern(random)).SelectMany(pattern => Enumerable.Range(0, 8).Select(_ => new[] { pattern, FilePath(random) })).ToList();
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, JsonSerializer.Serialize(pairs));
            var verdicts = Node.Run("minimatch.mjs", file).Trim();

            Assert.Equal(pairs.Count, verdicts.Length);
            Assert.InRange(verdicts.Count(verdict => verdict == '1'), pairs.Count / 20, pairs.Count / 2);
            var differences = pairs.Where((pair, i) => verdicts[i] != '?' && new Glob(pair[0]).Matches(pair[1]) != (verdicts[i] == '1')).ToList();
            Assert.True(differences.Count == 0, $"{differences.Count} differ:\n" + string.Join('\n', differences.OrderBy(pair => pair[0].Length).Take(30).Select(pair => string.Join(" on ", pair))));
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static string Several(Random random, int most, string separator, Func<string> make) => string.Join(separator, Enumerable.Range(0, random.Next(most) + 1).Select(_ => make()));

    private static string FilePath(Random random) => Several(random, 3, "/", () => Names[random.Next(Names.Length)]) + (random.Next(6) == 0 ? "/" : "");

    private static string Pattern(Random random) =>
        (random.Next(12) == 0 ? "!" : "") + Several(random, 3, "/", () => random.Next(3) == 0 ? "**" : Part(random, depth: 0)) + (random.Next(8) == 0 ? "/" : "");

    private static string Part(Random random, int depth) => Several(random, 2, "", () => depth < 2 && random.Next(7) == 0
        ? $"{"@?*+!"[random.Next(5)]}({Several(random, 2, "|", () => Part(random, depth + 1))})"
        : Atoms[random.Next(Atoms.Length)]);
}
