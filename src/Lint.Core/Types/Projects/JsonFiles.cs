namespace Lint.Types;

/// <summary>Reads JSON in which anything may be absent.</summary>
internal static class JsonFiles
{
    /// <summary>Empty for a file that is missing or broken.</summary>
    public static DataObject ReadObject(this ITypeHost host, string path)
    {
        try
        {
            var text = host.FileExists(path) ? host.ReadText(path) : null;
            return DataReader.ParseJson(text ?? "{}", allowComments: true) as DataObject ?? DataObject.Empty;
        }
        catch (DataSyntaxException)
        {
            return DataObject.Empty;
        }
    }

    public static string? TextOf(this DataObject data, string name) => (data[name] as DataString)?.Value;

    public static DataObject Section(this DataObject data, string name) => data[name] as DataObject ?? DataObject.Empty;

    public static bool IsTrue(this DataObject data, string name) => data[name] is DataBool { Value: true };

    /// <summary>The strings of a list, or one string. Null for anything else.</summary>
    public static List<string>? TextsOf(this DataObject data, string name) => data[name] switch
    {
        DataString text => [text.Value],
        DataArray list => [.. list.Items.OfType<DataString>().Select(text => text.Value)],
        _ => null,
    };

    public static DataArray ToList(IEnumerable<string> texts) => new([.. texts.Select(text => new DataString(text))]);
}
