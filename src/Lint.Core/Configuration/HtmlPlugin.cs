using System.Text.RegularExpressions;

namespace Lint.Configuration;

/// <summary>
/// The settings of eslint-plugin-html. That package patches ESLint, so the linter does its job itself.
/// </summary>
internal sealed class HtmlPlugin(DataObject settings)
{
    public const string Package = "eslint-plugin-html";

    private const string Module = $"{ScriptValue.BuiltInPrefix}packages/{Package}";
    private const string DefaultTypes = "/^((application|text)/(x-)?(javascript|babel|ecmascript-6)|module)$/i";

    private static readonly string[] HtmlExtensions =
        [".erb", ".handlebars", ".hbs", ".htm", ".html", ".mustache", ".nunjucks", ".php", ".riot", ".tag", ".twig", ".we"];

    public bool IsXml { get; private init; }

    public IReadOnlyList<string> TagNames => Texts("javascript-tag-names") ?? ["script"];

    /// <summary>
    /// Spaces or "tab", after a plus where they add to the tag's own. Null where the first line decides.
    /// </summary>
    public string? Indent => Setting("indent") switch
    {
        DataString text => text.Value,
        DataNumber number => $"{(int)number.Value}",
        _ => null,
    };

    public Severity BadIndent => Setting("report-bad-indent") switch
    {
        DataString { Value: "error" } or DataNumber { Value: 2 } => Severity.Error,
        DataString { Value: "warn" } or DataNumber { Value: 1 } or DataBool { Value: true } => Severity.Warning,
        _ => Severity.Off,
    };

    /// <summary>Null unless the config has the plugin, and the plugin takes this kind of file.</summary>
    public static HtmlPlugin? For(string path, ResolvedConfig config)
    {
        var isOn = config.Plugins.Count > 0 && config.Plugins.Values.Any(plugin => plugin.Name == Package || plugin.Module == Module);
        if (!isOn || config.Language is not null)
            return null;
        var html = new HtmlPlugin(config.Settings);
        var extension = Path.GetExtension(path);
        var (ownHtml, ownXml) = (html.Texts("html-extensions"), html.Texts("xml-extensions"));
        var isXml =
            ownXml?.Contains(extension) ?? (extension is ".xhtml" or ".xml" && ownHtml?.Contains(extension) != true);
        return isXml || (ownHtml ?? HtmlExtensions).Contains(extension) ? new HtmlPlugin(config.Settings) { IsXml = isXml } : null;
    }

    /// <param name="type">A tag's <c>type</c>, or null if it has none.</param>
    public bool IsJavaScript(string? type) => string.IsNullOrEmpty(type)
        ? !Setting("ignore-tags-without-type").IsTruthy()
        : (Texts("javascript-mime-types") ?? [DefaultTypes]).Any(pattern => Matches(pattern, type));

    private static bool Matches(string pattern, string type)
    {
        var end = pattern.LastIndexOf('/');
        if (!pattern.StartsWith('/') || end == 0)
            return pattern == type;
        var options = pattern.AsSpan(end).Contains('i') ? RegexOptions.IgnoreCase : RegexOptions.None;
        try
        {
            return Regex.IsMatch(type, pattern[1..end], options);
        }
        catch (RegexParseException e)
        {
            throw new ConfigException($"The setting 'html/javascript-mime-types' has a bad pattern: {e.Message}");
        }
    }

    private DataValue? Setting(string name) => settings[$"html/{name}"] ?? (settings["html"] as DataObject)?[name];

    private IReadOnlyList<string>? Texts(string name) =>
        Setting(name) is { } value ? [.. value.AsList().OfType<DataString>().Select(text => text.Value)] : null;
}
