namespace Lint.Semantics;

/// <summary>What the language, the config, comments and TypeScript's lib files say about global names.</summary>
internal sealed class GlobalDefinitions(ScopeOptions options)
{
    private IReadOnlyDictionary<string, Meaning>? lib;

    public IEnumerable<string> Names =>
    [
        .. options.Parser.TypeScript ? Lib.Keys : [],
        .. LanguageGlobals.EcmaScript(options.Parser.EcmaVersion),
        .. options.Parser.SourceType == SourceType.CommonJs ? LanguageGlobals.CommonJs : [],
        .. options.Globals?.Keys ?? [],
    ];

    private IReadOnlyDictionary<string, Meaning> Lib => lib ??= TypeScriptLibs.Globals(
        options.RawParserOptions["lib"] is DataArray { Items.Count: > 0 } names
            ? [.. names.Items.OfType<DataString>().Select(name => name.Value)]
            : ["esnext"]);

    public bool IsConfigured(string name) => AccessOf(name) is GlobalAccess.Readonly or GlobalAccess.Writable;

    public bool Defines(string name) => IsConfigured(name) || LibMeaning(name) != Meaning.None;

    public void Describe(Variable variable)
    {
        var name = variable.Name;
        if (LibMeaning(name) is not Meaning.None and var meaning)
        {
            variable.IsFromLib = true;
            variable.Meaning = meaning;
            variable.Access = variable.ConfiguredAccess = GlobalAccess.Readonly;
        }
        if (AccessOf(name) is not { } access || access == GlobalAccess.Off)
            return;
        variable.Access = access;
        variable.ConfiguredAccess = Configured(name) ?? variable.ConfiguredAccess;
        if (options.InlineGlobals.Count > 0)
        {
            var mentions = options.InlineGlobals.Where(global => global.Name == name);
            variable.Comments = [.. mentions.Reverse().DistinctBy(global => global.Comment).Reverse()];
        }
    }

    private Meaning LibMeaning(string name) =>
        options.Parser.TypeScript && Lib.TryGetValue(name, out var meaning) ? meaning : Meaning.None;

    private GlobalAccess? AccessOf(string name)
    {
        for (var i = options.InlineGlobals.Count - 1; i >= 0; i--)
        {
            if (options.InlineGlobals[i].Name == name)
                return options.InlineGlobals[i].Access;
        }
        return Configured(name);
    }

    private GlobalAccess? Configured(string name)
    {
        if (options.Globals is not null && options.Globals.TryGetValue(name, out var access))
            return access;
        if (options.Parser.SourceType == SourceType.CommonJs && LanguageGlobals.CommonJs.Contains(name))
            return name == "exports" ? GlobalAccess.Writable : GlobalAccess.Readonly;
        return LanguageGlobals.IsEcmaScript(name, options.Parser.EcmaVersion) ? GlobalAccess.Readonly : null;
    }
}
