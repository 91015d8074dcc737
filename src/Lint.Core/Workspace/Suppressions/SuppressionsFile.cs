using System.Text;

namespace Lint.Workspace;

/// <summary>ESLint's eslint-suppressions.json: for each file and rule, how many findings are accepted.</summary>
internal sealed class SuppressionsFile
{
    private readonly string path;
    private readonly TextFile? original;
    private readonly string originalJson;

    private SuppressionsFile(string path, TextFile? original)
    {
        (this.path, this.original) = (path, original);
        if (original is not null)
            Parse(original.Text);
        originalJson = ToJson();
    }

    /// <summary>By the file's path from the root, with forward slashes, and then by rule.</summary>
    public Dictionary<string, Dictionary<string, int>> Counts { get; } = [];

    /// <exception cref="LintException">The file exists but cannot be used.</exception>
    public static SuppressionsFile Read(string path, TrackedHost host)
    {
        try
        {
            return new SuppressionsFile(path, host.FileExists(path) ? host.Read(path) : null);
        }
        catch (DataSyntaxException e)
        {
            throw new LintException(DiagnosticCodes.BadSuppressions,
                $"The suppressions file is not valid JSON, so it was left as it is. {e.Message}",
                path, e.Line, e.Column);
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.BadSuppressions,
                $"The suppressions file cannot be read: {e.Message}", path);
        }
    }

    /// <summary>
    /// Gives each key the letter case of its file on disk. Where a file has two keys, the one spelled so wins.
    /// </summary>
    public SuppressionsFile Respell(string root)
    {
        var paths = new UserPaths();
        foreach (var key in Counts.Keys.Where(key => key.Length > 0 && !key.Contains('\0')).ToList())
        {
            var spelling = Path.GetRelativePath(root, paths.Full(key, root)).Replace('\\', '/');
            var differsInCase = spelling != key && spelling.Equals(key, StringComparison.OrdinalIgnoreCase);
            if (differsInCase && Counts.Remove(key, out var counts))
                Counts.TryAdd(spelling, counts);
        }
        return this;
    }

    /// <summary>Where an entry stands in the file as it was read, or its start.</summary>
    public LinePosition PositionOf(params ReadOnlySpan<string> keys)
    {
        var text = new SourceText(original?.Text ?? "");
        var offset = 0;
        foreach (var key in keys)
            offset = Math.Max(offset, text.Text.IndexOf(new DataString(key).ToJson(), offset, StringComparison.Ordinal));
        return text.PositionOf(offset);
    }

    /// <summary>Writes the file if its entries have changed, with the line ends that it had.</summary>
    public void Save()
    {
        var json = ToJson();
        if (original is not null && json == originalJson)
            return;
        if (original?.Text.Contains("\r\n", StringComparison.Ordinal) == true)
            json = json.Replace("\n", "\r\n", StringComparison.Ordinal);

        // ESLint reads only UTF-8 without a byte-order mark, so that is what is written.
        try
        {
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(json), original?.Bytes);
        }
        catch (HalfWrittenException e)
        {
            throw new LintException(DiagnosticCodes.WriteFailed,
                $"The suppressions file was written only in part. {e.Message}", path);
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.WriteFailed,
                $"The suppressions file was not written, and is unchanged. {e.Message}", path);
        }
    }

    private void Parse(string json)
    {
        foreach (var (file, rules) in Properties(DataReader.ParseJson(json), "The suppressions file"))
        {
            var key = file.Replace('\\', '/');
            var counts = Counts.GetValueOrDefault(key) ?? (Counts[key] = []);
            foreach (var (rule, entry) in Properties(rules, $"The entry for '{file}'", file))
            {
                var written = (entry as DataObject)?["count"];
                counts[rule] = written is DataNumber { Value: >= 0 and <= int.MaxValue } count && double.IsInteger(count.Value)
                    ? (int)count.Value
                    : throw Malformed(
                        $"The entry for '{rule}' in '{file}' must be like {{ \"count\": 1 }}.", file, rule);
            }
        }
    }

    private IReadOnlyList<KeyValuePair<string, DataValue>> Properties(
        DataValue value, string what, params ReadOnlySpan<string> keys) =>
        (value as DataObject ?? throw Malformed($"{what} must be a JSON object.", keys)).Properties;

    private LintException Malformed(string message, params ReadOnlySpan<string> keys)
    {
        var at = PositionOf(keys);
        return new LintException(DiagnosticCodes.BadSuppressions,
            $"{message} The file was left as it is.", path, at.Line, at.Column + 1);
    }

    private string ToJson()
    {
        static DataObject Entry(int count) => new([new("count", new DataNumber(count))]);
        var files = Sorted(Counts.Where(file => file.Value.Count > 0), rules => Sorted(rules, Entry));
        return files.Properties.Count == 0 ? "{\n}" : files.ToJson(indent: 2);
    }

    private static DataObject Sorted<T>(IEnumerable<KeyValuePair<string, T>> items, Func<T, DataValue> convert) =>
        new([.. items.OrderBy(item => item.Key, StringComparer.Ordinal).Select(item => KeyValuePair.Create(item.Key, convert(item.Value)))]);
}
