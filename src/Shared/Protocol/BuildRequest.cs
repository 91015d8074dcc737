using Lint.Inputs;

namespace Lint.Protocol;

/// <summary>What the task asks of the worker. Paths of files are full ones.</summary>
internal sealed class BuildRequest
{
    private const string Format = "request 1";

    /// <summary>The project's properties by name, as written, without the empty ones.</summary>
    public Dictionary<string, string> Settings { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The files that the project names itself.</summary>
    public List<string> NamedFiles { get; private set; } = [];

    /// <summary>The scripts and markup that the default items found.</summary>
    public List<string> DefaultFiles { get; private set; } = [];

    /// <summary>The project's other files, which only a config can ask for.</summary>
    public List<string> OtherFiles { get; private set; } = [];

    public static BuildRequest? Read(string path) => StateFile.Read(path, Format, reader =>
    {
        var request = new BuildRequest { NamedFiles = ReadPaths(reader), DefaultFiles = ReadPaths(reader), OtherFiles = ReadPaths(reader) };
        for (var count = reader.ReadInt32(); count > 0; count--)
            request.Settings[reader.ReadString()] = reader.ReadString();
        return request;
    });

    public byte[] ToBytes(bool withOtherFiles = true) => StateFile.ToBytes(Format, writer =>
    {
        writer.WriteList(NamedFiles, writer.Write);
        writer.WriteList(DefaultFiles, writer.Write);
        writer.WriteList(withOtherFiles ? OtherFiles : [], writer.Write);
        var names = new List<string>(Settings.Keys);
        names.Sort(StringComparer.Ordinal);
        writer.WriteList(names, name =>
        {
            writer.Write(name);
            writer.Write(Settings[name]);
        });
    });

    /// <summary>Codes have no spaces, so in a list of them a space separates too, as it does for the compiler.</summary>
    public string[] Codes(string name) => Settings.TryGetValue(name, out var list) ? list.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) : [];

    public long Hash(bool withOtherFiles) => InputStamp.HashOf(ToBytes(withOtherFiles));

    private static List<string> ReadPaths(BinaryReader reader) => reader.ReadList(r => r.ReadString());
}
