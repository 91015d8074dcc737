using System.Diagnostics;

namespace Lint.Text;

/// <summary>
/// Writes a file so that a reader, or a crash, finds either all of the old content or all of the new.
/// </summary>
internal sealed class AtomicFile(WriteSteps steps)
{
    private const string TemporarySuffix = ".lint-tmp";

    /// <summary>Replaces or creates a user's file, keeping its permissions and any link that leads to it.</summary>
    /// <param name="path">The file. Missing folders are made.</param>
    /// <param name="content">The new content.</param>
    /// <param name="expected">What the file must still hold, so that an edit made meanwhile is not lost.</param>
    /// <exception cref="HalfWrittenException">The write failed, and the content is in another file.</exception>
    /// <exception cref="IOException">The write failed, and the file is as it was.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not write the file or its folder.</exception>
    public static void Write(string path, byte[] content, byte[]? expected = null) =>
        Write(path, stream => stream.Write(content), durable: true, expected);

    /// <summary>
    /// As the other overload. What can be made again need not be <paramref name="durable"/> against power loss.
    /// </summary>
    public static void Write(string path, Action<Stream> write, bool durable, byte[]? expected = null) =>
        new AtomicFile(new WriteSteps()).Replace(path, write, durable, expected);

    /// <inheritdoc cref="Write(string, byte[], byte[])"/>
    public void Replace(string path, Action<Stream> write, bool durable, byte[]? expected)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
            file = new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (file.Exists && file.IsReadOnly)
            throw new IOException("The file is read-only.");
        file.Directory?.Create();

        // The copy stays open until it is renamed or deleted, so that a virus scanner cannot get hold of it.
        var temporary = Path.Join(file.DirectoryName, $".{Guid.NewGuid():N}{TemporarySuffix}");
        using var copy = steps.CreateLike(file, temporary);
        var isCopyNeeded = false;
        try
        {
            write(copy);
            copy.Flush(durable);
            PutInPlace(copy, temporary, file.FullName, expected);
        }
        catch (HalfWrittenException)
        {
            isCopyNeeded = true;
            throw;
        }
        catch (ArgumentOutOfRangeException e) when (IsSizeQuota(e))
        {
            throw new IOException("The file would be larger than the system allows.", e);
        }
        finally
        {
            if (!isCopyNeeded)
                Discard(temporary);
        }
    }

    // This is how .NET reports a quota on a file's size.
    private static bool IsSizeQuota(Exception error) => error is ArgumentOutOfRangeException { ParamName: "value" };

    private static void CheckUnchanged(byte[] actual, byte[]? expected)
    {
        if (expected is not null && !actual.AsSpan().SequenceEqual(expected))
            throw new IOException("The file changed while it was being linted.");
    }

    private static void SetContent(Stream file, byte[] content)
    {
        file.Position = 0;
        file.Write(content);
        file.SetLength(content.Length);
        file.Flush();
    }

    private static byte[] ContentOf(Stream file)
    {
        var content = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(content);
        return content;
    }

    /// <summary>
    /// One rename, which happens or does not. Windows' ReplaceFile takes two, and may fail between them.
    /// </summary>
    private void PutInPlace(Stream copy, string temporary, string target, byte[]? expected)
    {
        var waited = Stopwatch.StartNew();
        var isBlocked = false;
        Retry.WhileInUse(steps.Patience, () =>
        {
            // Windows lets a reader forbid renaming and still allow writing, for as long as it likes.
            if (isBlocked && waited.Elapsed > steps.Patience / 4 && TryOverwrite(copy, temporary, target, expected))
                return;
            if (expected is not null)
                CheckUnchanged(TextFile.ReadBytes(target), expected);
            isBlocked = true;
            steps.Rename(temporary, target);
        });
    }

    private bool TryOverwrite(Stream copy, string temporary, string target, byte[]? expected)
    {
        using var file = steps.TryOpenToOverwrite(target);
        if (file is null)
            return false;
        var (before, after) = (ContentOf(file), ContentOf(copy));
        CheckUnchanged(before, expected);
        try
        {
            SetContent(file, after);
            return true;
        }
        catch (Exception e) when (e.IsFileError() || IsSizeQuota(e))
        {
            Restore(file, before, temporary);
            throw;
        }
    }

    private static void Restore(Stream file, byte[] content, string copy)
    {
        try
        {
            // A write that was refused outright has changed nothing, and writing back would be refused too.
            if (!ContentOf(file).AsSpan().SequenceEqual(content))
                SetContent(file, content);
        }
        catch (Exception e) when (e.IsFileError() || IsSizeQuota(e))
        {
            throw new HalfWrittenException(copy, e);
        }
    }

    private void Discard(string temporary)
    {
        try
        {
            Retry.WhileInUse(steps.Patience, () => steps.Delete(temporary));
        }
        catch (Exception e) when (e.IsFileError())
        {
            // What became of the user's file is what the caller has to report.
        }
    }
}

/// <summary>
/// The disk failed in the middle of writing over a file that another program kept from being replaced.
/// </summary>
internal sealed class HalfWrittenException(string copy, Exception cause)
    : IOException($"{cause.Message} The whole new content is in {copy}. Copy that over the file.", cause);
