namespace Lint.Protocol;

internal enum FrameKind : byte
{
    /// <summary>
    /// From a build: its environment, as <see cref="Inputs.Variables"/> writes it, and then its request.
    /// </summary>
    Request = 1,

    /// <summary>From anyone: the server is to end.</summary>
    Shutdown,

    /// <summary>From the server, at once and then twice a second: it is at work.</summary>
    Working,

    /// <summary>From the server: a <see cref="BuildReply"/>.</summary>
    Reply,

    /// <summary>From the server: why the build should use a worker instead, in UTF-8.</summary>
    Refusal,
}

/// <summary>One message on the server's pipe: a byte for its kind, four for its length, and its content.</summary>
internal sealed class Frame(FrameKind kind, byte[] content)
{
    private const int HeaderLength = 5;
    private const int MaxLength = 1 << 30;

    public FrameKind Kind => kind;

    public byte[] Content => content;

    /// <param name="read">Fills part of a buffer, as <see cref="Stream.Read(byte[], int, int)"/> does.</param>
    /// <exception cref="EndOfStreamException">The other side has gone.</exception>
    /// <exception cref="InvalidDataException">The bytes are not a frame.</exception>
    public static Frame Read(Func<byte[], int, int, int> read)
    {
        var header = Fill(new byte[HeaderLength], read);
        var length = BitConverter.ToInt32(header, 1);
        if ((FrameKind)header[0] is < FrameKind.Request or > FrameKind.Refusal || length is < 0 or > MaxLength)
            throw new InvalidDataException("The message is not one of the linter's.");
        return new Frame((FrameKind)header[0], Fill(new byte[length], read));
    }

    public byte[] ToBytes()
    {
        var bytes = new byte[HeaderLength + content.Length];
        bytes[0] = (byte)kind;
        BitConverter.GetBytes(content.Length).CopyTo(bytes, 1);
        content.CopyTo(bytes, HeaderLength);
        return bytes;
    }

    private static byte[] Fill(byte[] buffer, Func<byte[], int, int, int> read)
    {
        for (var filled = 0; filled < buffer.Length;)
        {
            var count = read(buffer, filled, buffer.Length - filled);
            filled += count > 0 ? count : throw new EndOfStreamException();
        }
        return buffer;
    }
}
