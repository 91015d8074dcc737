using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

/// <summary>One entry of <c>no-restricted-imports</c>: which modules it is about, and which of their names.</summary>
internal sealed class ImportRestriction
{
    private readonly Func<string, bool> matches;

    private ImportRestriction(Option entry, Func<string, bool> matches, bool isPattern)
    {
        static string[]? List(Option option, bool strict) =>
            option.IsSet ? (strict ? option.NotEmpty().Unique() : option).Strings() : null;
        this.matches = matches;
        IsPattern = isPattern;
        if (!entry.IsObject)
            return;
        Message = entry["message"].NotEmpty().StringOrNull();
        AllowsTypes = entry["allowTypeImports"].Bool();
        Names = List(entry.NotBoth("importNames", "allowImportNames")["importNames"], isPattern);
        AllowedNames = List(entry["allowImportNames"], isPattern);
        if (!isPattern)
            return;
        entry.NotBoth("importNamePattern", "allowImportNames").NotBoth("importNamePattern", "allowImportNamePattern")
            .NotBoth("importNames", "allowImportNamePattern").NotBoth("allowImportNames", "allowImportNamePattern");
        NamePattern = entry["importNamePattern"].Regex();
        AllowedNamePattern = entry["allowImportNamePattern"].Regex();
    }

    public bool IsPattern { get; }

    public string? Message { get; }

    public bool AllowsTypes { get; }

    public string[]? Names { get; }

    public string[]? AllowedNames { get; }

    public JsRegex? NamePattern { get; }

    public JsRegex? AllowedNamePattern { get; }

    public bool IsAboutWholeModule =>
        Names is null && AllowedNames is null && NamePattern is null && AllowedNamePattern is null;

    public static List<ImportRestriction> Read(RuleOptions options)
    {
        var isGrouped = options[0].IsObject && !options["name"].IsSet;
        var all = (isGrouped ? options["paths"].Unique().Items : options.Unique().All).Select(ReadPath).ToList();
        if (!isGrouped || options["patterns"].Unique().Items is not [var first, ..] patterns)
            return all;
        if (first.IsObject)
            return [.. all, .. patterns.Select(ReadPattern)];
        return [.. all, new(first, new ModulePatterns(options["patterns"].Strings()).Matches, isPattern: true)];
    }

    public bool Matches(string module) => matches(module);

    private static ImportRestriction ReadPath(Option entry)
    {
        var name = (entry.IsObject ? entry["name"] : entry).RequiredString();
        return new(entry, module => module == name, isPattern: false);
    }

    private static ImportRestriction ReadPattern(Option entry)
    {
        var caseSensitive = entry.NotBoth("group", "regex")["caseSensitive"].Bool();
        if (entry["regex"].Regex(caseSensitive ? "u" : "iu") is { } regex)
            return new(entry, module => regex.IsMatch(module), isPattern: true);
        var group = entry["group"].Required().NotEmpty().Unique().Strings();
        return new(entry, new ModulePatterns(group, caseSensitive).Matches, isPattern: true);
    }
}
