using System.Text;

namespace Lint.Pipeline;

internal static class FixWriter
{
    /// <summary>Writes every fixed file that can be written, and returns why the others could not.</summary>
    public static List<LintException> WriteAll(IEnumerable<LintResult> results, CancellationToken cancellation)
    {
        var failures = new List<LintException>();
        foreach (var result in results)
        {
            cancellation.ThrowIfCancellationRequested();
            if (result is not { Output: { } output, Original: { } original })
                continue;
            try
            {
                AtomicFile.Write(result.FilePath, original.Encoding.Encode(output), expected: original.Bytes);
            }
            catch (EncoderFallbackException)
            {
                failures.Add(Failure(result,
                    $"A fix needs a character that {original.Encoding.Name} lacks. Save the file as UTF-8."));
            }
            catch (HalfWrittenException e)
            {
                failures.Add(new(DiagnosticCodes.WriteFailed,
                    $"The fixes were written only in part. {e.Message}", result.FilePath));
            }
            catch (Exception e) when (e.IsFileError())
            {
                failures.Add(Failure(result, e.Message));
            }
        }
        return failures;
    }

    private static LintException Failure(LintResult result, string cause) =>
        new(DiagnosticCodes.WriteFailed,
            $"The fixes were not written, and the file is unchanged. {cause}", result.FilePath);
}
