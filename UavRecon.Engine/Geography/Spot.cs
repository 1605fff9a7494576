using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Geography;

/// <summary>A point in km: on a plane (Z is 0), or measured from the Earth's centre.</summary>
internal readonly record struct Spot(double X, double Y, double Z)
{
    public double Dot(Spot other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Spot Plus(Spot other, double times) =>
        new(X + (other.X * times), Y + (other.Y * times), Z + (other.Z * times));

    public Spot Minus(Spot other) => Plus(other, -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ChordTo(in Spot other)
    {
        var x = other.X - X;
        var y = other.Y - Y;
        var z = other.Z - Z;
        return Math.Sqrt((x * x) + (y * y) + (z * z));
    }
}
