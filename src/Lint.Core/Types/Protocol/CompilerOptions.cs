namespace Lint.Types;

/// <summary>A project's <c>compilerOptions</c>, after <c>extends</c>.</summary>
internal sealed class CompilerOptions(DataObject values)
{
    private const int TargetToYear = 2013;
    private const int NewestYear = 2026;

    public bool StrictNullChecks { get; } = IsStrict(values, "strictNullChecks");

    public bool NoImplicitThis { get; } = IsStrict(values, "noImplicitThis");

    /// <summary>The year of the ECMAScript version that is emitted.</summary>
    public int TargetYear =>
        values["target"] is DataNumber target ? Math.Min((int)target.Value + TargetToYear, NewestYear) : NewestYear;

    /// <summary>For an option that is off by default, such as <c>noUncheckedIndexedAccess</c>.</summary>
    public bool IsOn(string name) => values[name] is DataBool { Value: true };

    /// <summary>For an option that follows <c>strict</c>, which is on by default.</summary>
    public bool IsStrict(string name) => IsStrict(values, name);

    private static bool IsStrict(DataObject values, string name) =>
        (values[name] ?? values["strict"]) is not DataBool { Value: false };
}
