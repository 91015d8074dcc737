using Lint.Inputs;

namespace Lint.Protocol;

internal enum LogLevel : byte
{
    /// <summary>Shown only in a detailed log.</summary>
    Detail,

    /// <summary>Tells of one run of the worker, so it is not replayed.</summary>
    Progress,

    /// <summary>What a script wrote to its console. It is not replayed either.</summary>
    Console,
    Message,
    Warning,
    Error,
}

/// <summary>One entry for the build log, ready to be logged as it is.</summary>
internal sealed class LogEntry(LogLevel level, string text)
{
    public LogLevel Level => level;

    public string Text => text;

    public string? Code { get; set; }

    public string? HelpLink { get; set; }

    public string? File { get; set; }

    public int Line { get; set; }

    public int Column { get; set; }

    public int EndLine { get; set; }

    public int EndColumn { get; set; }

    public static LogEntry Read(BinaryReader reader) => new((LogLevel)reader.ReadByte(), reader.ReadString())
    {
        Code = reader.ReadOptional(),
        HelpLink = reader.ReadOptional(),
        File = reader.ReadOptional(),
        Line = reader.ReadInt32(),
        Column = reader.ReadInt32(),
        EndLine = reader.ReadInt32(),
        EndColumn = reader.ReadInt32(),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)level);
        writer.Write(text);
        writer.WriteOptional(Code);
        writer.WriteOptional(HelpLink);
        writer.WriteOptional(File);
        writer.Write(Line);
        writer.Write(Column);
        writer.Write(EndLine);
        writer.Write(EndColumn);
    }
}

/// <summary>
/// The linter's answer. The task keeps it, and replays it for as long as the request and the inputs stay the same.
/// </summary>
internal sealed class BuildReply
{
    private const string Format = "reply 4";

    public long RequestHash { get; set; }

    /// <summary>
    /// If this is not null, nothing was linted: the task is to list the project's files again, those with these
    /// extensions too, and to ask once more.
    /// </summary>
    public string? KindsToList { get; set; }

    public List<InputStamp> Inputs { get; private set; } = [];

    public List<LogEntry> Entries { get; private set; } = [];

    /// <summary>The stored reply, if it still answers a request. It stops reading at the first change.</summary>
    /// <param name="request">Says where it is stored.</param>
    /// <param name="variables">The build's environment.</param>
    /// <param name="change">Why there is none.</param>
    public static BuildReply? Replay(BuildRequest request, Variables variables, out string change)
    {
        string? found = null;
        var reply = StateFile.Read(request.ReplyFile, Format, reader =>
        {
            found = FindChange(reader, request, variables);
            return found is null ? new BuildReply { Entries = reader.ReadList(LogEntry.Read) } : null;
        });
        change = found ?? "there are no stored results";
        return reply;
    }

    /// <summary>Null if the file is missing or damaged.</summary>
    public static BuildReply? Read(string path) => StateFile.ReadBytes(path) is { } bytes ? FromBytes(bytes) : null;

    public static BuildReply? FromBytes(byte[] bytes) => StateFile.FromBytes(bytes, Format, reader => new BuildReply
    {
        RequestHash = reader.ReadInt64(),
        Inputs = reader.ReadList(InputStamp.Read),
        Entries = reader.ReadList(LogEntry.Read),
        KindsToList = reader.ReadOptional(),
    });

    public byte[] ToBytes() => StateFile.ToBytes(Format, writer =>
    {
        writer.Write(RequestHash);
        writer.WriteList(Inputs, stamp => stamp.Write(writer));
        writer.WriteList(Entries, entry => entry.Write(writer));
        writer.WriteOptional(KindsToList);
    });

    private static string? FindChange(BinaryReader reader, BuildRequest request, Variables variables)
    {
        if (reader.ReadInt64() != request.Hash())
            return "a property, the list of files or the linter has changed";
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            var input = InputStamp.Read(reader);
            if (input.Recheck(variables) is null)
                return $"'{input.Name}' has changed";
        }
        return null;
    }
}
