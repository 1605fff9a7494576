using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>
/// Least squares over three factors: for the time spent climbing and landing, for that lost at each stop, and for
/// cruising. Sortie times cannot tell more apart. Each factor is held back towards 1, so few sorties change little.
/// </summary>
internal static class FlightFitter
{
    private const int Rounds = 6;
    private const int SweepsPerRound = 500;
    private const double Nudge = 0.01;

    // How well a sortie is timed.
    private const double ScatterSeconds = 5;

    // As logarithms: how far off each factor may well be, and its bounds. The speed is what a mission asks of the
    // aircraft, so it is never raised: that would only ask for more.
    private static readonly double[] Doubt = [0.5, 0.5, 0.15];
    private static readonly double[] Least = [-1.2, -1.2, 0];
    private static readonly double[] Most = [1.2, 1.2, 0.7];

    /// <param name="start">It has all its flight values.</param>
    /// <param name="errorsOf">The seconds by which a model misses each sortie.</param>
    public static DroneModel Fit(DroneModel start, Func<DroneModel, double[]> errorsOf)
    {
        var factors = new double[Doubt.Length];
        for (var round = 0; round < Rounds; round++)
        {
            var errors = errorsOf(Scaled(start, factors));
            var slopes = factors.Select((_, index) => Slopes(index, errors)).ToArray();
            Improve(factors, errors, slopes);
        }

        return Rounded(Scaled(start, factors));

        double[] Slopes(int index, double[] errors)
        {
            double[] nudged = [.. factors];
            nudged[index] += Nudge;
            return [.. errorsOf(Scaled(start, nudged)).Zip(errors, (after, before) => (after - before) / Nudge)];
        }
    }

    /// <summary>Takes the errors as straight lines in the factors, and sets one factor at a time to its best.</summary>
    private static void Improve(double[] factors, double[] errors, double[][] slopes)
    {
        for (var step = 0; step < SweepsPerRound * factors.Length; step++)
        {
            var index = step % factors.Length;
            var slope = slopes[index];
            var holdBack = Math.Pow(ScatterSeconds / Doubt[index], 2);
            var gradient = slope.Zip(errors, (each, error) => each * error).Sum() + (holdBack * factors[index]);
            var curvature = slope.Sum(each => each * each) + holdBack;
            var best = Math.Clamp(factors[index] - (gradient / curvature), Least[index], Most[index]);
            for (var sortie = 0; sortie < errors.Length; sortie++)
            {
                errors[sortie] += slope[sortie] * (best - factors[index]);
            }

            factors[index] = best;
        }
    }

    private static DroneModel Scaled(DroneModel model, double[] factors)
    {
        var vertical = Math.Exp(factors[0]);
        var stopping = Math.Exp(factors[1]);
        var cruising = Math.Exp(factors[2]);
        return model with
        {
            ClimbMps = model.ClimbMps / vertical,
            DescentMps = model.DescentMps / vertical,
            LandingSeconds = model.LandingSeconds * vertical,
            AccelerationMps2 = model.AccelerationMps2 / stopping,
            StopSeconds = model.StopSeconds * stopping,
            SpeedKmh = model.SpeedKmh / cruising,
        };
    }

    /// <summary>People read and edit these, so they get no long tail of digits.</summary>
    private static DroneModel Rounded(DroneModel model) =>
        model with
        {
            ClimbMps = Math.Round(model.ClimbMps!.Value, 2),
            DescentMps = Math.Round(model.DescentMps!.Value, 2),
            LandingSeconds = Math.Round(model.LandingSeconds!.Value, 1),
            AccelerationMps2 = Math.Round(model.AccelerationMps2!.Value, 2),
            StopSeconds = Math.Round(model.StopSeconds!.Value, 1),
            SpeedKmh = Math.Round(model.SpeedKmh, 1),
        };
}
