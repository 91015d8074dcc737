using Lint.Syntax.Parsing;

namespace Lint.Syntax;

/// <summary>Parses JavaScript as espree does, and TypeScript as typescript-estree does.</summary>
internal static class Parser
{
    /// <summary>How deeply brackets, statements and the like may nest.</summary>
    public const int MaxNesting = 10_000;

    /// <exception cref="SyntaxException">The text is not valid, or is nested too deeply.</exception>
    public static SyntaxTree Parse(SourceText source, ParserOptions options)
    {
        var grammar = new Grammar(source.Text, options);
        var program = grammar.Statements.ParseProgram();
        if (grammar.Scanner.State.Error is { } error)
            throw new SyntaxException(error, grammar.Scanner.State.ErrorOffset) { IsInGrammar = true };
        var tree = new SyntaxTree(source, options, program, grammar.Scanner.Tokens);
        if (options.TypeScript)
            TypeScriptErrors.Check(tree);
        else
            new EarlyErrors(tree).Check();
        return tree;
    }
}
