namespace Lint.Configuration;

/// <summary>Finds and reads the files that may hold a config in ESLint 8's format.</summary>
internal sealed class EslintrcFiles(TrackedHost files, IScriptHost scripts)
{
    private static readonly string[] Names =
        [".eslintrc.js", ".eslintrc.cjs", ".eslintrc.yaml", ".eslintrc.yml", ".eslintrc.json", ".eslintrc", "package.json"];

    /// <summary>Whether a file that is named as the config has a name that no flat config can have.</summary>
    public static bool IsEslintrc(string file) =>
        Path.GetFileName(file).Contains("eslintrc", StringComparison.Ordinal) || Path.GetExtension(file) is ".json" or ".yaml" or ".yml";

    public string? Find(string directory) => Names.Select(name => Path.Combine(directory, name))
        .FirstOrDefault(file => files.FileExists(file) && (!IsManifest(file) || ManifestSetting(file, "eslintConfig") is not null));

    public DataValue? Read(string file) => Path.GetExtension(file) switch
    {
        ".js" or ".cjs" or ".mjs" or ".ts" or ".cts" or ".mts" => scripts.ReadConfig(file),
        ".json" when IsManifest(file) => ManifestSetting(file, "eslintConfig") ?? throw new ConfigException(
            "The file has no \"eslintConfig\".", file),
        ".json" => files.ReadJson(file, allowComments: true),
        ".yaml" or ".yml" => Yaml.Parse(files.ReadText(file), file),
        _ => ReadJsonOrYaml(file),
    };

    /// <summary>The patterns of .eslintignore, or else of <c>eslintIgnore</c> in package.json.</summary>
    public (string File, IEnumerable<string> Patterns)? ReadIgnoreFile(string directory)
    {
        var (file, manifest) = (Path.Combine(directory, ".eslintignore"), Path.Combine(directory, "package.json"));
        if (files.FileExists(file))
            return (file, GitIgnore.ReadLines(files.ReadText(file)));
        return (files.FileExists(manifest) ? ManifestSetting(manifest, "eslintIgnore") : null) switch
        {
            null => null,
            DataArray patterns => (manifest, patterns.Items.OfType<DataString>().Select(pattern => pattern.Value)),
            _ => throw ConfigException.Near("\"eslintIgnore\" must be an array of patterns.", manifest, "eslintIgnore"),
        };
    }

    private static bool IsManifest(string file) => Path.GetFileName(file) == "package.json";

    /// <summary>A package.json that does not mention the key is none of our business, even if it is broken.</summary>
    private DataValue? ManifestSetting(string file, string key) =>
        files.ReadText(file).Contains(key, StringComparison.Ordinal) ? (files.ReadJson(file) as DataObject)?[key] : null;

    private DataValue ReadJsonOrYaml(string file)
    {
        var text = files.ReadText(file);
        try
        {
            return files.ReadJson(file, allowComments: true);
        }
        catch (ConfigException)
        {
            return Yaml.Parse(WithoutComments(text), file);
        }
    }

    /// <summary>
    /// Blanks the comments of a file that is nearly JSON, such as one with unquoted keys, so that YAML can read it.
    /// </summary>
    private static string WithoutComments(string text) => System.Text.RegularExpressions.Regex.Replace(
        text,
        @"""(?:[^""\\\n]|\\.)*""|'[^'\n]*'|(?<comment>(?<!\S)(?://.*|/\*[\s\S]*?\*/))",
        match => match.Groups["comment"].Success ? string.Concat(match.Value.Select(c => c == '\n' ? c : ' ')) : match.Value);
}
