namespace Lint.Types;

/// <summary>One tsconfig file as it is written, checked for what would make its types silently wrong.</summary>
internal sealed class TsconfigDocument
{
    private static readonly string[] Lists = ["files", "include", "exclude"];
    private static readonly string[] PathOptions = ["baseUrl", "outDir", "declarationDir"];

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["moduleResolution"] = ["classic", "node", "node10", "node16", "nodenext", "bundler"],
        ["module"] =
        [
            "none", "commonjs", "amd", "umd", "system", "es6", "es2015", "es2020", "es2022", "esnext",
            "node16", "node18", "node20", "nodenext", "preserve",
        ],
        ["target"] = ["es3", "es5", "es6", .. Enumerable.Range(2015, 12).Select(year => $"es{year}"), "esnext"],
    };

    private readonly string file;
    private readonly string text;

    /// <exception cref="BadTsconfigException">It is malformed.</exception>
    public TsconfigDocument(string file, ITypeHost host)
    {
        this.file = file;
        text = host.ReadText(file)
            ?? throw new BadTsconfigException("The tsconfig cannot be read. Check its permissions.", file, 1, 1);
        Data = Parse();
        CheckShape();
        CheckOptions();
    }

    public DataObject Data { get; }

    /// <summary>An error at the first place where the file has a string.</summary>
    public BadTsconfigException Error(string message, string near)
    {
        var offset = Math.Max(0, text.IndexOf($"\"{near}\"", StringComparison.Ordinal));
        var before = text.AsSpan(0, offset);
        return new BadTsconfigException(message, file, before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
    }

    private static bool IsPathList(DataValue value) =>
        value is DataArray list && list.Items.All(item => item is DataString path && !path.Value.Contains('\0'));

    private static bool IsPath(DataValue? value) => value is not null && IsPathList(new DataArray([value]));

    private DataObject Parse()
    {
        try
        {
            return DataReader.ParseJson(text, allowComments: true) as DataObject
                ?? throw Error("A tsconfig must be an object. Put its settings between braces.", "");
        }
        catch (DataSyntaxException e)
        {
            return HasOnlyComments()
                ? DataObject.Empty
                : throw new BadTsconfigException($"The tsconfig is not JSON. {e.Message}", file, e.Line, e.Column);
        }
    }

    private bool HasOnlyComments()
    {
        try
        {
            return DataReader.ParseJson(text + "\n{}", allowComments: true) is DataObject;
        }
        catch (DataSyntaxException)
        {
            return false;
        }
    }

    private void CheckShape()
    {
        foreach (var name in Lists)
            Require(Data, name, IsPathList, "a list of paths");
        Require(Data, "extends", value => IsPath(value) || IsPathList(value), "a path or a list of paths");
        Require(Data, "compilerOptions", value => value is DataObject, "an object");
        Require(Data, "references",
            value => value is DataArray list && list.Items.All(item => IsPath((item as DataObject)?["path"])),
            "a list of objects that each have a 'path'");
    }

    private void CheckOptions()
    {
        var options = Data.Section("compilerOptions");
        foreach (var name in PathOptions)
            Require(options, name, IsPath, "a path");
        foreach (var name in options.Properties.Select(option => option.Key))
        {
            if (name.StartsWith("strict", StringComparison.Ordinal))
                Require(options, name, value => value is DataBool, "true or false");
        }
        Require(options, "lib", IsPathList, "a list of names");
        Require(options, "types", IsPathList, "a list of names");
        Require(options, "paths",
            value => value is DataObject map && map.Properties.All(entry => IsPathList(entry.Value)),
            "an object with a list of paths for each pattern");
        foreach (var (name, choices) in Choices)
        {
            Require(options, name,
                value => value is DataString choice && choices.Contains(choice.Value, StringComparer.OrdinalIgnoreCase),
                "one of " + string.Join(", ", choices));
        }
    }

    private void Require(DataObject data, string name, Func<DataValue, bool> isValid, string expected)
    {
        if (data[name] is { } value and not DataNull && !isValid(value))
            throw Error($"The tsconfig's '{name}' is {value.ToJson()}. Make it {expected}.", name);
    }
}
