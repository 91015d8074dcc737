using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>Reads the checker's JSON, which leaves out whatever is zero, false or empty.</summary>
internal static class JsonAnswers
{
    public static JsonElement Parse(ReadOnlySpan<byte> json)
    {
        if (json.IsEmpty)
            return default;
        var reader = new Utf8JsonReader(json);
        return JsonElement.ParseValue(ref reader);
    }

    /// <summary>A property, which may be absent.</summary>
    public static JsonElement At(this JsonElement owner, ReadOnlySpan<byte> name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) ? value : default;

    public static bool Exists(this JsonElement value) =>
        value.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public static bool Flag(this JsonElement value) => value.ValueKind == JsonValueKind.True;

    public static long Id(this JsonElement value) => value.Exists() ? value.GetInt64() : 0;

    public static int Int(this JsonElement value) => (int)value.Id();

    public static string? TextOrNull(this JsonElement value) => value.Exists() ? value.Text() : null;

    public static string Text(this JsonElement value) => value.GetString()!;

    public static T[] Items<T>(this JsonElement list, Func<JsonElement, T> read)
    {
        if (!list.Exists())
            return [];
        var items = new T[list.GetArrayLength()];
        var count = 0;
        foreach (var item in list.EnumerateArray())
            items[count++] = read(item);
        return items;
    }
}
