using System.Reflection;

namespace Lint.Workspace;

/// <summary>
/// Marks an option that changes neither a config nor a file's findings, so that stored results outlast a change to it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PerRunAttribute : Attribute;

/// <summary>
/// Spells out options, for telling whether stored results fit them. A new option counts unless it is marked.
/// </summary>
internal static class OptionsKey
{
    private static readonly PropertyInfo[] Properties = Array.FindAll(
        typeof(LintOptions).GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        property => property.CanWrite && !property.IsDefined(typeof(PerRunAttribute)));

    public static string Of(LintOptions options) =>
        string.Join('\n', Array.ConvertAll(Properties, property => $"{property.Name}={Spell(property.GetValue(options))}"));

    private static string Spell(object? value) => value switch
    {
        null => "",
        string text => $"{text.Length}:{text}",
        DataValue data => data.ToJson(),
        IEnumerable<string> items => $"[{string.Concat(items.Select(Spell))}]",
        bool or int or Enum or TimeSpan => value.ToString()!,
        _ => throw new InvalidOperationException($"An option of the type {value.GetType()} cannot be part of a key."),
    };
}
