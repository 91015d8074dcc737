namespace Lint.Syntax;

/// <summary>The words that some edition of ECMAScript keeps from use as names.</summary>
internal static class ReservedWords
{
    public static bool IsKeyword(string word) => word is
        "break" or "case" or "catch" or "class" or "const" or "continue" or "debugger" or "default" or "delete"
        or "do" or "else" or "enum" or "export" or "extends" or "false" or "finally" or "for" or "function" or "if"
        or "import" or "in" or "instanceof" or "new" or "null" or "return" or "super" or "switch" or "this" or "throw"
        or "true" or "try" or "typeof" or "var" or "void" or "while" or "with";

    public static bool IsReservedInStrictCode(string word) =>
        word is "implements" or "interface" or "let" or "package" or "private" or "protected" or "public" or "static" or "yield";

    public static bool IsReservedInES3(string word) => IsKeyword(word) || (IsReservedInStrictCode(word) && word is not ("let" or "yield"))
        || word is
        "abstract" or "boolean" or "byte" or "char" or "double" or "final" or "float" or "goto" or "int" or "long"
        or "native" or "short" or "synchronized" or "throws" or "transient" or "volatile";
}
