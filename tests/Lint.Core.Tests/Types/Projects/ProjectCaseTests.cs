namespace Lint.Tests.Types;

/// <summary>Each case is a folder. Its <c>expect</c> line is what ESLint reports with TypeScript 5.9.</summary>
[Trait("Needs", "Checker")]
public sealed class ProjectCaseTests : TestFolder
{
    private static readonly Dictionary<string, string> Cases = Directory
        .GetFiles(Path.Join(Repository.Root, "tests", "Lint.Core.Tests", "Types", "Projects"), "*.txt")
        .SelectMany(file => ("\n" + File.ReadAllText(file).ReplaceLineEndings("\n")).Split("\n=== ").Skip(1))
        .ToDictionary(text => text[..text.IndexOf('\n')]);

    public static TheoryData<string> Titles => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Titles))]
    public async Task The_verdicts_are_those_of_ESLint(string title)
    {
        var sections = Cases[title].Split("\n--- ").Select(section => section.Split('\n', 2)).ToList();
        var settings = sections[0][1].Split('\n').Select(line => line.Split(": ", 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        foreach (var file in sections.Skip(1))
            this[file[0]] = file[1];
        this["eslint.config.mjs"] = $$"""
            import tseslint from 'typescript-eslint';
            export default [{ ignores: ['*.mjs', '**/*.d.ts'] }, tseslint.configs.base, {
              files: ['**/*.{ts,js}'],
              languageOptions: { parserOptions: { {{settings.GetValueOrDefault("options", "projectService: true")}} } },
              rules: { '@typescript-eslint/no-floating-promises': '{{settings.GetValueOrDefault("rules", "error")}}' },
            }];
            """;
        var folder = PathOf(settings.GetValueOrDefault("folder", "."));
        using var linter = new Linter(new() { WorkingDirectory = folder, TypeScriptPath = TestChecker.Program });

        var findings =
            from result in await linter.LintFilesAsync(["."])
            from message in result.Messages
            select $"{Relative(result.FilePath)}:{(message.IsFatal ? "fatal" : message.Line)}";

        // "ours" stands in for a difference that docs/types.md lists.
        var expected = settings.GetValueOrDefault("ours", settings["expect"]);
        Assert.Equal(expected, string.Join(' ', findings.Order(StringComparer.Ordinal).DefaultIfEmpty("nothing")));
    }
}
