using System.Collections;

namespace Lint.Inputs;

/// <summary>The environment of whoever asks for linting. In a server it is not that of the process.</summary>
internal sealed class Variables
{
    /// <summary>Stands for the list of all names. No real name can have this character.</summary>
    public const string AllNames = "=";

    private readonly Dictionary<string, string>? given;

    private Variables(Dictionary<string, string>? given) => this.given = given;

    public static Variables OfProcess { get; } = new(null);

    private static StringComparer NameComparer =>
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private IDictionary All => given ?? Environment.GetEnvironmentVariables();

    public string? this[string name]
    {
        get
        {
            if (name == AllNames)
                return string.Join("=", All.Keys.Cast<string>().OrderBy(key => key, StringComparer.Ordinal));
            if (given is null)
                return Environment.GetEnvironmentVariable(name);
            return given.TryGetValue(name, out var value) ? value : null;
        }
    }

    public static Variables Of(IDictionary<string, string> values) =>
        new(new Dictionary<string, string>(values, NameComparer));

    public static Variables Read(BinaryReader reader)
    {
        var values = new Dictionary<string, string>(NameComparer);
        for (var count = reader.ReadInt32(); count > 0; count--)
            values[reader.ReadString()] = reader.ReadString();
        return new Variables(values);
    }

    public void Write(BinaryWriter writer)
    {
        var all = All;
        writer.Write(all.Count);
        foreach (DictionaryEntry variable in all)
        {
            writer.Write((string)variable.Key);
            writer.Write((string?)variable.Value ?? "");
        }
    }
}
