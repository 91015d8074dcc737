using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace Lint.Types.Protocol;

internal enum FrameKind : byte { Request = 1, CallbackResult, CallbackError, Response, Error, Callback }

/// <param name="Method">Only a callback's is read.</param>
/// <param name="Payload">Valid until the next frame is read.</param>
internal readonly record struct Frame(FrameKind Kind, string Method, ReadOnlyMemory<byte> Payload);

/// <summary>Reads and writes frames, each a MessagePack array of a kind, a method's name and a payload.</summary>
internal sealed class FrameChannel(Stream input, Stream output)
{
    private const byte ArrayOfThree = 0x93;
    private const byte Bin8 = 0xC4;
    private const byte Bin16 = 0xC5;
    private const byte Bin32 = 0xC6;

    private readonly ArrayBufferWriter<byte> outgoing = new();
    private readonly byte[] chunk = new byte[1 << 16];
    private byte[] body = new byte[1 << 16];
    private int chunkStart;
    private int chunkEnd;

    public void Write(FrameKind kind, string method, ReadOnlySpan<byte> payload)
    {
        outgoing.ResetWrittenCount();
        outgoing.Write([ArrayOfThree, (byte)kind, Bin8, (byte)method.Length]);
        Encoding.ASCII.GetBytes(method, outgoing);
        outgoing.Write([Bin32]);
        BinaryPrimitives.WriteInt32BigEndian(outgoing.GetSpan(sizeof(int)), payload.Length);
        outgoing.Advance(sizeof(int));
        outgoing.Write(payload);
        input.Write(outgoing.WrittenSpan);
        input.Flush();
    }

    /// <exception cref="IOException">The stream has ended.</exception>
    /// <exception cref="InvalidDataException">What came is not a frame.</exception>
    public Frame Read()
    {
        if (ReadByte() != ArrayOfThree)
            throw new InvalidDataException();
        var kind = (FrameKind)ReadByte();
        var name = ReadBinary();
        var method = kind == FrameKind.Callback ? Encoding.ASCII.GetString(name.Span) : "";
        return new Frame(kind, method, ReadBinary());
    }

    private ReadOnlyMemory<byte> ReadBinary()
    {
        var sizeOfLength =
            ReadByte() switch { Bin8 => 1, Bin16 => 2, Bin32 => 4, _ => throw new InvalidDataException() };
        var length = 0;
        for (var i = 0; i < sizeOfLength; i++)
            length = length << 8 | ReadByte();
        if (length < 0)
            throw new InvalidDataException();
        if (length > body.Length)
            body = new byte[length];

        var buffered = Math.Min(length, chunkEnd - chunkStart);
        chunk.AsSpan(chunkStart, buffered).CopyTo(body);
        chunkStart += buffered;
        output.ReadExactly(body.AsSpan(buffered..length));
        return body.AsMemory(0, length);
    }

    private byte ReadByte()
    {
        if (chunkStart == chunkEnd)
            (chunkStart, chunkEnd) = (0, output.ReadAtLeast(chunk, 1));
        return chunk[chunkStart++];
    }
}
