using System.Text;

namespace Lint.Reporting;

internal static class ReportFile
{
    /// <exception cref="LintException">The file cannot be written.</exception>
    public static void Write(string path, Report report, Formatter formatter)
    {
        try
        {
            if (Directory.Exists(path))
                throw new IOException("It is a folder.");

            // A rename would put a plain file in place of a device or a pipe, and those have no length.
            if (new FileInfo(path) is { Exists: true } file && (file.Length == 0 || file.LinkTarget is not null))
            {
                using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
                WriteTo(stream);
            }
            else
            {
                AtomicFile.Write(path, WriteTo, durable: false);
            }
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.WriteFailed, $"The report was not written. {e.Message}", path);
        }

        void WriteTo(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
            formatter.Write(report, writer);
        }
    }
}
