using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-restricted-exports", RuleType.Suggestion, "Reports exports with the names that the config lists.")]
[Option("restrictedNamedExports: []", "The names.")]
[Option("restrictedNamedExportsPattern", "A regular expression for more names.")]
[Option("restrictDefaultExports: { direct, named, defaultFrom, namedFrom, namespaceFrom }",
    "The forms of default export to forbid.")]
[Example("export function then() {}", "export function next() {}", Options = "{ restrictedNamedExports: ['then'] }")]
internal sealed class NoRestrictedExports : Rule
{
    private readonly HashSet<string> names;
    private readonly JsRegex? pattern;
    private readonly HashSet<string> defaultForms;

    public NoRestrictedExports(RuleOptions options)
    {
        names = options["restrictedNamedExports"].Set();
        pattern = options["restrictedNamedExportsPattern"].Regex();
        var defaults = options["restrictDefaultExports"];
        string[] forms = ["direct", "named", "defaultFrom", "namedFrom", "namespaceFrom"];
        defaultForms = [.. forms.Where(form => defaults[form].Bool())];
        if (defaults.IsSet && names.Contains("default"))
            throw defaults.Error("cannot be used while 'restrictedNamedExports' lists \"default\"");
    }

    public override void Register(RuleContext context)
    {
        context.On<ExportDefaultDeclaration>(node => CheckDefault(context, node, "direct"));
        context.On<ExportAllDeclaration>(node => Check(context, node.Exported, "namespaceFrom"));
        context.On<ExportNamedDeclaration>(node =>
        {
            foreach (var name in BoundNames.Of(node.Declaration).DistinctBy(name => name.Name))
                Check(context, name, "");
            foreach (var specifier in node.Specifiers)
            {
                var formWithSource = specifier.Local.PlainName == "default" ? "defaultFrom" : "namedFrom";
                Check(context, specifier.Exported, node.Source is null ? "named" : formWithSource);
            }
        });
    }

    private void Check(RuleContext context, Node? exported, string form)
    {
        if (exported?.PlainName is not { } name)
            return;
        if (names.Contains(name) || (name != "default" && pattern is { Source: not "" } && pattern.IsMatch(name)))
            context.Report(exported, "restrictedNamed", $"The config forbids an export named '{name}'; rename it.");
        else if (name == "default")
            CheckDefault(context, exported, form);
    }

    private void CheckDefault(RuleContext context, Node node, string form)
    {
        if (defaultForms.Contains(form))
            context.Report(node, "restrictedDefault", "The config forbids this default export; export it by name.");
    }
}
