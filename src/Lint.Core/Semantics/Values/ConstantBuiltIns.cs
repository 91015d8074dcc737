namespace Lint.Semantics;

/// <summary>The properties and pure functions of the standard library that constants are commonly built with.</summary>
internal static class ConstantBuiltIns
{
    public static Constant? Global(string path) => path switch
    {
        "undefined" => Constant.Undefined,
        "NaN" or "Number.NaN" => new(double.NaN),
        "Infinity" or "Number.POSITIVE_INFINITY" => new(double.PositiveInfinity),
        "Number.NEGATIVE_INFINITY" => new(double.NegativeInfinity),
        "Number.EPSILON" => new(Math.Pow(2, -52)),
        "Number.MAX_SAFE_INTEGER" => new(Math.Pow(2, 53) - 1),
        "Number.MIN_SAFE_INTEGER" => new(1 - Math.Pow(2, 53)),
        "Number.MAX_VALUE" => new(double.MaxValue),
        "Number.MIN_VALUE" => new(double.Epsilon),
        "Math.PI" => new(Math.PI),
        "Math.E" => new(Math.E),
        "Math.SQRT2" => new(Math.Sqrt(2)),
        _ => null,
    };

    public static Constant? CallGlobal(string path, List<Constant> arguments) => (path, arguments) switch
    {
        ("String", []) => new(""),
        ("String", [var value, ..]) => new(value.ToString()),
        ("Number", [var value, ..]) => new(value.ToNumber()),
        ("Boolean", [var value, ..]) => new(value.IsTruthy),
        ("Object.freeze" or "Object.seal", [var value]) => value,
        ("Math.abs", [var value]) => new(Math.Abs(value.ToNumber())),
        ("Math.floor", [var value]) => new(Math.Floor(value.ToNumber())),
        ("Math.ceil", [var value]) => new(Math.Ceiling(value.ToNumber())),
        ("Math.sqrt", [var value]) => new(Math.Sqrt(value.ToNumber())),
        ("Math.pow", [var value, var exponent]) => new(Math.Pow(value.ToNumber(), exponent.ToNumber())),
        ("Math.min", [_, ..]) => new(arguments.Min(value => value.ToNumber())),
        ("Math.max", [_, ..]) => new(arguments.Max(value => value.ToNumber())),
        ("String.fromCharCode", _) =>
            new(string.Concat(arguments.Select(value => (char)JsNumber.ToInt32(value.ToNumber())))),
        _ => null,
    };

    public static Constant? Property(Constant owner, string name) => (owner.Value, name) switch
    {
        (Dictionary<string, Constant> properties, _) => properties.GetValueOrDefault(name),
        (string text, "length") => new((double)text.Length),
        (string text, _) when IndexIn(name, text.Length) is { } index => new(text[index].ToString()),
        (List<Constant> items, "length") => new((double)items.Count),
        (List<Constant> items, _) when IndexIn(name, items.Count) is { } index => items[index],
        (RegExpLiteral regex, "source") => new(regex.Pattern),
        (RegExpLiteral regex, "flags") => new(string.Concat(regex.Flags.Order())),
        _ => null,
    };

    public static Constant? CallMethod(Constant owner, string name, List<Constant> arguments) => (owner.Value, name, arguments) switch
    {
        (string or double, "toString", []) => new(owner.ToString()),
        (string text, "concat", _) => new(text + string.Concat(arguments)),
        (string text, "trim", []) => new(text.Trim()),
        (string text, "toLowerCase", []) => new(text.ToLowerInvariant()),
        (string text, "toUpperCase", []) => new(text.ToUpperInvariant()),
        (List<Constant> items, "join", []) => new(Constant.Join(items, ",")),
        (List<Constant> items, "join", [{ Value: string separator }]) => new(Constant.Join(items, separator)),
        _ => null,
    };

    private static int? IndexIn(string name, int count) =>
        name is [>= '0' and <= '9', ..] && int.TryParse(name, out var index) && index < count ? index : null;
}
