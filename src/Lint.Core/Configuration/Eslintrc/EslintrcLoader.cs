namespace Lint.Configuration;

/// <summary>
/// Checks a config in ESLint 8's format and follows its <c>extends</c>. Packages resolve from the config that names
/// them.
/// </summary>
/// <param name="files">Reads the configs.</param>
/// <param name="scripts">Finds and runs modules.</param>
/// <param name="basePath">The folder that patterns are relative to, even those of extended configs.</param>
/// <param name="fallbackFolders">Where to look for a package that the config naming it cannot see.</param>
internal sealed class EslintrcLoader(
    EslintrcFiles files, IScriptHost scripts, string basePath, params string[] fallbackFolders)
{
    private const int MaxDepth = 64;

    /// <summary>Stands in for ESLint 8's <c>eslint:recommended</c> and <c>eslint:all</c>.</summary>
    public DataObject? PresetConfigs { get; init; }

    public int EslintMajor { get; init; } = 8;

    /// <summary>Where to look for plugins first.</summary>
    public string? PluginFolder { get; init; }

    public EslintrcNode Load(string file) => Load(files.Read(file), file);

    public EslintrcNode Load(DataValue? data, string? file, string name = "FlatCompat") =>
        Fill(new EslintrcNode(null, ToEntry(data, Path.GetFileName(file) ?? name, file)), isOverride: false);

    private static ConfigEntry ToEntry(DataValue? data, string name, string? file) => data is DataObject config
        ? new ConfigEntry(name, file, config)
        : throw new ConfigException(
            $"{name} must be an object in .eslintrc format, "
            + $"but it is {data.Describe()}{(data is DataArray ? ", as in a flat config" : "")}.", file, 1, 1);

    private EslintrcNode Fill(EslintrcNode node, bool isOverride, DeclaredPlugin? source = null)
    {
        var entry = node.Entry;
        EslintrcSchema.Check(entry, isOverride);
        if (node.SelfAndAncestors().Count() > MaxDepth)
            throw ConfigException.Near("The config extends itself, directly or through others.", entry.File, "extends");

        node.Plugins.AddRange(entry.Data["plugins"] is DataObject named
            ? named.Properties.Select(plugin => Declare(node, plugin.Key, plugin.Value, source))
            : entry.Data["plugins"].AsList().Select(plugin => Declare(node, null, plugin, source)));
        node.Parser = entry.Data["parser"] switch
        {
            DataString name => new(() => LoadParser(entry, name.Value)),
            ScriptValue parser => new(parser),
            _ => null,
        };
        node.Extended.AddRange(entry.Data["extends"].AsList().Where(item => item.IsTruthy()).Select(item => Extend(node, item, source)));
        foreach (var (index, item) in entry.Data["overrides"].AsList().Select((item, index) => (index, item)))
        {
            var inner = ToEntry(item, $"{entry.Name} overrides[{index}]", entry.File);
            var child = new EslintrcNode(node, inner) { Criteria = [.. node.Criteria, new OverrideCriteria(inner, basePath)] };
            node.Overrides.Add(Fill(child, isOverride: true, source));
        }
        return node;
    }

    private EslintrcNode Extend(EslintrcNode node, DataValue item, DeclaredPlugin? source)
    {
        var entry = node.Entry;
        if (item is not DataString { Value: var name })
            return Child(item, $"{entry.Name} extends[{node.Extended.Count}]", entry.File, source);
        if (name.StartsWith("eslint:", StringComparison.Ordinal))
        {
            return name is "eslint:recommended" or "eslint:all"
                ? Child(PresetConfigs?[name] ?? DataValues.Object(
                    ("rules", Presets.EslintRules(name["eslint:".Length..], EslintMajor))), name, null)
                : throw entry.Error($"There is no config '{name}'. Use eslint:recommended or eslint:all.", name);
        }
        if (name.StartsWith("plugin:", StringComparison.Ordinal))
        {
            var slash = name.LastIndexOf('/');
            if (slash < 0)
                throw entry.Error($"'{name}' names no config. Write it as plugin:name/config.", name);
            var wanted = Declare(node, null, new DataString(name["plugin:".Length..slash]), source);
            var owner = node.Plugins.Find(plugin => plugin.Name == wanted.Name) ?? wanted;
            var plugin = owner.Plugin.Value;
            var data = scripts.ReadConfig(plugin.Module, [.. plugin.Path, "configs", name[(slash + 1)..]])
                ?? throw entry.Error($"Plugin '{owner.Name}' has no config '{name[(slash + 1)..]}'.", name);
            return Child(data, name, Path.IsPathRooted(plugin.Module) ? plugin.Module : null, owner);
        }

        var isPath = PackageNames.IsPath(name) || name[0] == '.';
        var specifier =
            PackageNames.IsPath(name) ? name : isPath ? "./" + name : PackageNames.Expand(name, PackageNames.Config);
        var file = Resolve(entry, specifier, name);
        var package = isPath ? PackageNames.Holding(file) : specifier;
        var isOwn = package is null || (isPath && package == PackageNames.Holding(entry.File));
        return Fill(
            new EslintrcNode(node, ToEntry(files.Read(file), Path.IsPathRooted(name) ? Path.GetFileName(file) : specifier, file))
            {
                Criteria = node.Criteria,
                Scope = isOwn ? name : PackageNames.Shorten(PackageNames.Of(package!), PackageNames.Config),
                IsScopeOptional = isOwn,
            },
            isOverride: false);

        EslintrcNode Child(DataValue data, string label, string? file, DeclaredPlugin? plugin = null) =>
            Fill(new EslintrcNode(node, ToEntry(data, label, file)) { Criteria = node.Criteria }, isOverride: false, plugin);
    }

    /// <param name="node">The config that names the plugin.</param>
    /// <param name="key">The name that the config gives it, if any.</param>
    /// <param name="value">A package's name or the plugin itself.</param>
    /// <param name="source">The plugin that the config is part of, which is what its own name means there.</param>
    private DeclaredPlugin Declare(EslintrcNode node, string? key, DataValue value, DeclaredPlugin? source)
    {
        var written = (value as DataString)?.Value ?? key ?? (value as ScriptValue)?.Name?[..NameLength(((ScriptValue)value).Name!)];
        if (written is null || value is not (DataString or ScriptValue))
            throw node.Entry.Error(
                $"An item of 'plugins' is {value.Describe()} without a name. "
                + $"Give a package's name, or write plugins: {{ name: plugin }}.", "plugins");
        var specifier = key is not null && PackageNames.IsPath(written) ? written : PackageNames.Expand(written, PackageNames.Plugin);
        var name = key ?? PackageNames.Shorten(specifier, PackageNames.Plugin);
        return new DeclaredPlugin(name, node, value is ScriptValue plugin ? new(plugin) : source?.Name == name ? source.Plugin : new(() =>
        {
            // The module runs only once a rule of it is on.
            var module = FindInPluginFolder(specifier) ?? Resolve(node.Entry, specifier, written);
            return ScriptValue.FindBuiltIn(module, []) ?? new ScriptValue(module, []);
        }));

        static int NameLength(string nameAndVersion) =>
            nameAndVersion.LastIndexOf('@') is > 0 and var at ? at : nameAndVersion.Length;
    }

    private string? FindInPluginFolder(string specifier) => PluginFolder is null || PackageNames.IsPath(specifier)
        ? null
        : scripts.ResolveModule(specifier, Path.Combine(PluginFolder, "_"));

    private ScriptValue LoadParser(ConfigEntry entry, string name) => name == "espree" ? ScriptValue.Espree
        : scripts.Find(Resolve(entry, name, name)) is { Kind: ScriptValueKind.Parser } parser ? parser
        : throw entry.Error($"The parser '{name}' has no parse() or parseForESLint().", name);

    private string Resolve(ConfigEntry entry, string specifier, string written)
    {
        var places = (PackageNames.IsPath(specifier) ? [] : fallbackFolders)
            .Select(folder => Path.Combine(folder, "_"))
            .Prepend(entry.File ?? Path.Combine(basePath, "_"));
        return places.Select(place => scripts.ResolveModule(specifier, place)).FirstOrDefault(module => module is not null)
            ?? throw ConfigException.Near(PackageNames.DescribeMissing(specifier, entry.File ?? entry.Name), entry.File, written);
    }
}
