using System.Text.RegularExpressions;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Why a script failed, and the innermost place in the user's files, if there is one.</summary>
internal sealed record ScriptFailure(string Message, string? File = null, int Line = 0, int Column = 0)
{
    /// <summary>Holds the place of an error that we raise about a file other than the running one.</summary>
    public const string PlaceProperty = "lintPlace";

    /// <summary>Scripts reach most of Jint and of our bindings, so all but these count as theirs.</summary>
    public static bool IsFromScript(Exception exception) =>
        exception is not (ConfigException or OperationCanceledException);

    public static ScriptFailure From(Exception exception, ScriptEngine engine)
    {
        switch (exception)
        {
            case JavaScriptException thrown:
                return FromValue(thrown.Error, engine,
                    $"{thrown.Location.SourceFile}:{thrown.Location.Start.Line}:{thrown.Location.Start.Column + 1}");
            case PromiseRejectedException rejected:
                return FromValue(rejected.RejectedValue, engine, "");
            case ScriptLimitException limit:
                return At(engine, limit.Message, limit.ScriptStack);
        }
        JintException.TryGetJavaScriptCallStack(exception, out var stack);
        return At(engine, exception switch
        {
            OutOfMemoryException => "The script ran out of memory. Look for an endless loop.",
            RegexMatchTimeoutException regex => $"The regular expression /{regex.Pattern}/ ran past the time limit.",
            _ => exception.Message,
        }, stack ?? "");
    }

    /// <summary>The innermost of the user's files in a stack trace.</summary>
    public static string? FileIn(ScriptEngine engine, string stack) => At(engine, "", stack).File;

    public string ImportedBy(string module) =>
        File == module || BuiltInModules.Contains(module) ? "" : $" (while loading {module})";

    public override string ToString() => File is null ? Message : $"{Message} (at {File}:{Line}:{Column})";

    private static ScriptFailure FromValue(JsValue error, ScriptEngine engine, string thrownAt)
    {
        if (error is not ObjectInstance thrown || thrown["message"] is not JsString text)
            return At(engine, $"The script threw {(error.IsObject() ? "an object" : $"'{error}'")}.", thrownAt);
        var message =
            thrown["name"] is JsString name && name.ToString() != "Error" ? $"{name}: {text}" : text.ToString();
        var failure = At(engine, message, $"{thrown[PlaceProperty].AsText()}\n{thrown["stack"].AsText()}\n{thrownAt}");
        var lacksCommonJs = text.ToString().Split(' ')
            is ["module" or "require" or "exports" or "__dirname" or "__filename", "is", "not", "defined"];
        return failure.File is { } file && lacksCommonJs
            ? failure with { Message = $"{message}. {engine.Modules.ExplainFormat(file)}" }
            : failure;
    }

    /// <summary>
    /// Takes the first frame that is not in a built-in module. Frames read <c>at name (file:line:column)</c> or
    /// <c>at file:line:column</c>.
    /// </summary>
    private static ScriptFailure At(ScriptEngine engine, string message, string stack)
    {
        foreach (var line in stack.Split('\n', StringSplitOptions.TrimEntries))
        {
            var frame = line.StartsWith("at ", StringComparison.Ordinal) ? line[3..] : line;
            if (frame.EndsWith(')') && frame.IndexOf(" (", StringComparison.Ordinal) is >= 0 and var open)
                frame = frame[(open + 2)..^1];
            if (frame.Split(':') is [_, .., var row, var column] parts && int.TryParse(row, out var y) && int.TryParse(column, out var x)
                && string.Join(':', parts[..^2]) is var file && Path.IsPathRooted(file) && engine.Host.Files.FileExists(file))
            {
                var wrapper = y == 1 && engine.Modules.HasWrapped(file) ? ModuleSources.CommonJsPrefix.Length : 0;
                return new ScriptFailure(message, file, y, wrapper > 0 ? Math.Max(1, x - wrapper) : x);
            }
        }
        return new ScriptFailure(message);
    }
}
