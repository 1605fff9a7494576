using System.Runtime.Intrinsics;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// What a site takes, with a lane for each of eight bands of drone kinds. A band of several has their least.
/// </summary>
/// <param name="Inspection">Infinite where no kind of the band can serve the site.</param>
/// <param name="ExtraDrain">The battery that the inspection uses beyond its minutes.</param>
/// <param name="NewSwap">About what one more swap there would cost.</param>
internal readonly record struct SiteMinutes(
    Vector256<float> Inspection,
    Vector256<float> ExtraDrain,
    Vector256<float> NewSwap
)
{
    private const int Bands = 8;

    /// <summary>By kind. Those that inspect about as quickly share a band.</summary>
    public static int[] BandsOf(Problem problem)
    {
        var kinds = problem.Kinds;
        var quickestFirst = kinds.Index().OrderBy(kind => kind.Item.Model.Inspection.FirstOrDefault());
        var bands = new int[kinds.Length];
        foreach (var (rank, kind) in quickestFirst.Index())
        {
            bands[kind.Index] = rank * Bands / kinds.Length;
        }

        return bands;
    }

    public static SiteMinutes Of(Problem problem, int site, int[] bandOfKind)
    {
        Span<float> inspection = stackalloc float[Bands];
        Span<float> extraDrain = stackalloc float[Bands];
        Span<float> newSwap = stackalloc float[Bands];
        inspection.Fill(float.PositiveInfinity);
        extraDrain.Fill(float.MaxValue);
        newSwap.Fill(float.MaxValue);
        for (var kind = 0; kind < bandOfKind.Length; kind++)
        {
            if (problem.Kinds[kind].CanServe[site])
            {
                var band = bandOfKind[kind];
                var model = problem.Kinds[kind].Model;
                inspection[band] = Math.Min(inspection[band], (float)model.Inspection[site]);
                extraDrain[band] = Math.Min(extraDrain[band], (float)model.ExtraDrain(site));
                newSwap[band] = Math.Min(newSwap[band], (float)(model.Swap + model.NearestLanding[site]));
            }
        }

        return new SiteMinutes(
            Vector256.Create<float>(inspection),
            Vector256.Create<float>(extraDrain),
            Vector256.Create<float>(newSwap)
        );
    }
}
