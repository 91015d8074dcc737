using System.Numerics;

namespace Lint.Semantics;

/// <summary>JavaScript's operators on constants. Null stands for a result that is not worked out.</summary>
internal static class ConstantOperators
{
    public static Constant? Apply(string op, Constant operand) => (op, operand.Value) switch
    {
        ("!", _) => new(!operand.IsTruthy),
        ("typeof", _) => new(operand.TypeOf),
        ("-", BigInteger big) => new(-big),
        ("~", BigInteger big) => new(~big),
        (_, BigInteger) => null,
        ("-", _) => new(-operand.ToNumber()),
        ("+", _) => new(operand.ToNumber()),
        ("~", _) => new((double)~JsNumber.ToInt32(operand.ToNumber())),
        _ => null,
    };

    public static Constant? Apply(Constant left, string op, Constant right)
    {
        if (op is "===" or "!==" or "==" or "!=")
            return new(AreEqual(left, right, strict: op.Length == 3) == (op[0] == '='));
        if (op == "+" && (IsText(left) || IsText(right)))
            return new(left.ToString() + right);
        if (op is "<" or "<=" or ">" or ">=")
        {
            return IsText(left) && IsText(right)
                ? Calculate(string.CompareOrdinal(left.ToString(), right.ToString()), op, 0)
                : Calculate(left.ToNumber(), op, right.ToNumber());
        }
        return (left.Value, op, right.Value) switch
        {
            (BigInteger a, "+", BigInteger b) => new(a + b),
            (BigInteger a, "-", BigInteger b) => new(a - b),
            (BigInteger a, "*", BigInteger b) => new(a * b),
            (BigInteger, _, _) or (_, _, BigInteger) => null,
            _ => Calculate(left.ToNumber(), op, right.ToNumber()),
        };
    }

    private static bool IsText(Constant value) => value.Value is string || value.IsObject;

    private static bool AreEqual(Constant left, Constant right, bool strict)
    {
        if (left.IsNullish || right.IsNullish)
            return strict ? left.Value == right.Value : left.IsNullish == right.IsNullish;
        if (left.IsObject && right.IsObject)
            return left.Value == right.Value;
        if (strict && left.TypeOf != right.TypeOf)
            return false;
        return IsText(left) && IsText(right) ? left.ToString() == right.ToString() : left.ToNumber() == right.ToNumber();
    }

    private static Constant? Calculate(double a, string op, double b) => op switch
    {
        "<" => new(a < b),
        "<=" => new(a <= b),
        ">" => new(a > b),
        ">=" => new(a >= b),
        "+" => new(a + b),
        "-" => new(a - b),
        "*" => new(a * b),
        "/" => new(a / b),
        "%" => new(a % b),
        "**" => new(Math.Pow(a, b)),
        "&" => new((double)(JsNumber.ToInt32(a) & JsNumber.ToInt32(b))),
        "|" => new((double)(JsNumber.ToInt32(a) | JsNumber.ToInt32(b))),
        "^" => new((double)(JsNumber.ToInt32(a) ^ JsNumber.ToInt32(b))),
        "<<" => new((double)(JsNumber.ToInt32(a) << JsNumber.ToInt32(b))),
        ">>" => new((double)(JsNumber.ToInt32(a) >> JsNumber.ToInt32(b))),
        ">>>" => new((double)((uint)JsNumber.ToInt32(a) >> JsNumber.ToInt32(b))),
        _ => null,
    };
}
