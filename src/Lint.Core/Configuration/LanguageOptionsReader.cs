using Lint.Rules;

namespace Lint.Configuration;

/// <summary>Checks merged <c>languageOptions</c> for JavaScript and turns them into the parser's terms.</summary>
internal sealed class LanguageOptionsReader(MergedConfig config)
{
    private const string Key = "languageOptions";

    private readonly DataObject data = config.LanguageOptions;

    /// <summary>Gives 3, 5 or a year, or null for a value that is no version.</summary>
    public static int? ParseEcmaVersion(DataValue? value) => value switch
    {
        null or DataString { Value: "latest" } => ParserOptions.LatestEcmaVersion,
        DataNumber { Value: var n } when n != Math.Floor(n) => null,
        DataNumber { Value: (3 or 5 or (>= 2015 and <= ParserOptions.LatestEcmaVersion)) and var version } =>
            (int)version,
        DataNumber { Value: >= 6 and <= ParserOptions.LatestEcmaVersion - 2009 and var edition } => (int)edition + 2009,
        _ => null,
    };

    public LanguageOptions Read()
    {
        foreach (var (key, value) in data.Properties)
        {
            if (key is not ("ecmaVersion" or "sourceType" or "globals" or "parser" or "parserOptions"))
                throw Error(key,
                    $"{Key} has no key '{key}'. "
                    + "The keys are ecmaVersion, sourceType, globals, parser and parserOptions.");
            if (key is "globals" or "parserOptions" && value is not DataObject)
                throw Error(key, $"{Key}.{key} must be an object, but it is {value.Describe()}.");
            if (key is "parser" && value is not ScriptValue { Kind: ScriptValueKind.Parser })
                throw Error(key,
                    $"{Key}.parser is {value.Describe()}, without parse() or parseForESLint(). "
                    + "Import the parser and give the object.");
        }

        var parserOptions = data.ObjectAt("parserOptions");
        var features = parserOptions.ObjectAt("ecmaFeatures");
        var isEspree = data["parser"] is null || ScriptValue.Espree.Equals(data["parser"]);
        var sourceType = ReadSourceType(data["sourceType"], "sourceType");
        if (!isEspree && parserOptions["sourceType"] is DataString { Value: "module" or "script" } own)
            sourceType = ReadSourceType(own, "parserOptions");

        var globals = ReadGlobals();
        var version = ReadEcmaVersion(data["ecmaVersion"], "ecmaVersion");
        if (isEspree && parserOptions["ecmaVersion"] is { } written)
        {
            // The parser's own version decides the syntax, but not which globals there are.
            var globalsVersion = version;
            version = ReadEcmaVersion(written, "parserOptions");
            Presets.ChangeBuiltInGlobals(globals, version, globalsVersion);
        }

        return new LanguageOptions
        {
            Parser = new ParserOptions
            {
                EcmaVersion = version,
                SourceType = sourceType,
                TypeScript = ScriptValue.TypeScriptParser.Equals(data["parser"]),
                Jsx = features["jsx"].IsTruthy(),
                GlobalReturn = features["globalReturn"].IsTruthy() && !(isEspree && sourceType == SourceType.Module),
                ImpliedStrict = features["impliedStrict"].IsTruthy(),
                AllowReserved = parserOptions["allowReserved"].IsTruthy(),
            },
            Globals = globals,
            EslintMajor = config.EslintMajor,
            RawParserOptions = WithInferredRoot(parserOptions),
        };
    }

    /// <summary>typescript-eslint's root is the folder of the eslint.config file that uses its presets.</summary>
    private DataObject WithInferredRoot(DataObject parserOptions)
    {
        if (TsconfigChoice.Read(parserOptions) is not { RootDirectory: null })
            return parserOptions;
        var preset = config.Entries.Find(entry => entry.Data.StringAt("name")?.Contains("typescript-eslint/") == true);
        return preset?.File is { } file && Path.GetFileNameWithoutExtension(file) == "eslint.config"
            ? parserOptions.With("tsconfigRootDir", new DataString(Path.GetDirectoryName(file)!))
            : parserOptions;
    }

    private int ReadEcmaVersion(DataValue? value, string key) => ParseEcmaVersion(value)
        ?? throw Error(key,
            $"ecmaVersion is {value.Describe()}. "
            + $"Use 3, 5, a year from 2015 to {ParserOptions.LatestEcmaVersion}, or \"latest\".", "ecmaVersion");

    private SourceType ReadSourceType(DataValue? value, string key) => value switch
    {
        null or DataString { Value: "module" } => SourceType.Module,
        DataString { Value: "script" } => SourceType.Script,
        DataString { Value: "commonjs" } => SourceType.CommonJs,
        _ => throw Error(key, $"sourceType is {value.Describe()}. Use \"module\", \"script\" or \"commonjs\"."),
    };

    private Dictionary<string, GlobalAccess> ReadGlobals()
    {
        var written = data.ObjectAt("globals").Properties;
        var globals = new Dictionary<string, GlobalAccess>(written.Count);
        foreach (var (name, value) in written)
        {
            if (name.AsSpan().Trim().Length != name.Length)
                throw Error("globals", $"The global '{name}' has a space at its start or end. Remove it.", name);
            globals[name] = value switch
            {
                DataBool { Value: false } or DataNull or DataString { Value: "readonly" or "readable" or "false" } =>
                    GlobalAccess.Readonly,
                DataBool { Value: true } or DataString { Value: "writable" or "writeable" or "true" } =>
                    GlobalAccess.Writable,
                DataString { Value: "off" } => GlobalAccess.Off,
                _ => throw Error("globals",
                    $"The global '{name}' is {value.Describe()}. Use \"readonly\", \"writable\" or \"off\".", name),
            };
        }
        return globals;
    }

    private ConfigException Error(string key, string message, string inner = "") =>
        config.Blame(key == "globals" && inner.Length > 0 ? [Key, key, inner] : [Key, key]).Error(message, key, inner);
}
