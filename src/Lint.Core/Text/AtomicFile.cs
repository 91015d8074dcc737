namespace Lint.Text;

/// <summary>Writes a file so that a reader, or a crash, finds either all of the old content or all of the new.</summary>
internal static class AtomicFile
{
    private const string TemporarySuffix = ".lint-tmp";

    /// <summary>Replaces or creates a user's file, keeping its permissions and any link that leads to it.</summary>
    /// <param name="path">The file. Missing folders are made.</param>
    /// <param name="content">The new content.</param>
    /// <param name="expected">What the file must still hold, so that an edit made meanwhile is not lost.</param>
    /// <exception cref="IOException">The write failed, and the file is as it was.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not write the file or its folder.</exception>
    public static void Write(string path, byte[] content, byte[]? expected = null) =>
        Write(path, stream => stream.Write(content), durable: true, expected);

    /// <summary>As the other overload. Output that can be made again need not be <paramref name="durable"/> against power loss.</summary>
    public static void Write(string path, Action<Stream> write, bool durable, byte[]? expected = null)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
            file = new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (file.Exists && file.IsReadOnly)
            throw new IOException("The file is read-only.");
        file.Directory?.Create();

        var temporary = Path.Join(file.DirectoryName, $".{Guid.NewGuid():N}{TemporarySuffix}");
        try
        {
            using (var stream = Create(temporary))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                write(stream);
                stream.Flush(durable);
            }
            if (expected is not null && !TextFile.ReadBytes(file.FullName).AsSpan().SequenceEqual(expected))
                throw new IOException("The file changed while it was being linted.");

            // On Windows only Replace keeps the file's access list and attributes.
            if (file.Exists && durable && OperatingSystem.IsWindows())
                File.Replace(temporary, file.FullName, destinationBackupFileName: null, ignoreMetadataErrors: true);
            else
                File.Move(temporary, file.FullName, overwrite: true);
        }
        catch (Exception e) when (File.Exists(temporary))
        {
            File.Delete(temporary);

            // This is how .NET reports a quota on a file's size.
            if (e is ArgumentOutOfRangeException { ParamName: "value" })
                throw new IOException("The file would be larger than the system allows.", e);
            throw;
        }
    }

    // The system's message would name a file that the user has never seen.
    private static FileStream Create(string temporary)
    {
        try
        {
            return new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new UnauthorizedAccessException($"You may not write to the folder {Path.GetDirectoryName(temporary)}. Change its permissions.", e);
        }
    }
}
