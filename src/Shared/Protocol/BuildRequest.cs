using Lint.Inputs;

namespace Lint.Protocol;

/// <summary>The target that was asked for.</summary>
internal enum BuildAction : byte { Lint, LintFix, LintSuppress, LintPrune }

/// <summary>What the task asks of the server or the worker. Paths are full ones.</summary>
internal sealed class BuildRequest(BuildAction action, string projectDirectory, string stateDirectory)
{
    private const string Format = "request 4";

    public BuildAction Action => action;

    public string ProjectDirectory => projectDirectory;

    public string StateDirectory => stateDirectory;

    /// <summary>Where the reply is kept for replaying.</summary>
    public string ReplyFile => Path.Combine(stateDirectory, "diagnostics.bin");

    /// <summary>Tells one build of the linter from another.</summary>
    public string LinterId { get; set; } = "";

    /// <summary>The project's properties by name, as written, without the empty ones.</summary>
    public Dictionary<string, string> Properties { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The files that the project names itself.</summary>
    public List<string> NamedFiles { get; private set; } = [];

    /// <summary>The files of the default items.</summary>
    public List<string> DefaultFiles { get; private set; } = [];

    /// <summary>The files that the project has removed from the default items.</summary>
    public List<string> RemovedFiles { get; private set; } = [];

    /// <summary>The lists were made after the project's steps, because the linter asked for that.</summary>
    public bool HasFreshLists { get; set; }

    /// <summary>MSBuild could not expand the default items.</summary>
    public bool HasFailedLists { get; set; }

    /// <summary>Made once, so a request must be complete before it is hashed or sent.</summary>
    private byte[] Bytes => field ??= ToBytes(hasFreshLists: false);

    /// <summary>Null if the bytes are damaged.</summary>
    public static BuildRequest? FromBytes(byte[] bytes) => StateFile.FromBytes(bytes, Format, reader =>
    {
        var action = (BuildAction)reader.ReadByte();
        var projectDirectory = reader.ReadString();
        var request = new BuildRequest(action, projectDirectory, reader.ReadString())
        {
            LinterId = reader.ReadString(),
            NamedFiles = ReadPaths(reader, projectDirectory),
            DefaultFiles = ReadPaths(reader, projectDirectory),
            RemovedFiles = ReadPaths(reader, projectDirectory),
            HasFreshLists = reader.ReadBoolean(),
            HasFailedLists = reader.ReadBoolean(),
        };
        for (var count = reader.ReadInt32(); count > 0; count--)
            request.Properties[reader.ReadString()] = reader.ReadString();
        return request;
    });

    public byte[] ToBytes() => HasFreshLists ? ToBytes(hasFreshLists: true) : Bytes;

    /// <summary>Of all that decides the results, so that no property can be forgotten.</summary>
    public long Hash() => InputStamp.HashOf(Bytes);

    private byte[] ToBytes(bool hasFreshLists) => StateFile.ToBytes(Format, writer =>
    {
        writer.Write((byte)action);
        writer.Write(projectDirectory);
        writer.Write(stateDirectory);
        writer.Write(LinterId);
        WritePaths(writer, NamedFiles);
        WritePaths(writer, DefaultFiles);
        WritePaths(writer, RemovedFiles);
        writer.Write(hasFreshLists);
        writer.Write(HasFailedLists);
        var names = new List<string>(Properties.Keys);
        names.Sort(StringComparer.Ordinal);
        writer.WriteList(names, name =>
        {
            writer.Write(name);
            writer.Write(Properties[name]);
        });
    });

    // Without the project's folder the bytes stay small. Large arrays bring on a full collection of MSBuild's heap.
    private void WritePaths(BinaryWriter writer, List<string> paths) => writer.WriteList(paths, path =>
    {
        var isInProject = path.StartsWith(projectDirectory, StringComparison.Ordinal);
        writer.Write(isInProject);
        writer.Write(isInProject ? path.Substring(projectDirectory.Length) : path);
    });

    private static List<string> ReadPaths(BinaryReader reader, string projectDirectory) =>
        reader.ReadList(_ => reader.ReadBoolean() ? projectDirectory + reader.ReadString() : reader.ReadString());
}

/// <summary>The spellings of a property's value that both the task and the linter have to read.</summary>
internal static class PropertyValues
{
    /// <summary>MSBuild's own spellings of a boolean; null for anything else.</summary>
    public static bool? Flag(string? text) => text?.ToLowerInvariant() switch
    {
        "true" or "on" or "yes" => true,
        "false" or "off" or "no" => false,
        _ => null,
    };

    /// <summary>
    /// Codes have no spaces, so in a list of them a space separates too, as it does for the compiler.
    /// </summary>
    public static string[] Codes(string? list) =>
        (list ?? "").Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public static string Complaint(string name, string? text, string expected) =>
        $"The property {name} is '{text}', but must be {expected}.";
}
