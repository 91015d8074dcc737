using System.Security.Cryptography;
using System.Text;
using Jint;
using Jint.Native;
using Jint.Runtime;

namespace Lint.Scripting;

/// <summary>Encodings and hashes, for <c>buffer</c> and <c>crypto</c>.</summary>
internal static class ByteBindings
{
    public static JsObject Create(ScriptEngine engine)
    {
        return engine.Object(
            ("encode", engine.Function(arguments => Bytes(Encode(arguments.TextAt(0), arguments.TextAt(1))))),
            ("decode", engine.Function(arguments => Decode(arguments.At(0).AsUint8Array(), arguments.TextAt(1)))),
            ("hash", engine.Function(arguments => Bytes(Hash(arguments.TextAt(0), arguments.At(1).AsUint8Array(), arguments.At(2))))),
            ("random", engine.Function(arguments => Bytes(RandomNumberGenerator.GetBytes(arguments.At(0).ToInt())))));

        JsValue Bytes(byte[] bytes) => engine.Jint.Intrinsics.Uint8Array.Construct(bytes);

        byte[] Encode(string text, string encoding) => encoding switch
        {
            "hex" => Convert.FromHexString(text.AsSpan(0, text.TakeWhile(char.IsAsciiHexDigit).Count() / 2 * 2)),
            "base64" or "base64url" => FromBase64(text),
            _ => TextEncoding(encoding).GetBytes(text),
        };

        string Decode(byte[] bytes, string encoding) => encoding switch
        {
            "hex" => Convert.ToHexString(bytes).ToLowerInvariant(),
            "base64" => Convert.ToBase64String(bytes),
            "base64url" => Convert.ToBase64String(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_'),
            _ => TextEncoding(encoding).GetString(bytes),
        };

        Encoding TextEncoding(string name) => name.ToLowerInvariant().Replace("-", "", StringComparison.Ordinal) switch
        {
            "utf8" => Encoding.UTF8,
            "utf16le" or "ucs2" => Encoding.Unicode,
            "latin1" or "binary" or "ascii" => Encoding.Latin1,
            _ => throw engine.Needs.Refuse($"the encoding '{name}'"),
        };

        byte[] Hash(string algorithm, byte[] data, JsValue key)
        {
            var name = algorithm.ToUpperInvariant().Replace("-", "", StringComparison.Ordinal);
            if (name is not ("MD5" or "SHA1" or "SHA256" or "SHA384" or "SHA512"))
                throw engine.Needs.Refuse($"the hash '{algorithm}'");
            using var hash = key.IsUndefined()
                ? IncrementalHash.CreateHash(new(name))
                : IncrementalHash.CreateHMAC(new(name), key.AsUint8Array());
            hash.AppendData(data);
            return hash.GetHashAndReset();
        }
    }

    /// <summary>Like Node, takes either alphabet and passes over anything else.</summary>
    private static byte[] FromBase64(string text)
    {
        var digits = string.Concat(text.Replace('-', '+').Replace('_', '/').Where(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '/'));
        return Convert.FromBase64String(digits.Length % 4 == 1 ? digits[..^1] : digits.PadRight((digits.Length + 3) / 4 * 4, '='));
    }
}
