namespace Lint.Rules.Core;

[Rule("no-restricted-imports", RuleType.Suggestion, "Reports imports of the modules and names that the config lists.")]
[Option("\"name\" | { name, message }, ...", "The modules.")]
[Option("{ paths, patterns }", "The same list, and patterns in the style of .gitignore or objects with group or regex, and caseSensitive.")]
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
        context.On<ImportDeclaration>(node => Check(context, node, node.Source.Value.Trim(), node.ImportKind, [.. node.Specifiers.Select(Describe)]));
        context.On<ExportNamedDeclaration>(node => Check(context, node, node.Source?.Value.Trim(), node.ExportKind, [.. node.Specifiers.Select(Describe)]));
        context.On<ExportAllDeclaration>(node => Check(context, node, node.Source.Value.Trim(), node.ExportKind, [new("*", node.FirstToken.TokenAfter, false)]));
        context.On<TSImportEqualsDeclaration>(node => Check(context, node, (node.ModuleReference as TSExternalModuleReference)?.Expression.StaticString, node.ImportKind, []));
    }

    private static Imported Describe(Node specifier) => specifier switch
    {
        ImportSpecifier named => new(named.Imported.PlainName!, specifier, named.ImportKind == "type"),
        ExportSpecifier named => new(named.Local.PlainName!, specifier, named.ExportKind == "type"),
        _ => new(specifier is ImportDefaultSpecifier ? "default" : "*", specifier, false),
    };

    private void Check(RuleContext context, Node node, string? module, string kind, Imported[] names)
    {
        var hasOnlyTypes = kind == "type" || (names.Length > 0 && Array.TrueForAll(names, name => name.IsType));
        foreach (var entry in restrictions.Where(entry => module is not null && entry.Matches(module) && !(entry.AllowsTypes && hasOnlyTypes)))
        {
            void Report(SyntaxElement at, string id, string problem, string joiner = "With") =>
                context.Report(at, entry.Message is null ? id : $"{(id == "patterns" ? "pattern" : id)}{joiner}CustomMessage", $"{problem} {entry.Message}".TrimEnd());

            if (entry.IsAboutWholeModule)
                Report(node, entry.IsPattern ? "patterns" : "path", $"The config forbids importing '{module}'.");
            var limit = entry switch
            {
                { AllowedNames: { } allowed } => $"allows only {Listed(allowed)}",
                { AllowedNamePattern: { } allowed } => $"allows only names that match {allowed}",
                { Names: { } forbidden } => $"forbids {Listed(forbidden)}",
                _ => $"forbids names that match {entry.NamePattern}",
            };
            foreach (var (name, at, _) in names.Where(name => !entry.IsAboutWholeModule && !(entry.AllowsTypes && name.IsType)))
            {
                if (name == "*")
                {
                    var (id, joiner) = WildcardId(entry);
                    Report(at, id, $"'*' takes everything from '{module}', and the config {limit}. Import by name.", joiner);
                }
                else if (entry.Names?.Contains(name) == true || entry.NamePattern?.IsMatch(name) == true)
                    Report(at, entry.IsPattern ? "patternAndImportName" : "importName", $"The config forbids importing '{name}' from '{module}'.");
                else if (entry.AllowedNames?.Contains(name) == false || entry.AllowedNamePattern?.IsMatch(name) == false)
                    Report(at, entry.AllowedNames is null ? "allowedImportNamePattern" : "allowedImportName", $"'{name}' cannot be imported from '{module}', where the config {limit}.");
            }
        }
    }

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
