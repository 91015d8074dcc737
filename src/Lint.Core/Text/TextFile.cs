namespace Lint.Text;

/// <summary>
/// A user's file, decoded. The one place where files become text, so that every kind is read the same way.
/// </summary>
internal sealed class TextFile
{
    /// <summary>Several times the largest scripts that people ship.</summary>
    public const int MaxLength = 16 << 20;

    // Measured on the TypeScript compiler's 9 MB script, with a margin.
    private const int MemoryPerByte = 72;
    private const int AlwaysFits = 4 << 20;

    private static readonly TimeSpan ReadPatience = TimeSpan.FromSeconds(1);

    private TextFile(byte[] bytes, FileEncoding encoding, string text) =>
        (Bytes, Encoding, TextWithBom) = (bytes, encoding, text);

    /// <summary>Lower where memory is short, since running out of it is slow.</summary>
    public static long Limit =>
        Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / MemoryPerByte >> 20 << 20, AlwaysFits, MaxLength);

    public byte[] Bytes { get; }

    public FileEncoding Encoding { get; }

    /// <summary>
    /// Begins with U+FEFF only for UTF-8, where the mark is the author's choice and rules may see it.
    /// </summary>
    public string TextWithBom { get; }

    public string Text => TextWithBom.StartsWith('\uFEFF') ? TextWithBom[1..] : TextWithBom;

    /// <summary>Text that is in no file, and so has no bytes.</summary>
    public static TextFile Unsaved(string text) => new([], FileEncoding.Utf8Encoding, text);

    /// <exception cref="BinaryFileException">The bytes are not text.</exception>
    public static TextFile Decode(byte[] bytes) =>
        FileEncoding.Detect(bytes) is { } encoding ? new(bytes, encoding, encoding.Decode(bytes)) : throw new BinaryFileException();

    /// <summary>Reads a file without keeping an editor from saving it.</summary>
    public static byte[] ReadBytes(string path)
    {
        using var stream = Open(path);
        if (!stream.CanSeek)
            return ReadBytes(stream);
        if (stream.Length > AlwaysFits && stream.Length > Limit)
        {
            var start = new byte[4096];
            stream.ReadExactly(start);
            throw FileEncoding.Detect(start) is null ? new BinaryFileException() : new FileTooLargeException();
        }
        var bytes = new byte[stream.Length];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return count == bytes.Length ? bytes : bytes[..count];
    }

    public static byte[] ReadBytes(Stream stream)
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            all.Write(buffer, 0, count);
            if (all.Length > AlwaysFits && all.Length > Limit)
                throw new FileTooLargeException();
        }
        return all.ToArray();
    }

    private static FileStream Open(string path)
    {
        try
        {
            return OpenShared(path);
        }
        catch (IOException e) when (Retry.IsSharingViolation(e))
        {
            FileStream? stream = null;
            Retry.WhileInUse(ReadPatience, () => stream = OpenShared(path));
            return stream!;
        }
    }

    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
}

internal sealed class BinaryFileException() : IOException("The file holds binary data, not text.");

internal sealed class FileTooLargeException() : IOException(
    $"The file is larger than the limit of {TextFile.Limit >> 20} MB.");
