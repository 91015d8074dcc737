using System.Globalization;
using System.Numerics;
using Lint.Syntax.RegExp;

namespace Lint.Syntax;

/// <summary><c>[a.b]</c> or <c>[a.b op value]</c>, compared with JavaScript's conversions.</summary>
/// <param name="expected">A string, a double, a <see cref="JsRegex"/> or a <see cref="TypeName"/>.</param>
internal sealed class AttributeSelector(string[] path, string? comparison, object? expected) : SelectorPart
{
    internal sealed record TypeName(string Name);

    public static object? Read(object? owner, string name, SelectorTree tree) => owner switch
    {
        null => null,
        string text => name == "length" ? (double)text.Length : Index(name, text.Length) is { } i ? text[i].ToString() : SelectorTree.Undefined,
        IReadOnlyList<object?> items => name == "length" ? (double)items.Count : Index(name, items.Count) is { } i ? items[i] : SelectorTree.Undefined,
        _ when owner is ValueType || owner == SelectorTree.Undefined => SelectorTree.Undefined,
        _ => tree.Property(owner, name),
    };

    public override bool Matches(object node, SelectorScope scope)
    {
        object? value = node;
        foreach (var name in path)
            value = Read(value, name, scope.Tree);
        return (comparison, expected) switch
        {
            (null, _) => value is not null && value != SelectorTree.Undefined,
            ("=", JsRegex regex) => value is string text && regex.IsMatch(text),
            ("!=", JsRegex regex) => !regex.IsMatch(ToText(value)),
            ("=" or "!=", TypeName type) => (TypeOf(value) == type.Name) == (comparison == "="),
            ("=" or "!=", _) => (ToText(value) == ToText(expected)) == (comparison == "="),
            (_, string right) when value is string left => IsOrdered(string.CompareOrdinal(left, right), 0),
            _ => IsOrdered(ToNumber(value), ToNumber(expected)),
        };
    }

    private bool IsOrdered(double left, double right) => comparison switch
    {
        "<" => left < right,
        "<=" => left <= right,
        ">" => left > right,
        _ => left >= right,
    };

    private static int? Index(string name, int count) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < count ? index : null;

    private static string TypeOf(object? value) => value switch
    {
        string => "string",
        double => "number",
        bool => "boolean",
        BigInteger => "bigint",
        _ => value == SelectorTree.Undefined ? "undefined" : "object",
    };

    private static string ToText(object? value) => value switch
    {
        null => "null",
        string text => text,
        bool flag => flag ? "true" : "false",
        double number => JsNumber.ToString(number),
        IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
        IReadOnlyList<object?> items => string.Join(',', items.Select(item => item is null ? "" : ToText(item))),
        _ => value == SelectorTree.Undefined ? "undefined" : "[object Object]",
    };

    private static double ToNumber(object? value) => value switch
    {
        null or false => 0,
        true => 1,
        double number => number,
        _ => JsNumber.Parse(ToText(value)),
    };
}
