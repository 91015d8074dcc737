using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Lint.Configuration;

/// <summary>Reads YAML as data, by YAML 1.2's core schema, in which <c>off</c> is text and not false.</summary>
internal sealed class Yaml
{
    private const int MaxDepth = 200;
    private const int MaxValues = 1_000_000;

    private readonly YamlDotNet.Core.Parser parser;
    private readonly Dictionary<AnchorName, (DataValue Value, int Size)> anchors = [];
    private int size;

    private Yaml(string text) => parser = new YamlDotNet.Core.Parser(new StringReader(text));

    /// <summary>An empty file is an empty object.</summary>
    /// <exception cref="ConfigException">The text is not YAML.</exception>
    public static DataValue Parse(string text, string file)
    {
        var reader = new Yaml(text);
        try
        {
            reader.parser.Consume<StreamStart>();
            return reader.parser.TryConsume<DocumentStart>(out _) && reader.Read(0) is var value and not DataNull ? value : DataObject.Empty;
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException)
        {
            var (place, problem) = Explain(e, text, reader.parser.Current?.End ?? Mark.Empty);
            throw new ConfigException(
                $"The file is not valid YAML: {problem}", file, (int)place.Line, (int)place.Column);
        }
    }

    private static (Mark Place, string Problem) Explain(Exception error, string text, Mark reached)
    {
        if (error is not YamlException { Start: var start, End: var end })
            return (reached, "Check the brackets and the indentation from here on.");

        // The parser blames a tab on the value before it, or on the start of the file.
        var lines = error.Message.Contains(" tab ", StringComparison.Ordinal) ? text.Split('\n') : [];
        for (var line = (int)Math.Max(end.Line, reached.Line); line <= lines.Length; line++)
        {
            var written = lines[line - 1];
            var column = written.Length - written.TrimStart(' ').Length;
            if (written.AsSpan(column) is ['\t', ..])
                return (new Mark(0, line, column + 1), "This line is indented with a tab. Use spaces.");
        }
        return (start, error.Message);
    }

    private DataValue Read(int depth)
    {
        if (depth > MaxDepth || ++size > MaxValues)
            throw Error(parser.Current!, "It is nested too deeply, or its aliases stand for too much.");
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw Error(alias, $"There is no anchor '{alias.Value}'. Put a pattern that starts with * in quotes.");
            size += anchored.Size;
            return anchored.Value;
        }
        var (start, sizeBefore) = (parser.Consume<NodeEvent>(), size);
        var value = start switch
        {
            Scalar scalar => scalar.Style == ScalarStyle.Plain ? ReadPlain(scalar.Value) : new DataString(scalar.Value),
            SequenceStart => ReadSequence(depth),
            _ => ReadMapping(depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = (value, size - sizeBefore);
        return value;
    }

    private DataArray ReadSequence(int depth)
    {
        var items = new List<DataValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Read(depth + 1));
        return new DataArray(items);
    }

    private DataObject ReadMapping(int depth)
    {
        var result = new DataObjectBuilder();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (parser.Consume<Scalar>().Value, Read(depth + 1));
            if (key != "<<")
                result[key] = value;
            foreach (var (name, inherited) in key == "<<" ? value.AsList().OfType<DataObject>().SelectMany(source => source.Properties) : [])
                result[name] ??= inherited;
        }
        return result.Build();
    }

    private static DataValue ReadPlain(string text) => text switch
    {
        "" or "~" or "null" or "Null" or "NULL" => DataNull.Instance,
        "true" or "True" or "TRUE" => new DataBool(true),
        "false" or "False" or "FALSE" => new DataBool(false),
        ".inf" or ".Inf" or ".INF" => new DataNumber(double.PositiveInfinity),
        _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) => new DataNumber(number),
        _ => new DataString(text),
    };

    private static YamlException Error(ParsingEvent at, string message) => new(at.Start, at.End, message);
}
