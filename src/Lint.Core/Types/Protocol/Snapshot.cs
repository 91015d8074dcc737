using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>One project as the checker read it, which never changes. Ids and handles mean nothing in another.</summary>
internal sealed class Snapshot
{
    // Far above any real answer, so that a batch comes back in one page.
    private const int PageSize = int.MaxValue;

    // Whether an import counts as CommonJS or as ECMAScript's is the checker's business, so each kind is tried.
    private static readonly int[] ResolutionModes = [0, 1, 99];

    private readonly Connection connection;
    private readonly int id;
    private readonly int project;

    private Snapshot(Connection connection, int id, int project, string optionsText)
    {
        this.connection = connection;
        this.id = id;
        this.project = project;
        OptionsText = optionsText;
    }

    public string OptionsText { get; }

    public CompilerOptions Options => field ??= new CompilerOptions((DataObject)DataReader.ParseJson(OptionsText));

    /// <exception cref="RefusedQuestionException">The tsconfig cannot be read.</exception>
    public static Snapshot Open(Connection connection, string configPath, IReadOnlyList<string> edited)
    {
        const string Method = "createSnapshot";
        var json = connection.Begin();
        WriteList(json, "openProjects", CheckerPaths.ToChecker(configPath));
        if (edited.Count > 0)
            WriteEdits(json, edited);
        var answer = connection.SendForJson(Method);
        if (answer.At("projects"u8).Items(item => item) is not [var project, ..])
            throw new RefusedQuestionException(Method, "it opened no project");

        var options = project.At("parsedCommandLine"u8).At("options"u8).GetRawText();
        var handle = project.At("handle"u8).Int();
        var id = answer.At("snapshot"u8).Int();
        return new Snapshot(connection, id, handle, options);
    }

    /// <summary>The same project, with some files read again. It keeps the trees of the others.</summary>
    public Snapshot After(IEnumerable<string> edited) => Update(json => WriteEdits(json, edited));

    /// <summary>
    /// The same project with one file's text replaced. It has a checker of its own, which starts cold.
    /// </summary>
    public Snapshot WithText(string path, string text) => Update(json => WriteLayer(json, (path, text)));

    /// <summary>As <see cref="WithText"/>, for a file that is not on disk, and perhaps with another tsconfig.</summary>
    public Snapshot WithNewFile(string path, string text, string configPath, string? configText) => Update(json =>
    {
        json.WriteStartObject("fileNotifications");
        WriteList(json, "created", CheckerPaths.ToChecker(path));
        WriteList(json, "changed", CheckerPaths.ToChecker(configPath));
        json.WriteEndObject();
        WriteLayer(json, (path, text), (configPath, configText));
    });

    /// <summary>The project's files and all that they bring in, apart from TypeScript's own libraries.</summary>
    public string[] FileNames() =>
        Array.FindAll(AskForPaths("getSourceFileNames"), path => !connection.IsLibrary(path));

    /// <summary>The tsconfig, and those that it extends.</summary>
    public string[] ConfigFileNames() => AskForPaths("getConfigFileNames");

    /// <summary>For each file, the sorted files that its specifiers lead to.</summary>
    public string[][] ResolveImports(string[] files, IReadOnlyList<string>[] specifiers)
    {
        var json = BeginBatch();
        var askers = new List<int>();
        for (var index = 0; index < files.Length; index++)
        {
            foreach (var specifier in specifiers[index])
            {
                foreach (var mode in ResolutionModes)
                {
                    WriteRequest(json, "getResolvedModule", ["file", "moduleName", "mode"], [files[index], specifier, mode]);
                    askers.Add(index);
                }
            }
        }
        var found = SendBatch(json).Items(response => response.At("result"u8).At("resolvedFileName"u8).TextOrNull());
        var byFile = found.Zip(askers)
            .Where(answer => !string.IsNullOrEmpty(answer.First))
            .ToLookup(answer => answer.Second, answer => answer.First!);
        return [.. files.Select((_, index) => byFile[index].Distinct().Order(StringComparer.Ordinal).ToArray())];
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
        if (question.PluralMethod is { } plural)
        {
            WriteParameters(connection.Begin(), ["locations"], [nodes]);
            return connection.SendForJson(plural).Items(answer => question.Read(reader, answer));
        }

        var json = BeginBatch();
        foreach (var node in nodes)
            WriteRequest(json, question.Method, question.Parameters, [node]);
        return SendBatch(json).Items(response =>
            response.At("error"u8).TextOrNull() is { } error
                ? throw new RefusedQuestionException(question.Method, error)
                : question.Read(reader, response.At("result"u8)));
    }

    private static void WriteList(Utf8JsonWriter json, string name, params IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }

    private static void WriteLayer(Utf8JsonWriter json, params (string Path, string? Text)[] files)
    {
        json.WriteStartObject("fileSystem");
        json.WriteString("kind", "layer");
        json.WriteStartObject("files");
        foreach (var (path, text) in files.Where(file => file.Text is not null))
            json.WriteString(CheckerPaths.ToChecker(path), text);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteEdits(Utf8JsonWriter json, IEnumerable<string> edited)
    {
        json.WriteStartObject("fileNotifications");
        WriteList(json, "changed", edited.Distinct().Select(CheckerPaths.ToChecker));
        json.WriteEndObject();
    }

    private string[] AskForPaths(string method)
    {
        WriteParameters(connection.Begin(), [], []);
        return connection.SendForJson(method).Items(JsonAnswers.Text);
    }

    private Snapshot Update(Action<Utf8JsonWriter> writeChanges)
    {
        var json = connection.Begin();
        json.WriteNumber("snapshot", id);
        json.WriteStartObject("changes");
        json.WriteBoolean("ensurePrograms", true);
        writeChanges(json);
        json.WriteEndObject();
        return new Snapshot(connection, connection.SendForJson("updateSnapshot").At("snapshot"u8).Int(), project, OptionsText);
    }

    private Utf8JsonWriter BeginBatch()
    {
        var json = connection.Begin();
        json.WriteNumber("maxResponseBytesPerPage", PageSize);
        json.WriteStartArray("requests");
        return json;
    }

    private void WriteRequest(
        Utf8JsonWriter json, string method, ReadOnlySpan<string> names, ReadOnlySpan<object?> values)
    {
        json.WriteStartObject();
        json.WriteString("method", method);
        json.WriteStartObject("params");
        WriteParameters(json, names, values);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private JsonElement SendBatch(Utf8JsonWriter json)
    {
        json.WriteEndArray();
        return connection.SendForJson("batchRequests").At("responses"u8);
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
