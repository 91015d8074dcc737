using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Lint.Text;

/// <summary>
/// How a file's bytes spell its text. Decoding and then encoding gives back the same bytes, even invalid ones.
/// </summary>
internal abstract class FileEncoding
{
    public static readonly FileEncoding Utf8Encoding = new LosslessUtf8();

    public abstract string Name { get; }

    /// <summary>Returns null for binary data.</summary>
    public static FileEncoding? Detect(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return bytes.Length % 2 == 0 && bytes is not [_, _, 0, 0, ..] ? new Utf16(bigEndian: bytes[0] == 0xFE, hasBom: true) : null;
        var start = bytes[..Math.Min(bytes.Length, 4096)];
        var hasZero = start.Contains((byte)0);
        if (hasZero && bytes.Length % 2 == 0 && DetectUnmarkedUtf16(start) is { } utf16)
            return utf16;
        if (Utf8.IsValid(bytes))
            return hasZero && start.Length >= 64 && start.Count((byte)0) > start.Length / 4 ? null : Utf8Encoding;
        if (hasZero)
            return null;
        return bytes is [0xEF, 0xBB, 0xBF, ..] || IsMostlyUtf8(bytes) ? Utf8Encoding : new Windows1252();
    }

    public abstract string Decode(ReadOnlySpan<byte> bytes);

    /// <exception cref="EncoderFallbackException">The encoding has no spelling for a character.</exception>
    public abstract byte[] Encode(string text);

    // Source code is mostly ASCII, so in UTF-16 most of every other byte is zero.
    private static Utf16? DetectUnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int even = 0, odd = 0, units = bytes.Length / 2;
        for (var i = 0; i + 1 < bytes.Length; i += 2)
        {
            even += bytes[i] == 0 ? 1 : 0;
            odd += bytes[i + 1] == 0 ? 1 : 0;
        }
        if (units < 3 || Math.Max(even, odd) <= units / 2 || Math.Min(even, odd) > units / 16)
            return null;
        return new Utf16(bigEndian: even > odd, hasBom: false);
    }

    // Windows-1252 text is almost never valid UTF-8 by chance, so a few stray bytes do not outweigh it.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var balance = 0;
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var index)
        {
            balance += Rune.DecodeFromUtf8(bytes[index..], out _, out var length) == OperationStatus.Done ? 1 : -1;
            bytes = bytes[(index + length)..];
        }
        return balance >= 0;
    }

    /// <summary>
    /// Carries each invalid byte as a lone surrogate from U+DC80, which valid UTF-8 never decodes to.
    /// </summary>
    private sealed class LosslessUtf8 : FileEncoding
    {
        public override string Name => "UTF-8";

        public override string Decode(ReadOnlySpan<byte> bytes)
        {
            if (Utf8.IsValid(bytes))
                return Encoding.UTF8.GetString(bytes);
            var text = new char[bytes.Length];
            var length = 0;
            while (true)
            {
                Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
                length += written;
                if (read == bytes.Length)
                    return new string(text, 0, length);
                text[length++] = (char)(0xDC00 + bytes[read]);
                bytes = bytes[(read + 1)..];
            }
        }

        public override byte[] Encode(string text)
        {
            var bytes = new byte[Encoding.UTF8.GetByteCount(text)];
            var length = 0;
            var rest = text.AsSpan();
            while (true)
            {
                Utf8.FromUtf16(rest, bytes.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
                length += written;
                if (read == rest.Length)
                    return length == bytes.Length ? bytes : bytes[..length];
                if (rest[read] is >= '\uDC80' and <= '\uDCFF')
                    bytes[length++] = (byte)rest[read];
                else
                    length += Rune.ReplacementChar.EncodeToUtf8(bytes.AsSpan(length));
                rest = rest[(read + 1)..];
            }
        }
    }

    private sealed class Utf16(bool bigEndian, bool hasBom) : FileEncoding
    {
        public override string Name => "UTF-16";

        public override string Decode(ReadOnlySpan<byte> bytes)
        {
            var units = bytes[(hasBom ? 2 : 0)..].ToArray();
            SwapIfForeign(units);
            return new string(MemoryMarshal.Cast<byte, char>(units));
        }

        public override byte[] Encode(string text)
        {
            var bytes = MemoryMarshal.AsBytes((hasBom && !text.StartsWith('\uFEFF') ? '\uFEFF' + text : text).AsSpan()).ToArray();
            SwapIfForeign(bytes);
            return bytes;
        }

        private void SwapIfForeign(Span<byte> bytes)
        {
            var units = MemoryMarshal.Cast<byte, ushort>(bytes);
            if (bigEndian == BitConverter.IsLittleEndian)
                BinaryPrimitives.ReverseEndianness(units, units);
        }
    }

    private sealed class Windows1252 : FileEncoding
    {
        private readonly Encoding encoding =
            CodePagesEncodingProvider.Instance.GetEncoding(1252, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;

        public override string Name => "Windows-1252";

        public override string Decode(ReadOnlySpan<byte> bytes) => encoding.GetString(bytes);

        public override byte[] Encode(string text) => encoding.GetBytes(text);
    }
}
