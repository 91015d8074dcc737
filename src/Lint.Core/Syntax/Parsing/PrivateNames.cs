namespace Lint.Syntax.Parsing;

/// <summary>Checks that each <c>#name</c> is declared, and only once.</summary>
internal sealed class PrivateNames
{
    private Dictionary<string, List<ClassMember>>? declarations;

    public void Declare(ClassMember member)
    {
        if (member.Key is not PrivateIdentifier key)
            return;
        if (!(declarations ??= []).TryGetValue(key.Name, out var members))
            declarations[key.Name] = members = [];
        if (members.Exists(other => other.Parent == member.Parent && !AreAccessorPair(other, member)))
            throw new SyntaxException($"'#{key.Name}' is already declared in this class.", key.Start);
        members.Add(member);
    }

    public void CheckUse(PrivateIdentifier name)
    {
        var declaration = declarations?.GetValueOrDefault(name.Name)?.FindLast(member => member.Parent!.Contains(name));
        if (declaration is null || name.Parent is MemberExpression { Object: Super })
            throw new SyntaxException($"'#{name.Name}' is not declared in a class around this.", name.Start);
    }

    private static bool AreAccessorPair(ClassMember first, ClassMember second) =>
        first.Static == second.Static && ((first as ClassMethod)?.Kind, (second as ClassMethod)?.Kind) is ("get", "set") or ("set", "get");
}
