using Lint.Configuration;
using Lint.Markup;

namespace Lint.Analysis;

/// <summary>Markup under a config with eslint-plugin-html. Each script is linted as a file of its own.</summary>
internal sealed class HtmlFile(LintTarget target, HtmlPlugin settings)
{
    private const string MarkupParser = "@html-eslint/parser";

    private readonly string text = target.Text.Text;

    /// <param name="lint">Lints one text.</param>
    public List<LintMessage> Lint(Func<LintTarget, List<LintMessage>> lint)
    {
        // With that parser the config has rules for the markup too, and the scripts get the default one.
        var lintsMarkup = target.Config.CustomParser?.Name?.StartsWith(MarkupParser, StringComparison.Ordinal) == true;
        var config = lintsMarkup ? target.Config with { CustomParser = null } : target.Config;
        var messages = lintsMarkup ? lint(target) : [];

        var scripts = FindScripts().ConvertAll(tag => new HtmlScript(target.Text, tag.Content, settings));
        var shared = new SharedScope(scripts.ConvertAll(script => script.Source), config.LanguageOptions.Parser);
        for (var index = 0; index < scripts.Count; index++)
        {
            var script = scripts[index];
            var found = lint(target with { Text = script.Source, Config = config });
            messages.AddRange(found.Where(message => !shared.Answers(index, message)).Select(script.Map));
            messages.AddRange(script.ReportBadIndents());
        }
        return LintMessage.Sorted(messages);
    }

    private List<HtmlTag> FindScripts()
    {
        var comments = new List<OuterComment>();
        var scripts = new List<HtmlTag>();
        var (isOff, skipsNext) = (false, false);
        foreach (var tag in new HtmlScanner(text, comments).Tags())
        {
            foreach (var word in comments.Select(comment => target.Text.Slice(comment.Body).Trim()))
            {
                isOff = word == "eslint-disable" || (isOff && word != "eslint-enable");
                skipsNext |= word == "eslint-disable-next-script";
            }
            comments.Clear();
            if (!IsScript(tag))
                continue;
            if (!isOff && !skipsNext && WithContent(tag) is { Content.Length: > 0 } script)
                scripts.Add(script);
            skipsNext = false;
        }
        return scripts;
    }

    private bool IsScript(HtmlTag tag) => settings.TagNames.Any(tag.Is)
        && tag["src"] is not { Value.Length: > 0 }
        && settings.IsJavaScript(tag["type"] is { } type ? target.Text.Slice(type.Value) : null);

    /// <summary>The scanner knows the content only of HTML's own elements for raw text.</summary>
    private HtmlTag WithContent(HtmlTag tag)
    {
        var end = text.IndexOf($"</{tag.Name}", tag.Content.Start, StringComparison.OrdinalIgnoreCase);
        return HtmlNames.HoldsRawText(tag.Name) || end < 0 ? tag : tag with { Content = tag.Content with { End = end } };
    }
}
