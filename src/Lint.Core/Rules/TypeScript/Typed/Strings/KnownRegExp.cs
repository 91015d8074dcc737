using System.Text;
using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

/// <summary>A regular expression whose pattern and flags are known without running the code.</summary>
internal sealed record KnownRegExp(string Pattern, string Flags)
{
    public static KnownRegExp? Of(Node node, ScopeManager scopes)
    {
        if (Constants.Evaluate(node, scopes)?.Value is RegExpLiteral literal)
            return new(literal.Pattern, literal.Flags);
        if (ValueOf(node, scopes) is not Invocation { Arguments: [var source, ..] } call
            || !scopes.IsGlobal(call.Callee, "RegExp"))
            return null;
        var given = Constants.Evaluate(source, scopes)?.Value;
        var copied = given as RegExpLiteral;
        var flags = call.Arguments is [_, var second, ..] ? Constants.StringOf(second, scopes) : copied?.Flags ?? "";
        return (copied?.Pattern ?? given as string) is { } pattern && flags is not null ? new(pattern, flags) : null;
    }

    /// <summary>The one text that it matches, and its anchors. Null if it has anything but plain characters.</summary>
    public (string Text, bool AtStart, bool AtEnd)? AsPlainText()
    {
        if (Flags.Contains('i') || RegExpParser.TryParse(Pattern, Flags) is not { Children: [var only] })
            return null;
        var parts = only.Children;
        var atStart = parts is [RegExpBoundary first, ..] && Pattern[first.Start] == '^';
        var atEnd = parts is [.., RegExpBoundary last] && Pattern[last.Start] == '$';
        var text = new StringBuilder();
        foreach (var part in parts.Skip(atStart ? 1 : 0).SkipLast(atEnd ? 1 : 0))
        {
            if (part is not RegExpCharacter character)
                return null;
            text.AppendCodePoint(character.Value);
        }
        return (text.ToString(), atStart, atEnd);
    }

    /// <summary>Turns <c>pattern.test(text)</c> into a call of one of the text's methods.</summary>
    public static TextEdit ReplaceTest(CallExpression test, string method, string argument)
    {
        var text = test.Arguments[0];
        var isTight = text is Literal or TemplateLiteral or Identifier or MemberExpression or CallExpression;
        var dot = test.Callee is MemberExpression { Optional: true } ? "?." : ".";
        return Fix.Replace(test, $"{(isTight ? text.Text : $"({text.Text})")}{dot}{method}({argument})");
    }

    private static Node ValueOf(Node node, ScopeManager scopes) =>
        scopes.ReferenceOf(node)?.Resolved is { Definitions: [{ Node: VariableDeclarator declarator }] } variable
        && declarator is { Id: Identifier, Init: { } value }
        && variable.References.Count(reference => reference.IsWrite) == 1
            ? value
            : node;
}
