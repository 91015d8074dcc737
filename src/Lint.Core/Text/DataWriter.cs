using System.Globalization;
using System.Text;

namespace Lint.Text;

/// <summary>Writes JSON as <c>JSON.stringify</c> does.</summary>
internal static class DataWriter
{
    /// <param name="value">What to write. A <see cref="DataOpaque"/> is written as its <see cref="DataOpaque.Json"/>.</param>
    /// <param name="indent">Spaces for each level, or 0 for one line.</param>
    public static string ToJson(this DataValue value, int indent = 0) => new StringBuilder().AppendJson(value, indent).ToString();

    public static StringBuilder AppendJson(this StringBuilder json, DataValue value, int indent = 0)
    {
        Write(json, value, indent, 0);
        return json;
    }

    private static void Write(StringBuilder json, DataValue value, int indent, int depth)
    {
        switch (value)
        {
            case DataBool flag:
                json.Append(flag.Value ? "true" : "false");
                break;
            case DataNumber number when number.Value >= 0 && number.Value == (int)number.Value:
                json.Append((int)number.Value);
                break;
            case DataNumber number when double.IsFinite(number.Value):
                json.Append(number.Value == Math.Floor(number.Value) && Math.Abs(number.Value) < 1e18
                    ? ((long)number.Value).ToString(CultureInfo.InvariantCulture)
                    : number.Value.ToString("R", CultureInfo.InvariantCulture).ToLowerInvariant());
                break;
            case DataString text:
                WriteString(json, text.Value);
                break;
            case DataArray array:
                json.Append('[');
                foreach (var item in array.Items)
                {
                    StartItem(json, indent, depth + 1);
                    Write(json, item, indent, depth + 1);
                }
                Close(json, ']', indent, depth);
                break;
            case DataObject item:
                json.Append('{');
                foreach (var (name, property) in item.Properties)
                {
                    if (property is DataOpaque { Json: null })
                        continue;
                    StartItem(json, indent, depth + 1);
                    WriteString(json, name);
                    json.Append(indent > 0 ? ": " : ":");
                    Write(json, property, indent, depth + 1);
                }
                Close(json, '}', indent, depth);
                break;
            case DataOpaque { Json: { } stated }:
                Write(json, stated, indent, depth);
                break;
            default:
                json.Append("null");
                break;
        }
    }

    private static void StartItem(StringBuilder json, int indent, int depth)
    {
        if (json[^1] is not ('[' or '{'))
            json.Append(',');
        if (indent > 0)
            json.Append('\n').Append(' ', indent * depth);
    }

    private static void Close(StringBuilder json, char bracket, int indent, int depth)
    {
        if (indent > 0 && json[^1] is not ('[' or '{'))
            json.Append('\n').Append(' ', indent * depth);
        json.Append(bracket);
    }

    private static void WriteString(StringBuilder json, string text)
    {
        json.Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            var start = i;
            while (i < text.Length && text[i] is >= ' ' and < '\uD800' and not ('"' or '\\'))
                i++;
            json.Append(text, start, i - start);
            if (i == text.Length)
                break;
            var c = text[i];
            if (char.IsSurrogatePair(text, i))
                json.Append(c).Append(text[++i]);
            else if ("\"\\\b\f\n\r\t".IndexOf(c) is >= 0 and var escape)
                json.Append('\\').Append("\"\\bfnrt"[escape]);
            else if (c < ' ' || char.IsSurrogate(c))
                json.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
            else
                json.Append(c);
        }
        json.Append('"');
    }
}
