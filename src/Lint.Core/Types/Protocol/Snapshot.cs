using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>One project as the checker read it, which never changes. Ids and handles mean nothing in another.</summary>
internal sealed class Snapshot
{
    // Far above any real answer, so that a batch comes back in one page.
    private const int PageSize = int.MaxValue;

    private readonly Connection connection;
    private readonly int id;
    private readonly int project;

    private Snapshot(Connection connection, int id, int project, CompilerOptions options)
    {
        this.connection = connection;
        this.id = id;
        this.project = project;
        Options = options;
    }

    public CompilerOptions Options { get; }

    /// <exception cref="RefusedQuestionException">The tsconfig cannot be read.</exception>
    public static Snapshot Open(Connection connection, string configPath)
    {
        const string Method = "createSnapshot";
        var json = connection.Begin();
        WriteList(json, "openProjects", CheckerPaths.ToChecker(configPath));
        var answer = connection.SendForJson(Method);
        if (answer.At("projects"u8).Items(item => item) is not [var project, ..])
            throw new RefusedQuestionException(Method, "it opened no project");

        var options = DataReader.ParseJson(project.At("parsedCommandLine"u8).At("options"u8).GetRawText());
        var handle = project.At("handle"u8).Int();
        var id = answer.At("snapshot"u8).Int();
        return new Snapshot(connection, id, handle, new CompilerOptions((DataObject)options));
    }

    /// <summary>
    /// The same project with one file's text replaced. It has a checker of its own, which starts cold.
    /// </summary>
    /// <param name="isNew">The file is not on disk, so the tsconfig's patterns must be matched again.</param>
    public Snapshot WithText(string path, string text, bool isNew)
    {
        var file = CheckerPaths.ToChecker(path);
        var json = connection.Begin();
        json.WriteNumber("snapshot", id);
        json.WriteStartObject("changes");
        json.WriteBoolean("ensurePrograms", true);
        if (isNew)
        {
            json.WriteStartObject("fileNotifications");
            WriteList(json, "created", file);
            json.WriteEndObject();
        }
        json.WriteStartObject("fileSystem");
        json.WriteString("kind", "layer");
        json.WriteStartObject("files");
        json.WriteString(file, text);
        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndObject();
        var answer = connection.SendForJson("updateSnapshot");
        return new Snapshot(connection, answer.At("snapshot"u8).Int(), project, Options);
    }

    public void Release()
    {
        connection.Begin().WriteNumber("snapshot", id);
        connection.Send("release");
    }

    /// <summary>Null for a file that is not in the project.</summary>
    public EncodedTree? ReadTree(string path)
    {
        WriteParameters(connection.Begin(), ["file"], [CheckerPaths.ToChecker(path)]);
        var answer = connection.Send("getSourceFile");
        return answer.Length < EncodedTree.HeaderSize ? null : new EncodedTree(answer.ToArray());
    }

    public T Ask<T>(Question<T> question, AnswerReader reader, params ReadOnlySpan<object?> arguments)
    {
        WriteParameters(connection.Begin(), question.Parameters, arguments);
        return question.Read(reader, connection.SendForJson(question.Method));
    }

    /// <summary>Asks one question about many nodes in one request.</summary>
    /// <exception cref="RefusedQuestionException">The checker could not answer for one of them.</exception>
    public T[] AskEach<T>(Question<T> question, AnswerReader reader, List<TsNode> nodes)
    {
        var json = connection.Begin();
        if (question.PluralMethod is { } plural)
        {
            WriteParameters(json, ["locations"], [nodes]);
            return connection.SendForJson(plural).Items(answer => question.Read(reader, answer));
        }

        json.WriteNumber("maxResponseBytesPerPage", PageSize);
        json.WriteStartArray("requests");
        foreach (var node in nodes)
        {
            json.WriteStartObject();
            json.WriteString("method", question.Method);
            json.WriteStartObject("params");
            WriteParameters(json, question.Parameters, [node]);
            json.WriteEndObject();
            json.WriteEndObject();
        }
        json.WriteEndArray();
        return connection.SendForJson("batchRequests").At("responses"u8).Items(response =>
            response.At("error"u8).TextOrNull() is { } error
                ? throw new RefusedQuestionException(question.Method, error)
                : question.Read(reader, response.At("result"u8)));
    }

    private static void WriteList(Utf8JsonWriter json, string name, string onlyItem)
    {
        json.WriteStartArray(name);
        json.WriteStringValue(onlyItem);
        json.WriteEndArray();
    }

    private void WriteParameters(Utf8JsonWriter json, ReadOnlySpan<string> names, ReadOnlySpan<object?> values)
    {
        json.WriteNumber("snapshot"u8, id);
        json.WriteNumber("project"u8, project);
        for (var i = 0; i < names.Length; i++)
        {
            json.WritePropertyName(names[i]);
            WriteValue(json, values[i]);
        }
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case TsNode node:
                json.WriteStringValue(FormattableString.Invariant($"{node.Index}.#{node.File.Id}"));
                break;
            case TsType type:
                json.WriteNumberValue(type.Id);
                break;
            case TsSignature signature:
                json.WriteNumberValue(signature.Id);
                break;
            case TsSymbol symbol:
                json.WriteRawValue(symbol.Reference, skipInputValidation: true);
                break;
            case int number:
                json.WriteNumberValue(number);
                break;
            case List<TsNode> nodes:
                json.WriteStartArray();
                nodes.ForEach(node => WriteValue(json, node));
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue((string?)value);
                break;
        }
    }
}
