using System.Text.Json;

namespace Lint.Types.Protocol;

/// <summary>
/// Answers the checker's questions about files from the host, which so learns all that types depend on.
/// </summary>
/// <param name="libraryFolder">Holds the standard library, which changes only with the program.</param>
internal sealed class FileCallbacks(ITypeHost host, string libraryFolder)
{
    public const string Names = "readFile,fileExists,directoryExists,getAccessibleEntries";

    public void Answer(string callback, string checkerPath, Utf8JsonWriter answer)
    {
        var path = CheckerPaths.ToSystem(checkerPath);
        switch (callback)
        {
            case "readFile" when !IsLibrary(path):
                WriteText(answer, host.ReadText(path));
                break;
            case "fileExists":
                WriteFlag(answer, host.FileExists(path));
                break;
            case "directoryExists":
                WriteFlag(answer, host.DirectoryExists(path));
                break;
            case "getAccessibleEntries":
                // Telling files from folders through the host would make types depend on every file that is listed.
                host.List(path);
                LeaveToChecker(answer);
                break;
            default:
                LeaveToChecker(answer);
                break;
        }
    }

    public bool IsLibrary(string path) => libraryFolder.Equals(Path.GetDirectoryName(path), CheckerPaths.Comparison);

    private static void LeaveToChecker(Utf8JsonWriter answer) => answer.WriteString("kind", "useOS");

    private static void WriteText(Utf8JsonWriter answer, string? text)
    {
        answer.WriteString("kind", text is null ? "missing" : "value");
        if (text is not null)
            answer.WriteString("value", text);
    }

    private static void WriteFlag(Utf8JsonWriter answer, bool value)
    {
        answer.WriteString("kind", "value");
        answer.WriteBoolean("value", value);
    }
}
