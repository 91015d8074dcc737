namespace Lint.Configuration;

internal static class Severities
{
    public const string Choices = "\"off\", \"warn\", \"error\", 0, 1 or 2";

    /// <summary>Reads a severity as a config writes it, and gives null for anything else.</summary>
    public static Severity? Parse(DataValue? value) => value switch
    {
        DataString { Value: "off" } or DataNumber { Value: 0 } => Severity.Off,
        DataString { Value: "warn" } or DataNumber { Value: 1 } => Severity.Warning,
        DataString { Value: "error" } or DataNumber { Value: 2 } => Severity.Error,
        _ => null,
    };

    public static DataString ToData(this Severity severity) => new(severity switch
    {
        Severity.Off => "off",
        Severity.Warning => "warn",
        _ => "error",
    });
}
