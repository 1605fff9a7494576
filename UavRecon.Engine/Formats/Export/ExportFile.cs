using System.Text;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A file to save or send. Its name has no folder.</summary>
public sealed class ExportFile
{
    internal ExportFile(string name, byte[] content)
    {
        Name = name;
        Content = content;
    }

    internal ExportFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text)) { }

    public string Name { get; }

    /// <summary>Made anew for each caller, who may keep or change it.</summary>
    public byte[] Content { get; }
}
