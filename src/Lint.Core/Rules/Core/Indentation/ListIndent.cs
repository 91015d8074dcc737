namespace Lint.Rules.Core;

/// <summary>How the items of a list are indented: by some levels, in line with the first, or in any way.</summary>
internal readonly record struct ListIndent(int Levels, bool AlignsWithFirst = false, bool IsOff = false)
{
    public static ListIndent Read(Option option, bool mayAlign = true, bool mayBeOff = true)
    {
        if (mayAlign && option.Is("first"))
            return new(1, AlignsWithFirst: true);
        return mayBeOff && option.Is("off") ? new(1, IsOff: true) : new(option.Int(1));
    }
}
