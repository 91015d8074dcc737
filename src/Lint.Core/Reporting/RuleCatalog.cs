using System.Text;
using Lint.Rules;

namespace Lint.Reporting;

/// <summary>Describes the built-in rules for the terminal and for the manual, from their attributes.</summary>
internal static class RuleCatalog
{
    private static readonly (string File, string Title, Func<RuleMetadata, bool> Holds)[] Pages =
    [
        ("aspnet", "ASP.NET rules", rule => rule.Id.StartsWith("aspnet/", StringComparison.Ordinal)),
        ("problems", "Core rules that find problems", rule => !rule.Id.Contains('/') && rule.Type == RuleType.Problem),
        ("suggestions", "Core rules that suggest a better way", rule => !rule.Id.Contains('/') && rule.Type == RuleType.Suggestion),
        ("layout", "Core rules about layout", rule => !rule.Id.Contains('/') && rule.Type == RuleType.Layout),
        ("typescript", "TypeScript rules", rule => rule.Id.StartsWith('@') && !rule.NeedsTypes),
        ("typed", "TypeScript rules that need types", rule => rule.NeedsTypes),
    ];

    /// <summary>One line a rule.</summary>
    public static string List()
    {
        var width = BuiltInRules.All.Max(rule => rule.Metadata.Id.Length);
        static string Marks(RuleMetadata rule) => string.Concat(
            rule.Recommended ? "R" : "-",
            rule.Fixable != Fixable.None ? "F" : "-",
            rule.HasSuggestions ? "S" : "-",
            rule.Deprecated ? "D" : "-");
        string Row(RuleMetadata rule) => $"{rule.Id.PadRight(width)}  {Marks(rule)}  {rule.Description}\n";
        return string.Concat(BuiltInRules.All.Select(rule => Row(rule.Metadata)))
            + "\nR recommended, F has fixes, S has suggestions, D deprecated. --explain RULE shows a rule's options and examples.\n";
    }

    public static string Explain(BuiltInRule rule)
    {
        var (metadata, docs) = (rule.Metadata, rule.Docs);
        static string Indented(string code) =>
            string.Concat(Visible(code).TrimEnd('\n').Split('\n').Select(line => $"    {line}\n"));
        var text =
            new StringBuilder($"{metadata.Id}\n\n{$"{metadata.Description} {Traits(metadata, id => id)}".TrimEnd()}\n");
        if (docs.Options.Length > 0)
            text.Append("\nOptions, with the default first:\n")
                .AppendJoin("", docs.Options.Select(option => $"    {option.Form}\n        {option.Meaning}\n"));
        var setting = docs.Example.Options is { } options ? $", with {options}" : "";
        return text.Append(null, $"\nWrong{setting}:\n{Indented(docs.Example.Wrong)}\nRight:\n{Indented(docs.Example.Right)}").ToString();
    }

    /// <summary>The pages of the rule reference, by their path in <c>docs</c>.</summary>
    public static IEnumerable<(string Path, string Markdown)> Manual()
    {
        const string Notice =
            "<!-- Generated from the rules' attributes: dotnet run --project tools/Lint.DevTools -- docs docs -->\n";
        var index = new StringBuilder(Notice + """
            # Rules

            `dotnet lint --rules` prints this list, and `dotnet lint --explain RULE` one entry. Rule ids, options and verdicts are those
            of ESLint 10 and typescript-eslint 8. Where an option has a choice of words, the first is the default.

            """.ReplaceLineEndings("\n"));
        foreach (var (file, title, holds) in Pages)
        {
            var rules = BuiltInRules.All.Where(rule => holds(rule.Metadata)).ToList();
            index.Append(null,
                $"\n## {title}\n\n| Rule | What it does | Recommended | Fixes |\n| --- | --- | --- | --- |\n");
            foreach (var rule in rules.Select(rule => rule.Metadata))
            {
                var anchor = string.Concat(rule.Id.Where(c => c is not ('@' or '/')));
                index.Append(null, $"| [{rule.Id}](rules/{file}.md#{anchor}) | {Escaped(rule.Description)} | ")
                    .Append(null,
                        $"{(rule.Recommended ? "yes" : "")} | {(rule.Fixable != Fixable.None ? "yes" : "")} |\n");
            }
            yield return ($"rules/{file}.md", $"{Notice}# {title}\n{string.Concat(rules.Select(Section))}");
        }
        yield return ("rules.md", index.ToString());
    }

    private static string Section(BuiltInRule rule)
    {
        var (metadata, (example, options)) = (rule.Metadata, rule.Docs);
        var language = metadata.Id[0] == '@' ? "ts" : metadata.Id.Contains('/') ? "razor" : example.Jsx ? "jsx" : "js";
        var summary = $"{Escaped(metadata.Description)} {Traits(metadata, id => $"`{id}`")}".TrimEnd();
        var text = new StringBuilder($"\n## {metadata.Id}\n\n{summary}\n");
        if (options.Length > 0)
            text.Append("\n| Option | Meaning |\n| --- | --- |\n");
        foreach (var option in options)
        {
            var form = option.Form.Replace("|", "\\|", StringComparison.Ordinal);
            text.Append(null, $"| `{form}` | {Escaped(option.Meaning)} |\n");
        }
        string Block(string code) => $"\n\n```{language}\n{Visible(code).TrimEnd('\n')}\n```\n";
        var condition = example.Options is { } setting ? $", with `{setting}`" : "";
        return text.Append(null, $"\nWrong{condition}:{Block(example.Wrong)}\nRight:{Block(example.Right)}").ToString();
    }

    private static string Traits(RuleMetadata rule, Func<string, string> show) => string.Join(' ', new[]
    {
        rule.Recommended ? "Recommended." : null,
        rule.NeedsTypes ? "Needs types." : null,
        rule.Fixable != Fixable.None ? "Has fixes." : null,
        rule.HasSuggestions ? "Has suggestions." : null,
        !rule.Deprecated ? null
            : rule.ReplacedBy.Count == 0 ? "Deprecated."
            : $"Deprecated in favour of {string.Join(" and ", rule.ReplacedBy.Select(show))}.",
    }.OfType<string>());

    private static string Escaped(string text) =>
        string.Concat(text.Select(c => "\\`*_<>|[]$~&".Contains(c) ? $"\\{c}" : $"{c}"));

    /// <summary>Spells out what an example shows and a reader could not see.</summary>
    private static string Visible(string code)
    {
        var withEnd = code.EndsWith('\n') ? code[..^1] + "<LF>" : code;
        return string.Concat(withEnd.Replace(" \n", "<space>\n", StringComparison.Ordinal).Select(c => c switch
        {
            '\r' => "<CR>",
            '\t' => "<tab>",
            '\uFEFF' or '\u00A0' => $"<U+{(int)c:X4}>",
            _ => $"{c}",
        }));
    }
}
