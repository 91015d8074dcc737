namespace Lint.Configuration;

/// <summary>Reads the files that configs are made of, where any failure is a fault of the config.</summary>
internal static class ConfigFiles
{
    /// <exception cref="ConfigException">The file cannot be read.</exception>
    public static string ReadText(this TrackedHost host, string path)
    {
        try
        {
            return host.Read(path).Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new ConfigException($"The file cannot be read: {e.Message}", path);
        }
    }

    /// <exception cref="ConfigException">The file cannot be read, or is not JSON.</exception>
    public static DataValue ReadJson(this TrackedHost host, string path, bool allowComments = false)
    {
        try
        {
            return DataReader.ParseJson(host.ReadText(path), allowComments);
        }
        catch (DataSyntaxException e)
        {
            throw new ConfigException(e.Message, path, e.Line, e.Column);
        }
    }
}
