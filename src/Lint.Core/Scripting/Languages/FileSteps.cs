using Jint.Runtime;
using Lint.Analysis;

namespace Lint.Scripting;

/// <summary>Runs a plugin's parser or processor on one file, within the limits.</summary>
internal static class FileSteps
{
    /// <param name="engine">The engine that the thread holds.</param>
    /// <param name="target">The file.</param>
    /// <param name="actor">Who is at work, to begin a sentence with.</param>
    /// <param name="step">The work.</param>
    /// <exception cref="FileFailedException">
    /// The step failed. An error with a line number is taken for a syntax error in the file.
    /// </exception>
    public static T Run<T>(ScriptEngine engine, LintTarget target, string actor, Func<T> step)
    {
        using var limits = engine.Limits.Begin(target.Text.Text.Length);
        var wasParsing = engine.Needs.IsParsing;
        engine.Needs.IsParsing = true;
        try
        {
            return step();
        }
        catch (JavaScriptException e) when (e.Error.At("lineNumber").ToInt() > 0)
        {
            throw SyntaxError(e.Error.At("message").ToString(), e.Error.At("lineNumber").ToInt(), e.Error.At("column").ToInt());
        }
        catch (Exception e) when (e is not (OperationCanceledException or FileFailedException))
        {
            throw new FileFailedException(LintMessage.Fatal(DiagnosticCodes.RuleFailed,
                $"{actor} failed, so the file was not linted. {ScriptFailure.From(e, engine)}"));
        }
        finally
        {
            engine.Needs.IsParsing = wasParsing;
        }
    }

    public static FileFailedException SyntaxError(string message, int line, int column) =>
        new(LintMessage.Fatal(DiagnosticCodes.SyntaxError, "Parsing error: " + message.Trim()) with { Line = line, Column = column });
}
