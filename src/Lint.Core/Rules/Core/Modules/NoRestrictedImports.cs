namespace Lint.Rules.Core;

[Rule("no-restricted-imports", RuleType.Suggestion, "Reports imports of the modules and names that the config lists.")]
[Option("\"name\" | { name, message }, ...", "The modules.")]
[Option("{ paths, patterns }",
    "The same list, and patterns in the style of .gitignore or objects with group or regex, and caseSensitive.")]
[Option("importNames, allowImportNames", "In an entry: forbids only these names, or all others.")]
[Option("importNamePattern, allowImportNamePattern", "In a pattern's entry: the same by regular expression.")]
[Option("allowTypeImports: false", "In an entry: allows importing types.")]
[Example("import moment from 'moment';", "import dayjs from 'dayjs';", Options = "'moment'")]
internal sealed class NoRestrictedImports(RuleOptions options) : Rule
{
    private readonly List<ImportRestriction> restrictions = ImportRestriction.Read(options);

    public override void Register(RuleContext context)
    {
        if (restrictions.Count == 0)
            return;
        context.On<ImportDeclaration>(node =>
            Check(context, node, node.Source.Value.Trim(), node.ImportKind, [.. node.Specifiers.Select(Describe)]));
        context.On<ExportNamedDeclaration>(node =>
            Check(context, node, node.Source?.Value.Trim(), node.ExportKind, [.. node.Specifiers.Select(Describe)]));
        context.On<ExportAllDeclaration>(node =>
        {
            var star = new Imported("*", node.FirstToken.TokenAfter, IsType: false);
            Check(context, node, node.Source.Value.Trim(), node.ExportKind, [star]);
        });
        context.On<TSImportEqualsDeclaration>(node =>
        {
            if (node.ModuleReference is TSExternalModuleReference required)
                Check(context, node, required.Expression.StaticString, node.ImportKind, []);
        });
    }

    private static Imported Describe(Node specifier) => specifier switch
    {
        ImportSpecifier named => new(named.Imported.PlainName!, specifier, named.ImportKind == "type"),
        ExportSpecifier named => new(named.Local.PlainName!, specifier, named.ExportKind == "type"),
        _ => new(specifier is ImportDefaultSpecifier ? "default" : "*", specifier, false),
    };

    private void Check(RuleContext context, Node node, string? module, string kind, Imported[] names)
    {
        if (module is null)
            return;
        var hasOnlyTypes = kind == "type" || (names.Length > 0 && Array.TrueForAll(names, name => name.IsType));
        foreach (var entry in restrictions)
        {
            if (!entry.Matches(module) || (entry.AllowsTypes && hasOnlyTypes))
                continue;
            if (entry.IsAboutWholeModule)
            {
                var id = entry.IsPattern ? "patterns" : "path";
                Report(context, entry, node, id, $"The config forbids importing '{module}'.");
                continue;
            }
            foreach (var name in names.Where(name => !(entry.AllowsTypes && name.IsType)))
                CheckName(context, entry, module, name);
        }
    }

    private static void CheckName(RuleContext context, ImportRestriction entry, string module, Imported imported)
    {
        var (name, at, _) = imported;
        if (name == "*")
        {
            var (id, joiner) = WildcardId(entry);
            var problem = $"'*' takes everything from '{module}', and the config {LimitOf(entry)}. Import by name.";
            Report(context, entry, at, id, problem, joiner);
        }
        else if (entry.Names?.Contains(name) == true || entry.NamePattern?.IsMatch(name) == true)
        {
            var id = entry.IsPattern ? "patternAndImportName" : "importName";
            Report(context, entry, at, id, $"The config forbids importing '{name}' from '{module}'.");
        }
        else if (entry.AllowedNames?.Contains(name) == false || entry.AllowedNamePattern?.IsMatch(name) == false)
        {
            var id = entry.AllowedNames is null ? "allowedImportNamePattern" : "allowedImportName";
            var problem = $"'{name}' cannot be imported from '{module}', where the config {LimitOf(entry)}.";
            Report(context, entry, at, id, problem);
        }
    }

    /// <summary>An entry with a message of its own has other ids, which ESLint puts together in several ways.</summary>
    private static void Report(
        RuleContext context, ImportRestriction entry, SyntaxElement at, string id, string problem,
        string joiner = "With")
    {
        if (entry.Message is not null)
            id = $"{(id == "patterns" ? "pattern" : id)}{joiner}CustomMessage";
        context.Report(at, id, $"{problem} {entry.Message}".TrimEnd());
    }

    private static string LimitOf(ImportRestriction entry) => entry switch
    {
        { AllowedNames: { } allowed } => $"allows only {Listed(allowed)}",
        { AllowedNamePattern: { } allowed } => $"allows only names that match {allowed}",
        { Names: { } forbidden } => $"forbids {Listed(forbidden)}",
        _ => $"forbids names that match {entry.NamePattern}",
    };

    private static (string Id, string Joiner) WildcardId(ImportRestriction entry) => entry switch
    {
        { Names: not null } => (entry.IsPattern ? "patternAndEverything" : "everything", "With"),
        { AllowedNames: not null } => ("everythingWithAllowImportNames", "And"),
        { AllowedNamePattern: not null } => ("everythingWithAllowedImportNamePattern", "With"),
        _ => ("patternAndEverythingWithRegexImportName", "And"),
    };

    private static string Listed(string[] names) => string.Join(", ", names.Select(name => $"'{name}'"));

    private sealed record Imported(string Name, SyntaxElement At, bool IsType);
}
