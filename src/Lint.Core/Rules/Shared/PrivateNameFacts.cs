namespace Lint.Rules;

internal static class PrivateNameFacts
{
    /// <summary>The first member of that name in the nearest class that has one.</summary>
    public static ClassMember? Declaration(this PrivateIdentifier use) =>
        use.Ancestors.OfType<ClassBody>().SelectMany(body => body.Once(static body => ByName(body))[use.Name]).FirstOrDefault();

    private static ILookup<string, ClassMember> ByName(ClassBody body) => body.Body.OfType<ClassMember>()
        .Where(member => member.Key is PrivateIdentifier)
        .ToLookup(member => ((PrivateIdentifier)member.Key).Name);
}
