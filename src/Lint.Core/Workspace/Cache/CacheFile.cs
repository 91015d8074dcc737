namespace Lint.Workspace;

/// <summary>
/// A cache on disk, of which a session has a copy in memory. It is no input: losing it costs only time.
/// </summary>
internal sealed class CacheFile(string path, string format)
{
    private readonly object gate = new();
    private InputStamp? lastSeen;

    public string Path => path;

    /// <summary>A clean has removed the file, or another process has written it.</summary>
    public bool IsChangedByOthers
    {
        get
        {
            lock (gate)
                return lastSeen?.LooksLike(InputStamp.OfPath(path)) == false;
        }
    }

    /// <summary>For output that can be made again, so that a failure is only logged.</summary>
    public static void Write(string path, byte[] bytes, Action<string>? log)
    {
        try
        {
            AtomicFile.Write(path, stream => stream.Write(bytes), durable: false);
        }
        catch (Exception e) when (e.IsFileError())
        {
            log?.Invoke($"The cache {path} was not written: {e.Message}");
        }
    }

    public static void Remove(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception e) when (e.IsFileError())
        {
            // A cache that stays is checked before it is used.
        }
    }

    /// <summary>Null if the file is missing, damaged or of another format.</summary>
    public T? Load<T>(Func<BinaryReader, T?> read)
        where T : class
    {
        lastSeen = InputStamp.OfPath(path);
        return StateFile.Read(path, format, read);
    }

    public void Save(Action<BinaryWriter> write, Action<string>? log)
    {
        lock (gate)
        {
            Write(path, StateFile.ToBytes(format, write), log);
            lastSeen = InputStamp.OfPath(path);
        }
    }
}
