using System.Text.RegularExpressions;

namespace Lint.Tests.Rules;

/// <summary>One case of a case file. docs/types.md describes the format.</summary>
/// <param name="Marked">The code, with each expected finding as <c>{|messageId:code|}</c>.</param>
/// <param name="Sections">What follows the code: a heading such as "fixed", and its text.</param>
internal sealed partial record RuleCase(
    string Title, Dictionary<string, string> Settings, string Marked, List<(string Heading, string Text)> Sections)
{
    public string Code => Marker().Replace(Marked, "");

    public static List<RuleCase> ReadAll(string path) =>
        [.. CaseStart().Split(File.ReadAllText(path).ReplaceLineEndings("\n")).Skip(1).Select(Read)];

    /// <summary>The sections whose heading starts with a word, each with the rest of its heading.</summary>
    public List<(string Name, string Text)> SectionsOf(string kind) =>
    [
        .. from section in Sections
           where section.Heading.Split(' ')[0] == kind
           select (section.Heading[kind.Length..].Trim(), section.Text),
    ];

    private static RuleCase Read(string text)
    {
        var parts = SectionStart().Split(text).Select(part => part.TrimEnd('\n').Split('\n')).ToList();
        var settings = parts[0].Skip(1).Select(line => Setting().Match(line)).TakeWhile(match => match.Success)
            .ToDictionary(match => match.Groups["name"].Value, match => match.Groups["value"].Value);
        var sections = parts.Skip(1).Select(lines => (Heading: lines[0], Text: string.Join('\n', lines[1..]))).ToList();
        Assert.All(sections, section => Assert.Matches(@"^(fixed|suggestion \S+|file \S+)$", section.Heading));
        return new RuleCase(parts[0][0], settings, string.Join('\n', parts[0][(1 + settings.Count)..]), sections);
    }

    [GeneratedRegex("^=== ", RegexOptions.Multiline)]
    private static partial Regex CaseStart();

    [GeneratedRegex("^--- ", RegexOptions.Multiline)]
    private static partial Regex SectionStart();

    [GeneratedRegex("^(?<name>options|compilerOptions|syntax): (?<value>.*)$")]
    private static partial Regex Setting();

    [GeneratedRegex(@"\{\|\w+:|\|\}")]
    private static partial Regex Marker();
}
