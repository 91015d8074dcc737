using System.Text;

namespace Lint.Cli;

/// <summary>All that the command line takes from its process, so that tests can run it in theirs.</summary>
internal sealed record Terminal(string WorkingDirectory, TextWriter Output, TextWriter Error) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private static readonly UnicodeEncoding Utf16 = new(bigEndian: false, byteOrderMark: false);

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    public Variables Variables { get; init; } = Variables.OfProcess;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Follows no-color.org and force-color.org.</summary>
    public bool SupportsColor => Variables["FORCE_COLOR"] is { Length: > 0 } force
        ? force is not ("0" or "false")
        : OutputIsScreen && string.IsNullOrEmpty(Variables["NO_COLOR"]) && Variables["TERM"] != "dumb"
            && (!OperatingSystem.IsWindows() || (Variables["WT_SESSION"] ?? Variables["TERM_PROGRAM"] ?? Variables["TERM"]) is not null);

    public static Terminal OfProcess()
    {
        // This makes .NET write to a console in UTF-16, and leaves the console's code page alone.
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Utf16;
        var output = new StreamWriter(Console.OpenStandardOutput(), EncodingFor(Console.IsOutputRedirected), 1 << 14);
        var error =
            new StreamWriter(Console.OpenStandardError(), EncodingFor(Console.IsErrorRedirected)) { AutoFlush = true };
        return new Terminal(Environment.CurrentDirectory, output, TextWriter.Synchronized(error))
        {
            OpenInput = Console.OpenStandardInput,
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Writes a problem of the run in the form that MSBuild and editors recognise.</summary>
    public void Problem(string level, string code, string message, string? file = null, int line = 0, int column = 0)
    {
        Output.Flush();
        var place = file is null ? "dotnet-lint" : line > 0 ? $"{file}({line},{Math.Max(column, 1)})" : file;
        Error.WriteLine(PlainText.OneLine($"{place}: {level} {code}: {message}"));
    }

    public void Problem(LintException error) =>
        Problem("error", error.Code, error.Message, error.FilePath, error.Line, error.Column);

    public void Log(string text)
    {
        foreach (var line in PlainText.Lines(text))
            Error.WriteLine(line);
    }

    public void Dispose() => Output.Flush();

    private static Encoding EncodingFor(bool isRedirected) =>
        OperatingSystem.IsWindows() && !isRedirected ? Utf16 : Utf8;
}
