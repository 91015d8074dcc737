namespace Lint.Syntax;

/// <summary>Which code is in strict mode.</summary>
internal static class Strictness
{
    public static bool IsStrictCode(this Node node)
    {
        var options = node.Tree.Options;
        if (options.SourceType == SourceType.Module || (options.ImpliedStrict && options.EcmaVersion >= 5))
            return true;
        for (var outer = node; outer is not null; outer = outer.Parent)
        {
            if (outer is Class || UseStrictIn(outer is Function function ? function.Body : outer as Program) is not null)
                return true;
        }
        return false;
    }

    /// <summary>The "use strict" directive of a function body or a program.</summary>
    public static Node? UseStrictIn(Node? body)
    {
        foreach (var statement in (body as StatementList)?.Body ?? [])
        {
            if (statement is not ExpressionStatement { Directive: { } directive })
                break;
            if (directive == "use strict")
                return statement;
        }
        return null;
    }
}
