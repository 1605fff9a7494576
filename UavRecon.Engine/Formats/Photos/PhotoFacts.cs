using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>What a picture's file says of it. All but its size may be missing.</summary>
public sealed record PhotoFacts(int Width, int Height)
{
    /// <summary>Otherwise it is a JPEG.</summary>
    public bool IsPng { get; init; }

    /// <summary>By the camera's clock, whose zone is not known.</summary>
    public DateTime? TakenAt { get; init; }

    /// <summary>Of the camera.</summary>
    public Position? LonLat { get; init; }

    public double? AboveTakeOffMetres { get; init; }

    /// <summary>Often tens of metres out.</summary>
    public double? AboveSeaMetres { get; init; }

    /// <summary>The gimbal's: 0 is level, and -90 straight down.</summary>
    public double? PitchDegrees { get; init; }

    /// <summary>The gimbal's compass bearing.</summary>
    public double? YawDegrees { get; init; }

    /// <summary>The focal length, as of a 35 mm camera.</summary>
    public double? FocalMillimetres { get; init; }

    /// <summary>EXIF's number for how to turn it upright.</summary>
    internal int? Orientation { get; init; }

    /// <summary>The small JPEG that cameras put in the file.</summary>
    internal byte[]? Thumbnail { get; init; }
}
