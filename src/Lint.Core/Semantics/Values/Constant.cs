using System.Globalization;
using System.Numerics;

namespace Lint.Semantics;

/// <summary>A JavaScript value that is known without running the code, with JavaScript's conversions.</summary>
/// <param name="Value">
/// Null, a bool, a double, a <see cref="BigInteger"/>, a string, a <see cref="RegExpLiteral"/>, a list of constants,
/// a dictionary of constants, or the marker in <see cref="Undefined"/>.
/// </param>
internal sealed record Constant(object? Value)
{
    public static readonly Constant Undefined = new(new object());

    public bool IsUndefined => ReferenceEquals(Value, Undefined.Value);

    public bool IsNullish => Value is null || IsUndefined;

    public bool IsObject => Value is RegExpLiteral or List<Constant> or Dictionary<string, Constant>;

    public bool IsTruthy => Value switch
    {
        bool flag => flag,
        double number => number != 0 && !double.IsNaN(number),
        BigInteger big => !big.IsZero,
        string text => text.Length > 0,
        _ => !IsNullish,
    };

    public string TypeOf => Value switch
    {
        bool => "boolean",
        double => "number",
        BigInteger => "bigint",
        string => "string",
        _ => IsUndefined ? "undefined" : "object",
    };

    public double ToNumber() => Value switch
    {
        null or false => 0,
        true => 1,
        double number => number,
        _ => JsNumber.Parse(ToString()),
    };

    public override string ToString() => Value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        double number => JsNumber.ToString(number),
        BigInteger big => big.ToString(CultureInfo.InvariantCulture),
        string text => text,
        RegExpLiteral regex => $"/{regex.Pattern}/{string.Concat(regex.Flags.Order())}",
        List<Constant> items => Join(items, ","),
        _ => IsUndefined ? "undefined" : "[object Object]",
    };

    internal static string Join(List<Constant> items, string separator) =>
        string.Join(separator, items.Select(item => item.IsNullish ? "" : item.ToString()));
}
