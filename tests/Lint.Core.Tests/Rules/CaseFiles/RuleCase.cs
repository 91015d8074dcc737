using System.Text.RegularExpressions;

namespace Lint.Tests.Rules;

/// <summary>What follows a case's code: a heading such as "fixed", and its text.</summary>
internal sealed record Section(string Kind, string Name, string Text)
{
    public override string ToString() => $"--- {Kind} {Name}".TrimEnd() + $"\n{Invisibles.Show(Text)}".TrimEnd('\n');
}

/// <summary>One case of a case file. CONTRIBUTING.md describes the format.</summary>
/// <param name="Marked">The code, with each expected finding as <c>{|messageId:code|}</c>.</param>
internal sealed partial record RuleCase(
    string Title, Dictionary<string, string> Settings, string Marked, List<Section> Sections)
{
    public string Code => Marker().Replace(Marked, "");

    /// <summary>The ids of its findings and suggestions.</summary>
    public IEnumerable<string> MessageIds => Marker().Matches(Marked).Select(match => match.Groups["id"].Value)
        .Concat(SectionsOf("suggestion").Select(section => section.Name));

    public static List<RuleCase> ReadAll(string text) => [.. CaseStart().Split(text).Skip(1).Select(Read)];

    public IEnumerable<Section> SectionsOf(string kind) => Sections.Where(section => section.Kind == kind);

    public string Setting(string name) => Settings.GetValueOrDefault(name);

    public override string ToString() => string.Join('\n', (string[])
    [
        $"=== {Title}",
        .. Settings.Select(setting => $"{setting.Key}: {setting.Value}"),
        Invisibles.Show(Marked),
        .. Sections.Select(section => section.ToString()),
    ]).TrimEnd('\n');

    private static RuleCase Read(string text)
    {
        var parts = SectionStart().Split(text).Select(part => part.TrimEnd('\n').Split('\n')).ToList();
        var head = parts[0];
        var settings = head.Skip(1).Select(line => SettingLine().Match(line)).TakeWhile(match => match.Success)
            .ToDictionary(match => match.Groups["name"].Value, match => match.Groups["value"].Value);
        var code = TextOf(head[(1 + settings.Count)..]);
        return new RuleCase(head[0], settings, code, [.. parts.Skip(1).Select(ReadSection)]);
    }

    private static Section ReadSection(string[] lines)
    {
        Assert.Matches(@"^(fixed|messages|suggestion \S+|file \S+)$", lines[0]);
        var words = lines[0].Split(' ');
        return new Section(words[0], words.ElementAtOrDefault(1) ?? "", TextOf(lines[1..]));
    }

    private static string TextOf(string[] lines) => Invisibles.Read(string.Join('\n', lines));

    [GeneratedRegex("^=== ", RegexOptions.Multiline)]
    private static partial Regex CaseStart();

    [GeneratedRegex("^--- ", RegexOptions.Multiline)]
    private static partial Regex SectionStart();

    [GeneratedRegex(
        "^(?<name>options|syntax|ecmaVersion|globals|parserOptions|path|compilerOptions|unlikeEslint): (?<value>.*)$")]
    private static partial Regex SettingLine();

    [GeneratedRegex(@"\{\|(?<id>[\w-]+):|\|\}")]
    private static partial Regex Marker();
}
