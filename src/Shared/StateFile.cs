namespace Lint.Inputs;

/// <summary>Binary files that end with a hash of their content, so that a damaged one is never believed.</summary>
internal static class StateFile
{
    /// <summary>Returns null if the file is missing, damaged or of another format.</summary>
    public static T? Read<T>(string path, string format, Func<BinaryReader, T?> read)
        where T : class => File.Exists(path) && ReadBytes(path) is { } bytes ? FromBytes(bytes, format, read) : null;

    /// <summary>Reads a file without keeping anyone from saving or replacing it. Null if it cannot be read.</summary>
    public static byte[]? ReadBytes(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            using var reader = new BinaryReader(file);
            return reader.ReadBytes((int)Math.Min(file.Length, int.MaxValue));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Returns null if the bytes are damaged or of another format.</summary>
    public static T? FromBytes<T>(byte[] bytes, string format, Func<BinaryReader, T?> read)
        where T : class
    {
        var length = bytes.Length - sizeof(long);
        if (length < 0 || InputStamp.HashOf(bytes, length) != BitConverter.ToInt64(bytes, length))
            return null;
        try
        {
            using var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
            return reader.ReadString() == format ? read(reader) : null;
        }
        catch (Exception e) when (e is IOException or FormatException)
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
        writer.Write(InputStamp.HashOf(stream.GetBuffer(), (int)stream.Length));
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
