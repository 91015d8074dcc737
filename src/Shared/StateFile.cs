namespace Lint.Inputs;

/// <summary>Binary files that end with a hash of their content, so that a damaged one is never believed.</summary>
internal static class StateFile
{
    /// <summary>Returns null if the file is missing, damaged or of another format.</summary>
    public static T? Read<T>(string path, string format, Func<BinaryReader, T?> read)
        where T : class
    {
        try
        {
            if (!File.Exists(path))
                return null;
            var bytes = File.ReadAllBytes(path);
            if (bytes.Length < sizeof(long))
                return null;
            var hash = BitConverter.ToInt64(bytes, bytes.Length - sizeof(long));
            Array.Resize(ref bytes, bytes.Length - sizeof(long));
            using var reader = new BinaryReader(new MemoryStream(bytes));
            return InputStamp.HashOf(bytes) == hash && reader.ReadString() == format ? read(reader) : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or FormatException)
        {
            return null;
        }
    }

    public static byte[] ToBytes(string format, Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, System.Text.Encoding.UTF8);
        writer.Write(format);
        write(writer);
        writer.Write(InputStamp.HashOf(stream.ToArray()));
        return stream.ToArray();
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
            write(item);
    }

    public static List<T> ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new List<T>();
        for (var count = reader.ReadInt32(); count > 0; count--)
            items.Add(read(reader));
        return items;
    }

    public static void WriteOptional(this BinaryWriter writer, string? text)
    {
        writer.Write(text is not null);
        if (text is not null)
            writer.Write(text);
    }

    public static string? ReadOptional(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;
}
