using Lint.Inputs;

namespace Lint.Workspace;

internal static class MessageSerializer
{
    public static void Write(BinaryWriter writer, LintMessage message)
    {
        writer.Write((byte)message.Severity);
        writer.Write(message.Message);
        writer.WriteOptional(message.RuleId);
        writer.WriteOptional(message.MessageId);
        writer.WriteOptional(message.ToolCode);
        writer.Write(message.Line);
        writer.Write(message.Column);
        writer.Write(message.EndLine ?? -1);
        writer.Write(message.EndColumn ?? -1);
        writer.Write(message.IsFatal);
        writer.Write(message.IsLasting);
        writer.Write((byte)message.Standing);
        writer.Write((byte)message.Level);
        writer.Write(message.Fix is not null);
        if (message.Fix is not null)
            WriteFix(writer, message.Fix);
        writer.WriteList(message.Suggestions, suggestion =>
        {
            writer.WriteOptional(suggestion.MessageId);
            writer.Write(suggestion.Description);
            WriteFix(writer, suggestion.Fix);
        });
        writer.WriteList(message.Suppressions, suppression => writer.Write(suppression.Justification));
    }

    public static LintMessage Read(BinaryReader reader) => new((LintSeverity)reader.ReadByte(), reader.ReadString())
    {
        RuleId = reader.ReadOptional(),
        MessageId = reader.ReadOptional(),
        ToolCode = reader.ReadOptional(),
        Line = reader.ReadInt32(),
        Column = reader.ReadInt32(),
        EndLine = reader.ReadInt32() is >= 0 and var line ? line : null,
        EndColumn = reader.ReadInt32() is >= 0 and var column ? column : null,
        IsFatal = reader.ReadBoolean(),
        IsLasting = reader.ReadBoolean(),
        Standing = (Standing)reader.ReadByte(),
        Level = reader.ReadByte(),
        Fix = reader.ReadBoolean() ? ReadFix(reader) : null,
        Suggestions = reader.ReadList(r => new LintSuggestion(r.ReadOptional(), r.ReadString(), ReadFix(r))),
        Suppressions = reader.ReadList(r => new LintSuppression(SuppressionKind.Directive, r.ReadString())),
    };

    private static void WriteFix(BinaryWriter writer, LintFix fix)
    {
        writer.Write(fix.Start);
        writer.Write(fix.End);
        writer.Write(fix.Text);
    }

    private static LintFix ReadFix(BinaryReader reader) =>
        new(reader.ReadInt32(), reader.ReadInt32(), reader.ReadString());
}
